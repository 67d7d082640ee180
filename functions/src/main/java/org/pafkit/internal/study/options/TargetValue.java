package org.pafkit.internal.study.options;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.EstimateParser;
import org.pafkit.internal.text.Message;

/** What is true of everybody's measurement after its removal: COL=V, COL&lt;=V or COL&gt;=V. */
public record TargetValue(String column, Rule rule, double value) {
  enum Rule {
    EQUAL,
    AT_MOST,
    AT_LEAST
  }

  public static TargetValue parse(String given) {
    String text = given.replace("≤", "<=").replace("≥", ">=");
    int mark = text.lastIndexOf('=');
    OptionalDouble value =
        mark <= 0 ? OptionalDouble.empty() : EstimateParser.number(text.substring(mark + 1));
    if (value.isEmpty()) {
      throw StudyOptions.MEASURED.refusal("cohort.measured.rule", Message.quote(given));
    }
    char before = text.charAt(mark - 1);
    Rule rule = before == '<' ? Rule.AT_MOST : before == '>' ? Rule.AT_LEAST : Rule.EQUAL;
    return new TargetValue(
        text.substring(0, rule == Rule.EQUAL ? mark : mark - 1).strip(), rule, value.getAsDouble());
  }

  /**
   * The values afterwards. A target beyond them all is refused, since the model says nothing there.
   */
  public double[] moved(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    if (value < range.getMin() || value > range.getMax()) {
      throw Check.refusal(
          "cohort.measured.range", Concern.column(column), value, range.getMin(), range.getMax());
    }
    return Arrays.stream(values)
        .map(
            x ->
                rule == Rule.EQUAL
                    ? value
                    : rule == Rule.AT_MOST ? Math.min(x, value) : Math.max(x, value))
        .toArray();
  }
}
