package org.pafkit.internal.drawing;

import org.pafkit.exposure.Paf;
import org.pafkit.internal.text.Decimals;
import org.pafkit.nomogram.Axis;

/** The point that an index line is drawn for. */
public record Mark(double prevalence, double rr) {
  public double value(Axis axis) {
    return switch (axis) {
      case PREVALENCE -> prevalence;
      case RR -> rr;
      case PAF -> Paf.levin(prevalence, rr);
    };
  }

  /** The PAF as a percentage, with two decimals, or with three digits if it is tiny. */
  public String stated() {
    double paf = value(Axis.PAF);
    return Decimals.percent(paf, (int) Math.max(2, -Math.floor(Math.log10(paf))));
  }
}
