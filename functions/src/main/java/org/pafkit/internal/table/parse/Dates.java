package org.pafkit.internal.table.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pafkit.internal.text.Typography;
import org.pafkit.internal.text.Vocabulary;

/** Tells dates from numbers and labels. */
public final class Dates {
  private Dates() {}

  /** Whether text is a date, or the day and month that a spreadsheet makes of a band like 5-9. */
  public static boolean isDate(String text) {
    String folded = Typography.folded(text);
    return folded.length() >= 4
        && folded.length() <= 30
        && hasDigit(folded)
        && Forms.ANY.matcher(folded).matches();
  }

  private static boolean hasDigit(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isDigit(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether every number of a column spells a date: 20200315, or in so many rows that it is no
   * chance, 202003 or Taiwan's 1090315.
   */
  public static boolean areDigitsOfDates(double[] values) {
    boolean many = values.length >= 10;
    for (double value : values) {
      if (value != (int) value
          || !(isDay((int) value, 1850, 2100)
              || (many
                  && (isDay((int) value, 70, 130)
                      || (value < 1e6 && isDay(100 * (int) value + 1, 1900, 2100)))))) {
        return false;
      }
    }
    return values.length > 1;
  }

  private static boolean isDay(int digits, int firstYear, int lastYear) {
    int month = digits / 100 % 100;
    return digits / 10_000 >= firstYear
        && digits / 10_000 <= lastYear
        && month >= 1
        && month <= 12
        && digits % 100 >= 1
        && digits % 100 <= 31;
  }

  /** Whether a number lies where a spreadsheet keeps the days from 1968 to 2064. */
  public static boolean isSerial(double value) {
    return value >= 25_000 && value <= 60_000 && value == Math.rint(value);
  }

  /** Whether a column has many numbers, and all of them such days. */
  public static boolean areSerial(double[] values) {
    int serial = 0;
    while (serial < values.length && isSerial(values[serial])) {
      serial++;
    }
    return serial == values.length && serial >= 20;
  }

  /** The first of some labels that is a date where the others are bands or words, if one is. */
  public static Optional<String> strayAmong(List<String> labels) {
    List<String> dates = new ArrayList<>();
    boolean bands = false;
    for (String label : labels) {
      if (isDate(label)) {
        dates.add(label);
      } else if (label.length() == 5
          && label.chars().allMatch(c -> c >= '0' && c <= '9')
          && isSerial(Double.parseDouble(label))) {
        dates.add(label);
      } else {
        bands |= Band.of(label).isPresent();
      }
    }
    return bands && !dates.isEmpty() ? Optional.of(dates.get(0)) : Optional.empty();
  }

  /** Compiled only for a table that needs it. */
  private static final class Forms {
    static final String MONTH =
        "(?:" + String.join("|", Vocabulary.of("months").words()) + ")[a-z]{0,6}\\.?";
    static final Pattern ANY =
        Pattern.compile(
            "(?:\\d{1,4}([-/.])\\d\\d?\\1\\d{1,4}|\\d\\d?[- /]?"
                + MONTH
                + "(?:[- /]?\\d{2,4})?|"
                + MONTH
                + "[- /]\\d{1,4}(?:,? \\d{4})?|(?:\\D{0,2}\\d{1,4}年 ?)?\\d\\d?月"
                + " ?\\d\\d?[日号號]|\\D{0,2}\\d{2,4}年 ?\\d\\d?月)(?:[t ]\\d\\d?:[\\d:.]+z?(?:"
                + " [ap]m)?)?");
  }
}
