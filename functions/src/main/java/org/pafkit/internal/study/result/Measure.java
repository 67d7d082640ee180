package org.pafkit.internal.study.result;

import java.util.Locale;

/**
 * The figures with limits that a risk factor, or all together, may have beside its partial
 * fraction. In the order of the CSV.
 */
public enum Measure {
  SHARE,
  ATTRIBUTABLE,
  RISK,
  RISK_AFTER,
  RISK_DIFFERENCE,
  IMPACT_NUMBER,
  PIF,
  TOTAL_PARP,
  PATHWAY_PARP;

  public String column() {
    return name().toLowerCase(Locale.ROOT);
  }
}
