package org.pafkit.internal.study.sampling;

import org.pafkit.internal.numerics.ChiSquared;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.data.Study;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.options.Plan;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.terms.DesignMatrix;

/**
 * How far a table's counts stray from a binomial or Poisson fit: Pearson's X² = Σ(y − μ)²/v over
 * the rows of the file, and φ = X²/ν.
 */
public final class Dispersion {
  /** With fewer degrees of freedom, limits are not widened unasked. */
  public static final int LEAST_FREEDOM = 5;

  private static final double NOTABLE = 1.2;
  private static final double TAIL = 0.01;

  private final Study study;
  private final Fit fit;

  /** Each of the study's rows' row of the file. With trials, one of those is two of these. */
  private final int[] groups;

  /** For each row of the file: y − μ, v, and as how many rows it counts. */
  private final double[] residuals;

  private final double[] variances;
  private final double[] copies;
  private double pearson;
  private double farrington;

  public Dispersion(Study study, Fit fit) {
    this.study = study;
    this.fit = fit;
    boolean trials = study.plan.has(StudyOptions.TRIALS);
    int[] places = study.records.rows.places();
    groups = new int[places.length];
    for (int i = 1; i < groups.length; i++) {
      groups[i] = groups[i - 1] + (places[i] == places[i - 1] ? 0 : 1);
    }
    int size = groups[groups.length - 1] + 1;
    residuals = Vectors.sumsBy(groups, fit.point().residuals(), size);
    variances = Vectors.sumsBy(groups, fit.point().weights(), size);
    copies = new double[size];
    for (int i = 0; i < groups.length; i++) {
      int row = groups[i];
      if (copies[row] == 0 && variances[row] > 0) {
        copies[row] = trials ? 1 : study.counts[i];
        residuals[row] /= copies[row];
        variances[row] /= copies[row];
        double risk = trials ? 1 / (1 + Math.exp(-fit.predictor()[i])) : 0;
        pearson += copies[row] * residuals[row] * residuals[row] / variances[row];
        farrington -= copies[row] * (1 - 2 * risk) * residuals[row] / variances[row];
      }
    }
    farrington += pearson;
  }

  /** Whether a study's rows are counts, for which no design allows already. */
  public static boolean appliesTo(Study study) {
    Plan plan = study.plan;
    return !plan.has(StudyOptions.SURVEY_WEIGHT)
        && !plan.has(StudyOptions.CLUSTER)
        && (plan.has(StudyOptions.TRIALS) || study.hasCounts());
  }

  /** ν, the rows less the coefficients. */
  public double freedom() {
    return Vectors.sum(copies) - fit.coefficients().length;
  }

  public double phi() {
    return pearson / freedom();
  }

  /** Farrington's (1996) statistic must agree, or sparse tables would raise false alarms. */
  public boolean isOver() {
    return freedom() >= 1
        && phi() > NOTABLE
        && ChiSquared.isInTail(Math.min(pearson, farrington), freedom(), TAIL);
  }

  /**
   * The larger of the quasi-likelihood variance of a combination of the coefficients, and the HC3
   * sandwich.
   */
  double widened(double[] contrast) {
    DesignMatrix x = fit.regressors();
    double[] leverages = new double[groups.length];
    for (int j = 0; j < contrast.length; j++) {
      double[] unit = new double[contrast.length];
      unit[j] = 1;
      Vectors.combinedInto(
          1,
          leverages,
          1,
          Vectors.timesInto(x.times(unit), x.times(fit.information().solve(unit))));
    }
    double[] moves = x.times(fit.information().solve(contrast));
    double sandwich = 0;
    for (int i = 0; i < study.size(); i++) {
      int row = groups[i];
      double free = 1 - variances[row] * leverages[i];
      if ((i == 0 || groups[i - 1] != row) && free > 1e-8) {
        sandwich += copies[row] * Math.pow(moves[i] * residuals[row] / free, 2);
      }
    }
    return Math.max(Math.max(phi(), 1) * fit.variance(contrast), sandwich);
  }
}
