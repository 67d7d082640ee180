package org.pafkit.internal.study.data;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.study.options.Plan;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.text.Message;

/**
 * So many events out of so many people. Each row acts as two under --count: one of events, and one
 * of the rest.
 */
final class Trials {
  final double[] events;
  final double[] counts;

  /** It splits the records' rows, and leaves out the halves that have nobody. */
  Trials(Records records, Plan plan) {
    double[] cases = records.amounts(plan.get(StudyOptions.OUTCOME), true);
    double[] people = records.amounts(plan.get(StudyOptions.TRIALS), true);
    for (int i = 0; i < cases.length; i++) {
      if (cases[i] > people[i]) {
        throw records.rows.refusal(
            i,
            records.column(plan.get(StudyOptions.OUTCOME)),
            Message.of("cohort.trials.more", cases[i], people[i]));
      }
    }
    IntToDoubleFunction size =
        half -> half % 2 == 0 ? cases[half / 2] : people[half / 2] - cases[half / 2];
    int[] halves =
        IntStream.range(0, 2 * cases.length).filter(half -> size.applyAsDouble(half) > 0).toArray();
    if (halves.length == 0) {
      throw Check.refusal("cohort.noneLeft");
    }
    counts = Arrays.stream(halves).mapToDouble(size).toArray();
    events = Arrays.stream(halves).mapToDouble(half -> 1 - half % 2).toArray();
    records.rows.take(Arrays.stream(halves).map(half -> half / 2));
  }
}
