package org.pafkit.internal.text;

import java.util.Locale;
import java.util.function.DoubleFunction;

/** Writes an estimate in a form that {@link EstimateParser} reads. */
public final class EstimateFormat {
  private EstimateFormat() {}

  /** As {@code 2 (1.5 to 3)}, with a level such as 90% unless that is empty. */
  public static String withLimits(
      double estimate, double lower, double upper, String level, DoubleFunction<String> number) {
    return number.apply(estimate)
        + " ("
        + (level.isEmpty() ? "" : level + " CI ")
        + number.apply(lower)
        + " to "
        + number.apply(upper)
        + ")";
  }

  /** The same for reading in a language. Chinese has a wave between the limits. */
  public static String withLimits(
      double estimate, double lower, double upper, Locale locale, DoubleFunction<String> number) {
    return number.apply(estimate)
        + " ("
        + number.apply(lower)
        + (locale.getLanguage().equals("zh") ? "～" : " to ")
        + number.apply(upper)
        + ")";
  }
}
