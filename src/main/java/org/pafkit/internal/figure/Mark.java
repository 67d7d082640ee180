package org.pafkit.internal.figure;

import org.pafkit.exposure.Paf;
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
}
