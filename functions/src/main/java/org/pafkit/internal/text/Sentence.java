package org.pafkit.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A message of a bundle. It keeps its details as they were given until it is shown. */
final class Sentence implements Message {
  private static final long serialVersionUID = 1L;

  private final String bundle;
  private final String key;
  private final Object[] details;

  Sentence(Bundle bundle, String key, Object... details) {
    this.bundle = bundle.name();
    this.key = key;
    this.details = details;
  }

  @Override
  public String in(Locale locale) {
    List<String> shown = new ArrayList<>();
    for (Object detail : details) {
      shown.add(
          detail instanceof Message message
              ? message.in(locale)
              : detail instanceof Double number ? Decimals.shortest(number) : detail.toString());
    }
    return new Bundle(bundle).get(locale, key, shown);
  }

  @Override
  public List<Concern> concerns() {
    List<Concern> concerns = new ArrayList<>();
    for (Object detail : details) {
      if (detail instanceof Concern concern) {
        concerns.add(concern);
      } else if (detail instanceof Message message) {
        concerns.addAll(message.concerns());
      }
    }
    return concerns;
  }
}
