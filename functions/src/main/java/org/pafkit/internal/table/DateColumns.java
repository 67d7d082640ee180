package org.pafkit.internal.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pafkit.RefusedException;
import org.pafkit.internal.table.parse.Dates;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Typography;
import org.pafkit.internal.text.Vocabulary;

/** Reads columns of dates as days. They must agree on whether the day or the month comes first. */
public final class DateColumns {
  /** A spreadsheet's day 0, in days from 1970. */
  private static final int SERIAL_ZERO = -25_569;

  /** Taiwan's year 1 was 1912. */
  private static final int REPUBLIC = 1911;

  private static final Pattern PARTS =
      Pattern.compile(
          "(?:民[國国])?(\\d{1,4}|[a-z]{3,9})[-/. 年]*(\\d\\d?|[a-z]{3,9})[-/.,"
              + " 月]*(\\d{1,4})[日号號]?(?:[t ]\\d\\d?:.*)?");

  private final Table table;
  private final int[] rows;

  public DateColumns(Table table, int[] rows) {
    this.table = table;
    this.rows = rows;
  }

  public List<double[]> days(List<Column> columns) {
    List<double[]> dayFirst = columns.stream().map(column -> days(column, true)).toList();
    List<double[]> monthFirst = columns.stream().map(column -> days(column, false)).toList();
    boolean byDay = faults(dayFirst) <= faults(monthFirst);
    for (int k = 0; k < columns.size(); k++) {
      for (int i = 0; i < rows.length; i++) {
        boolean unread = Double.isNaN((byDay ? dayFirst : monthFirst).get(k)[i]);
        if (unread
            || (dayFirst.get(k)[i] != monthFirst.get(k)[i]
                && faults(byDay ? monthFirst : dayFirst) == 0)) {
          throw new RefusedException(
              table.at(
                  rows[i],
                  columns.get(k),
                  Message.of(
                      unread ? "table.date.unread" : "table.date.order",
                      Message.quote(columns.get(k).text(rows[i])))));
        }
      }
    }
    return byDay ? dayFirst : monthFirst;
  }

  private final IdentityHashMap<List<double[]>, Long> counted = new IdentityHashMap<>();

  private long faults(List<double[]> columns) {
    return counted.computeIfAbsent(
        columns,
        unused -> columns.stream().flatMapToDouble(Arrays::stream).filter(Double::isNaN).count());
  }

  private double[] days(Column column, boolean dayFirst) {
    double[] byText = new double[column.texts() + 1];
    for (int word = 1; word <= column.texts(); word++) {
      byText[word] = day(Typography.folded(column.word(word)), dayFirst);
    }
    return Arrays.stream(rows)
        .mapToDouble(
            row -> column.isNumber(row) ? day(column.number(row)) : byText[column.textNumber(row)])
        .toArray();
  }

  /** Of 20200315, of Taiwan's 1090315, or of a spreadsheet's own number for a day. */
  private static double day(double number) {
    int digits = (int) number;
    if (number < 80_000) {
      return number >= 366 ? Math.floor(number) + SERIAL_ZERO : Double.NaN;
    }
    return digits != number
        ? Double.NaN
        : day(
            digits / 10_000 + (digits < 1_400_000 ? REPUBLIC : 0),
            digits / 100 % 100,
            digits % 100);
  }

  private static double day(String text, boolean dayFirst) {
    Matcher parts = PARTS.matcher(text);
    if (!Dates.isDate(text) || !parts.matches()) {
      return Double.NaN;
    }
    int first = number(parts.group(1));
    int second = number(parts.group(2));
    int last = Integer.parseInt(parts.group(3));
    boolean monthNamedFirst = Character.isLetter(text.charAt(0)) && text.charAt(0) < 128;
    if (parts.group(3).length() == 4) {
      return monthNamedFirst || (!dayFirst && Character.isDigit(parts.group(2).charAt(0)))
          ? day(last, first, second)
          : day(last, second, first);
    }
    // A year of two digits is in no certain century, nor in a certain place.
    boolean republic = text.startsWith("民") || (parts.group(1).length() == 3 && !monthNamedFirst);
    return republic || (parts.group(1).length() == 4 && !monthNamedFirst)
        ? day(first + (republic ? REPUBLIC : 0), second, last)
        : Double.NaN;
  }

  private static int number(String part) {
    return Character.isDigit(part.charAt(0))
        ? Integer.parseInt(part)
        : Vocabulary.of("months").words().indexOf(part.substring(0, 3)) + 1;
  }

  private static double day(int year, int month, int day) {
    if (year < 1850 || year > 2150) {
      return Double.NaN;
    }
    try {
      return (double) LocalDate.of(year, month, day).toEpochDay();
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }
}
