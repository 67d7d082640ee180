package org.pafkit.internal.study.attribution;

/**
 * A counterfactual world. An {@link Intervention} gives each row one set of exposures; other
 * scenarios mix several, as when only some of the exposed change.
 */
public interface Scenario {
  /** The cases that the rows with these weights would have in it. */
  Linearised total(Cases cases, double[] weights);
}
