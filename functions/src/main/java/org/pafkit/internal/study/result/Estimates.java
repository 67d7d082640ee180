package org.pafkit.internal.study.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.pafkit.internal.numerics.WaldEstimate;
import org.pafkit.internal.study.attribution.Attribution;
import org.pafkit.internal.study.options.LimitScale;
import org.pafkit.internal.text.Names;

/**
 * What one sample shows, before any limits are drawn.
 *
 * @param all with every risk factor removed at once
 * @param known what a fraction, or under --at a risk difference, is multiplied by to give cases
 * @param asRiskRatio turns a ratio into the risk ratio of its E-value
 */
public record Estimates(
    List<Factor> factors,
    Effects all,
    List<Coefficient> coefficients,
    List<AdditiveInteraction> interactions,
    StudyFindings.Sample sample,
    LimitScale scale,
    double known,
    DoubleUnaryOperator asRiskRatio) {
  /** The levels of everything in the model. */
  public List<String> labels() {
    List<String> labels = new ArrayList<>();
    for (Factor factor : factors) {
      labels.add(Names.level(factor.levels().get(0).label()));
    }
    for (Coefficient coefficient : coefficients) {
      labels.add(Names.level(coefficient.level()));
    }
    return labels;
  }

  /**
   * What a removal does.
   *
   * @param fractions the other fractions, whose scale is chosen once all the sets are known
   * @param figures the rest, each on its own scale
   */
  public record Effects(
      Attribution.Fraction parp,
      Map<Measure, Attribution.Fraction> fractions,
      Map<Measure, WaldEstimate> figures) {}

  /** A risk factor. Its first level is the reference. */
  public record Factor(
      String name, List<Level> levels, double crudePaf, Effects effects, double share) {}

  public record Level(
      String label,
      double people,
      double events,
      double prevalence,
      WaldEstimate crude,
      WaldEstimate adjusted) {}

  public record Coefficient(String column, String level, WaldEstimate ratio) {}
}
