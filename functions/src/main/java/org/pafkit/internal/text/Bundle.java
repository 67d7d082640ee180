package org.pafkit.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Translatable text in a properties file, with {0}, {1} and so on where details go. */
public record Bundle(String name) {
  private static final Pattern PLACE = Pattern.compile("\\{(\\d)}");

  /** A language without a translation gets English, whatever the machine's own language is. */
  private static final ResourceBundle.Control CONTROL =
      ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

  public boolean has(String key) {
    return texts(Locale.ROOT).containsKey(key);
  }

  public String get(Locale locale, String key, List<String> details) {
    return PLACE
        .matcher(texts(locale).getString(key))
        .replaceAll(
            place -> Matcher.quoteReplacement(details.get(Integer.parseInt(place.group(1)))));
  }

  public String get(Locale locale, String key, String... details) {
    return get(locale, key, List.of(details));
  }

  private ResourceBundle texts(Locale locale) {
    return ResourceBundle.getBundle(
        name, Languages.nearest(locale), Bundle.class.getClassLoader(), CONTROL);
  }
}
