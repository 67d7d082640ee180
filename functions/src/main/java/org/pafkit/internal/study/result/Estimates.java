package org.pafkit.internal.study.result;

import java.util.ArrayList;
import java.util.List;
import org.pafkit.internal.numerics.WaldEstimate;
import org.pafkit.internal.study.attribution.Attribution;
import org.pafkit.internal.study.options.LimitScale;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Note;

/**
 * What one sample shows, before any limits are drawn.
 *
 * @param all the fraction with every risk factor removed at once
 */
public record Estimates(
    List<Factor> factors,
    Attribution.Fraction all,
    List<Coefficient> coefficients,
    List<AdditiveInteraction> interactions,
    StudyFindings.Sample sample,
    LimitScale scale,
    double freedom,
    List<Message> method,
    List<Note> notes) {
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

  /** A risk factor. Its first level is the reference. */
  public record Factor(
      String name, List<Level> levels, double crudePaf, Attribution.Fraction parp, double share) {}

  public record Level(
      String label,
      double people,
      double events,
      double prevalence,
      WaldEstimate crude,
      WaldEstimate adjusted) {}

  public record Coefficient(String column, String level, WaldEstimate ratio) {}
}
