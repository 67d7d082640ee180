package org.pafkit.internal.study.data;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.terms.Term;
import org.pafkit.internal.study.terms.Variable;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/** Sets of cases and their controls. */
public final class MatchedSets {
  private static final int LEAST_SETS = 20;

  /** A set's likelihood takes its rows times its cases in time and in memory. */
  private static final long LARGEST = 2_000_000;

  /** The rows of each set. */
  public final int[][] members;

  public final Term.Categorical sets;

  MatchedSets(Term.Categorical sets, double[] events) {
    this.sets = sets;
    double[] sizes = sets.totals(Vectors.filled(events.length, 1));
    double[] cases = sets.totals(events);
    if (sizes.length < LEAST_SETS) {
      throw StudyOptions.MATCH.refusal("cohort.match.few", sizes.length, LEAST_SETS);
    }
    members = new int[sizes.length][];
    for (int s = 0; s < sizes.length; s++) {
      if (sizes[s] * cases[s] > LARGEST) {
        throw StudyOptions.MATCH.refusal(
            "cohort.match.large", Message.quote(sets.levels().get(s)), sizes[s]);
      }
      members[s] = new int[(int) sizes[s]];
    }
    int[] filled = new int[sizes.length];
    for (int i = 0; i < events.length; i++) {
      members[sets.codes()[i]][filled[sets.codes()[i]]++] = i;
    }
  }

  /** Leaves out the rows of the sets that lack a case or a control. */
  static void dropUseless(Records records, String name, double[] events) {
    Term.Categorical sets = records.rows.levels(name, records.column(name), Integer.MAX_VALUE);
    double[] sizes = sets.totals(Vectors.filled(events.length, 1));
    double[] cases = sets.totals(events);
    IntPredicate useful = s -> cases[s] > 0 && cases[s] < sizes[s];
    long usable = IntStream.range(0, sizes.length).filter(useful).count();
    if (usable < LEAST_SETS) {
      throw StudyOptions.MATCH.refusal("cohort.match.few", usable, LEAST_SETS);
    }
    records.rows.retain(i -> useful.test(sets.codes()[i]));
    if (usable < sizes.length) {
      records.notes.add(
          Note.remark(
              "cohort.match.dropped", sizes.length - usable, events.length - records.rows.size()));
    }
  }

  /** Refuses a variable that was matched on. */
  void checkVaries(Variable variable) {
    Term term = variable.terms().get(0);
    double[] values = new double[sets.codes().length];
    term.addTo(values, IntStream.rangeClosed(1, term.width()).asDoubleStream().toArray(), 0);
    if (Arrays.stream(members)
        .allMatch(rows -> Arrays.stream(rows).allMatch(row -> values[row] == values[rows[0]]))) {
      throw Check.refusal("cohort.match.constant", Concern.column(variable.name()));
    }
  }
}
