package org.pafkit.internal.cohort;

import java.util.ArrayList;
import java.util.List;
import org.pafkit.internal.table.Names;
import org.pafkit.internal.text.Message;

/**
 * What one sample shows, before any limits are drawn.
 *
 * @param all the fraction with every risk factor removed at once
 */
record Estimates(
    List<Factor> factors,
    Attribution.Fraction all,
    List<Coefficient> coefficients,
    List<Interplay> interplays,
    Findings.Sample sample,
    LimitScale scale,
    double freedom,
    List<Message> method,
    List<Message> notes) {
  /** The levels of everything in the model. */
  List<String> labels() {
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
  record Factor(
      String name, List<Level> levels, double crudePaf, Attribution.Fraction parp, double share) {}

  record Level(
      String label,
      double people,
      double events,
      double prevalence,
      Figure crude,
      Figure adjusted) {}

  record Coefficient(String column, String level, Figure ratio) {}
}
