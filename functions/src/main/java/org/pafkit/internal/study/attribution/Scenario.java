package org.pafkit.internal.study.attribution;

import org.pafkit.internal.study.fit.Influence;

/**
 * A counterfactual world. An {@link Intervention} gives each row one set of exposures; a scenario
 * may also mix several, as when only some of the exposed change.
 */
public interface Scenario {
  /** Each row's expected part of the cases in that world, for one person of it. */
  double[] parts(Cases cases);

  /** The influence function of their weighted sum, in arrays that the caller may write over. */
  Influence influence(Cases cases, double[] parts);
}
