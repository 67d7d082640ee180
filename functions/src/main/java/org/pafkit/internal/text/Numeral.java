package org.pafkit.internal.text;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One number as it was written.
 *
 * @param digits the number in Java's syntax, without its unit
 * @param shift the unit as a power of ten: 2 for %, 3 for ‰, 0 for none
 * @param ambiguous whether its comma might as well separate thousands
 */
record Numeral(String digits, int shift, boolean ambiguous) {
  private static final Pattern PARTS =
      Pattern.compile("([+-]?) ?([\\d.,][\\d., ]*?)(e[+-]?\\d{1,3})? *([%‰]?)");
  private static final Pattern POINT = Pattern.compile("\\d+\\.?\\d*|\\.\\d+");
  private static final Pattern COMMA = Pattern.compile("\\d+,\\d+");
  private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("([1-9]\\d{0,2}([ ,.])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)[.,](\\d+))?");

  /** Reads folded text that is one number and nothing else. */
  static Optional<Numeral> read(String text) {
    Matcher parts = PARTS.matcher(text.strip());
    if (!parts.matches()) {
      return Optional.empty();
    }
    String body = parts.group(2).strip();
    String exponent = Objects.requireNonNullElse(parts.group(3), "");
    boolean ambiguous = THOUSANDS_OR_DECIMALS.matcher(body).matches();
    return withPoint(body)
        .map(
            digits ->
                new Numeral(
                    parts.group(1) + digits + exponent, shiftOf(parts.group(4)), ambiguous));
  }

  static int shiftOf(String unit) {
    return switch (unit) {
      case "%" -> 2;
      case "‰" -> 3;
      default -> 0;
    };
  }

  private static Optional<String> withPoint(String body) {
    if (POINT.matcher(body).matches() || COMMA.matcher(body).matches()) {
      return Optional.of(body.replace(',', '.'));
    }
    Matcher grouped = GROUPED.matcher(body);
    if (!grouped.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        grouped.group(1).replace(grouped.group(2), "")
            + "."
            + Objects.requireNonNullElse(grouped.group(3), "0"));
  }

  /**
   * The value in the given unit. The shift is decimal, so that 1.11% is the double nearest 0.0111.
   */
  double value(int unitShift) {
    return Double.parseDouble(new BigDecimal(digits).scaleByPowerOfTen(-unitShift).toString());
  }
}
