package org.pafkit.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pafkit.internal.cohort.Analysis;
import org.pafkit.internal.cohort.Findings;
import org.pafkit.internal.cohort.Model;
import org.pafkit.internal.cohort.StudyOptions;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.text.Words;
import org.pafkit.testing.Tables;

/**
 * Simulated studies with two related factors, one of three levels, and a confounder that is a
 * number.
 */
final class CohortCoverage {
  private static final int STUDIES = 4000;
  private static final double[] FIRST = {0, Math.log(1.5), Math.log(3)};
  private static final double SECOND = Math.log(1.6);

  private final Random random = new Random(2027);
  private final Model model;
  private final double baseline;

  private CohortCoverage(Model model) {
    this.model = model;
    // A case-control study needs a rare outcome.
    this.baseline = model == Model.CASE_CONTROL ? -5.5 : -3;
  }

  static void addTo(Coverage coverage) {
    for (Model model : Model.values()) {
      CohortCoverage simulation = new CohortCoverage(model);
      double[] truths = simulation.truths();
      String name = "cohort " + Words.of(model);
      for (int cases : new int[] {150, 600}) {
        List<Findings> studies =
            Stream.generate(() -> simulation.study(cases)).limit(STUDIES).toList();
        for (int k = 0; k < truths.length; k++) {
          int which = k;
          Iterator<Findings> next = studies.iterator();
          coverage.add(
              name,
              truths[k],
              STUDIES,
              () -> which < 2 ? next.next().factors().get(which).parp() : next.next().all());
        }
      }
    }
  }

  /** The two factors, the confounder, the outcome, the time and the true predictor. */
  private double[] person() {
    double z = random.nextGaussian();
    double tendency = 0.5 * z + random.nextGaussian();
    int first = tendency < 0 ? 0 : tendency < 0.8 ? 1 : 2;
    int second = 0.4 * tendency + random.nextGaussian() > 0.5 ? 1 : 0;
    double predictor = baseline + FIRST[first] + SECOND * second + 0.4 * z;
    if (!model.hasTime()) {
      return new double[] {
        first, second, z, random.nextDouble() < risk(predictor) ? 1 : 0, 1, predictor
      };
    }
    double onset = random.nextExponential() / Math.exp(predictor);
    double end = random.nextDouble(0.5, 1.5);
    return new double[] {first, second, z, onset < end ? 1 : 0, Math.min(onset, end), predictor};
  }

  private double risk(double predictor) {
    return model.hasTime() ? Math.exp(predictor) : 1 / (1 + Math.exp(-predictor));
  }

  /**
   * The true fractions of each factor and of both, from the true coefficients in two million
   * people.
   */
  private double[] truths() {
    double[] sums = new double[4];
    for (int i = 0; i < 2_000_000; i++) {
      double[] p = person();
      double[] removed = {FIRST[(int) p[0]], SECOND * p[1], FIRST[(int) p[0]] + SECOND * p[1], 0};
      Arrays.setAll(sums, k -> sums[k] + p[4] * risk(p[5] - removed[k]));
    }
    return IntStream.range(0, 3).mapToDouble(k -> 1 - sums[k] / sums[3]).toArray();
  }

  /** A cohort of nine people for each expected case, or so many cases with two controls each. */
  private Findings study(int cases) {
    List<double[]> rows =
        new ArrayList<>(
            Stream.generate(this::person)
                .filter(p -> model != Model.CASE_CONTROL || p[3] == 0)
                .limit((model == Model.CASE_CONTROL ? 2L : 9L) * cases)
                .toList());
    if (model == Model.CASE_CONTROL) {
      Stream.generate(this::person).filter(p -> p[3] == 1).limit(cases).forEach(rows::add);
    }
    return Analysis.of(
        Tables.of("a,b,z,y,t,truth", rows),
        Choices.among(StudyOptions.ALL)
            .withWords(
                "--outcome y --factor a --factor b --adjust z --model "
                    + Words.of(model)
                    + (model.hasTime() ? " --time t" : "")),
        stage -> {});
  }
}
