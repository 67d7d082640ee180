package org.pafkit.internal.study.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.data.Study;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.terms.Measurement;
import org.pafkit.internal.study.terms.Variable;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Note;

/**
 * Whether many of the exposed lie where a covariate has hardly any of the reference, so that their
 * risk without the exposure is an extrapolation. Covariates are taken one at a time.
 */
final class Overlap implements Diagnostic {
  private static final int SAMPLE = 20_000;
  private static final double NOTABLE = 0.3;

  @Override
  public String word() {
    return "overlap";
  }

  @Override
  public boolean appliesTo(FittedStudy fitted) {
    return fitted.plan().has(StudyOptions.FACTOR)
        && (fitted.plan().has(StudyOptions.ADJUST) || fitted.plan().has(StudyOptions.STRATA));
  }

  @Override
  public List<Note> warnings(FittedStudy fitted) {
    Study study = fitted.study();
    // The golden ratio spreads a long table's sample evenly, whatever cycle its rows have.
    int[] rows = new int[Math.min(SAMPLE, study.size())];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = rows.length == study.size() ? i : (int) (i * 0.6180339887498949 % 1 * study.size());
    }
    List<Variable> covariates =
        new ArrayList<>(
            study
                .predictors
                .variables()
                .subList(study.predictors.risks(), study.predictors.variables().size()));
    study.strata.ifPresent(strata -> covariates.add(new Variable.Levels(strata)));
    double[] counts = Vectors.gathered(study.counts, rows);
    List<Note> warnings = new ArrayList<>();
    for (Variable covariate : covariates) {
      int[] ranks =
          covariate instanceof Measurement number
              ? ranks(Vectors.gathered(number.values(), rows))
              : codes((Variable.Levels) covariate, rows);
      for (Variable risk : study.predictors.variables().subList(0, study.predictors.risks())) {
        double share =
            risk instanceof Variable.Levels factor
                ? outside(
                    new Sides(ranks, codes(factor, rows), counts, covariate instanceof Measurement))
                : 0;
        if (share > 0) {
          warnings.add(
              Note.warning(
                  word(),
                  "cohort.check.overlap.failed",
                  Concern.column(risk.name()),
                  Concern.column(covariate.name()),
                  Decimals.percent(share, 0)));
        }
      }
    }
    return warnings;
  }

  private static int[] codes(Variable.Levels levels, int[] rows) {
    int[] codes = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      codes[i] = levels.term().codes()[rows[i]];
    }
    return codes;
  }

  private static int[] ranks(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int[] ranks = new int[values.length];
    for (int i = 0; i < ranks.length; i++) {
      ranks[i] = Arrays.binarySearch(sorted, values[i]);
    }
    return ranks;
  }

  /**
   * By each value of a covariate, the people and the rows of the reference, at 0, and of the
   * exposed, at 1.
   */
  private static final class Sides {
    final double[][] people;
    final double[][] sizes;
    final boolean ordered;

    Sides(int[] values, int[] levels, double[] counts, boolean ordered) {
      this.ordered = ordered;
      int most = 0;
      for (int value : values) {
        most = Math.max(most, value);
      }
      people = new double[2][most + 1];
      sizes = ordered ? new double[2][most + 1] : people;
      for (int i = 0; i < values.length; i++) {
        people[Math.min(1, levels[i])][values[i]] += counts[i];
        sizes[Math.min(1, levels[i])][values[i]] += ordered ? 1 : 0;
      }
    }
  }

  /** The share of the exposed who are outside, if it is surely large; else 0. */
  private static double outside(Sides sides) {
    double reference = Vectors.sum(sides.people[0]);
    double exposed = Vectors.sum(sides.people[1]);
    double share = 0;
    double size = 0;
    double below = 0;
    for (int value = 0; value < sides.people[0].length; value++) {
      double own = sides.people[0][value];
      double theirs = sides.people[1][value];
      if (sides.ordered
          ? below + own < 0.01 * reference || below > 0.99 * reference
          : 30 * own / reference < theirs / exposed
              && (own + theirs) * reference / (reference + exposed) >= 5) {
        share += theirs / exposed;
        size += sides.sizes[1][value];
      }
      below += own;
    }
    double smaller = Math.min(Vectors.sum(sides.sizes[0]), Vectors.sum(sides.sizes[1]));
    return Vectors.sum(sides.sizes[0]) >= 30
            && size >= 10
            && share - 2 * Math.sqrt(Math.max(0, share * (1 - share)) / smaller) > NOTABLE
        ? share
        : 0;
  }
}
