package org.pafkit.exposure;

/** How a study's subjects were sampled. */
public enum Design {
  /** Without regard to the outcome, so that risks can be estimated. A cross-section is one too. */
  COHORT,
  /** By the outcome. Odds ratios stand for relative risks, which needs a rare outcome. */
  CASE_CONTROL
}
