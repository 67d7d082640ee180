package org.pafkit.internal.study.options;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pafkit.internal.text.EstimateParser;
import org.pafkit.internal.text.Message;

/**
 * A value of --knots: COL=K for so many at percentiles, or COL=A,B,C for the knots themselves.
 *
 * @param places empty for percentiles
 */
public record Knots(String column, int count, List<Double> places) {
  public static final int LEAST = 3;
  private static final int MOST = 7;

  public static Knots parse(String given) {
    int mark = given.lastIndexOf('=');
    List<Double> numbers =
        Stream.of(given.substring(mark + 1).split("[,，]", -1))
            .map(text -> EstimateParser.number(text).orElse(Double.NaN))
            .toList();
    double count = numbers.size() == 1 ? numbers.get(0) : numbers.size();
    if (mark <= 0
        || count != Math.rint(count)
        || count < LEAST
        || count > MOST
        || !IntStream.range(1, numbers.size()).allMatch(k -> numbers.get(k) > numbers.get(k - 1))) {
      throw StudyOptions.KNOTS.refusal("cohort.knots.form", Message.quote(given), LEAST, MOST);
    }
    return new Knots(
        given.substring(0, mark).strip(), (int) count, numbers.size() == 1 ? List.of() : numbers);
  }
}
