package org.pafkit.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The languages that pafkit speaks. */
public final class Languages {
  public static final List<Locale> ALL =
      List.of(Locale.US, Locale.SIMPLIFIED_CHINESE, Locale.TRADITIONAL_CHINESE);

  private Languages() {}

  /** The one for a user of this locale. Hong Kong and Macao read traditional characters. */
  public static Locale nearest(Locale locale) {
    if (!locale.getLanguage().equals("zh")) {
      return Locale.US;
    }
    boolean traditional =
        locale.getScript().isEmpty()
            ? Set.of("TW", "HK", "MO").contains(locale.getCountry())
            : locale.getScript().equals("Hant");
    return traditional ? Locale.TRADITIONAL_CHINESE : Locale.SIMPLIFIED_CHINESE;
  }
}
