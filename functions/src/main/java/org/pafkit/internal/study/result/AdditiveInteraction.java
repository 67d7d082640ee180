package org.pafkit.internal.study.result;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pafkit.Interval;
import org.pafkit.interaction.FittedInteraction;
import org.pafkit.internal.numerics.Limits;
import org.pafkit.internal.numerics.Normal;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.numerics.WaldEstimate;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.sampling.Sampling;
import org.pafkit.internal.study.terms.Predictors;
import org.pafkit.internal.study.terms.ProductTerm;
import org.pafkit.internal.study.terms.Term;
import org.pafkit.internal.study.terms.Variable;

/**
 * The interaction of two binary risk factors, from the log ratios of the first alone, the second
 * alone and both. It gives RERI = R₁₁ − R₁₀ − R₀₁ + 1, the attributable proportion RERI/R₁₁ and the
 * synergy index (R₁₁ − 1)/(R₁₀ + R₀₁ − 2) (Rothman 1986).
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and its arrays never copied.
public record AdditiveInteraction(
    Term.Categorical first,
    Term.Categorical second,
    double[] logs,
    double[][] covariance,
    double freedom) {
  public static Optional<AdditiveInteraction> of(
      Predictors predictors, int product, Fit fit, Sampling sampling) {
    ProductTerm pair = predictors.products().get(product);
    if (Math.max(pair.first, pair.second) >= predictors.risks()
        || pair.terms.size() > 1
        || !(predictors.variables().get(pair.first) instanceof Variable.Levels a)
        || !(predictors.variables().get(pair.second) instanceof Variable.Levels b)) {
      return Optional.empty();
    }
    double[][] contrasts = new double[3][fit.coefficients().length];
    for (int k = 0; k < 2; k++) {
      int place = predictors.offset(k == 0 ? pair.first : pair.second);
      contrasts[k][place] = 1;
      contrasts[2][place] = 1;
    }
    contrasts[2][predictors.offsetOfProduct(product)] = 1 / pair.terms.get(0).sd();
    double[] logs = new double[3];
    double[][] covariance = new double[3][3];
    for (int i = 0; i < 3; i++) {
      logs[i] = Vectors.dot(contrasts[i], fit.coefficients());
      for (int j = 0; j <= i; j++) {
        covariance[i][j] =
            (variance(sampling, fit, Vectors.combined(1, contrasts[i], 1, contrasts[j]))
                    - variance(sampling, fit, Vectors.combined(1, contrasts[i], -1, contrasts[j])))
                / 4;
        covariance[j][i] = covariance[i][j];
      }
    }
    return Optional.of(
        new AdditiveInteraction(
            a.term(),
            b.term(),
            logs,
            covariance,
            sampling.ofCoefficients(fit, contrasts[0]).freedom()));
  }

  private static double variance(Sampling sampling, Fit fit, double[] contrast) {
    return sampling.ofCoefficients(fit, contrast).value();
  }

  /** The table that journals ask for. Its reference is the cell of lowest risk. */
  StudyFindings.Interaction table(double level) {
    // A cell has 1 added for the first factor, and 2 for the second.
    int lowest =
        IntStream.range(0, 4)
            .boxed()
            .min(Comparator.comparingDouble(cell -> cell == 0 ? 0 : logs[cell - 1]))
            .orElseThrow();
    double[][] contrasts = new double[3][];
    for (int k = 0; k < 3; k++) {
      contrasts[k] = Vectors.combined(1, unit(lowest ^ (k + 1)), -1, unit(lowest));
    }
    AdditiveInteraction turned =
        new AdditiveInteraction(
            first,
            second,
            Arrays.stream(contrasts).mapToDouble(row -> Vectors.dot(row, logs)).toArray(),
            Arrays.stream(contrasts)
                .map(a -> Arrays.stream(contrasts).mapToDouble(b -> between(a, b)).toArray())
                .toArray(double[][]::new),
            freedom);
    return turned.measures(
        IntStream.range(0, 4)
            .map(k -> lowest ^ k)
            .mapToObj(
                cell ->
                    first.name()
                        + " = "
                        + first.levels().get(cell & 1)
                        + ", "
                        + second.name()
                        + " = "
                        + second.levels().get(cell >> 1))
            .toList(),
        lowest != 0,
        level);
  }

  private static double[] unit(int cell) {
    return IntStream.range(0, 3).mapToDouble(k -> k + 1 == cell ? 1 : 0).toArray();
  }

  private double between(double[] a, double[] b) {
    return Vectors.dot(
        a, Arrays.stream(covariance).mapToDouble(row -> Vectors.dot(row, b)).toArray());
  }

  private StudyFindings.Interaction measures(List<String> cells, boolean turned, double level) {
    // The normal level that has Student's quantile.
    double normal =
        Math.min(1 - 1e-15, 1 - 2 * Normal.above(WaldEstimate.quantile(level, freedom)));
    FittedInteraction fitted =
        FittedInteraction.of(logs, covariance, FittedInteraction.Coding.GROUPS);
    double[] r = Vectors.exp(logs);
    Interval reri = fitted.reri(normal, FittedInteraction.Method.MOVER);
    double apart = r[0] + r[1] - 2;
    return new StudyFindings.Interaction(
        first.name() + " × " + second.name(),
        cells,
        IntStream.range(0, 3).mapToObj(k -> fitted.ratio(k, normal)).toList(),
        turned,
        Limits.ratioIfDefined(r[2] / r[0] / r[1], error(-1, -1, 1), normal),
        reri,
        Limits.waldIfDefined(
            reri.estimate() / r[2],
            error(-r[0] / r[2], -r[1] / r[2], (r[0] + r[1] - 1) / r[2]),
            normal),
        Limits.ratioIfDefined(
            (r[2] - 1) / apart, error(-r[0] / apart, -r[1] / apart, r[2] / (r[2] - 1)), normal));
  }

  private double error(double... slopes) {
    return Math.sqrt(between(slopes, slopes));
  }
}
