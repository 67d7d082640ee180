package org.pafkit.contribution;

import java.util.Arrays;
import org.pafkit.internal.check.Check;

/**
 * Each factor's part of the excess risk, RR − 1. A protective factor has no such part, so a ratio
 * under 1 is refused, and so is a list with no excess risk at all.
 */
public final class Contribution {
  /** A ratio that was retyped from a cell's 15 digits still counts as the same ratio. */
  private static final double SAME = 1e-13;

  private final double[] sortedRrs;
  private final double knownExcess;

  private Contribution(String name, double[] rrs) {
    sortedRrs = Check.notEmpty(name, rrs).clone();
    Arrays.sort(sortedRrs);
    knownExcess = Arrays.stream(rrs).map(rr -> excess(name, rr)).sum();
  }

  /** The known risk factors of one patient, by their relative risks. */
  public static Contribution of(double... allRrs) {
    return new Contribution("all_rrs", allRrs);
  }

  /**
   * (RR − 1) / (Σ(RR − 1) + unknownExcess), for one of the patient's factors.
   *
   * @param unknownExcess the sum of RR − 1 over factors that are not known; 0 for none
   */
  public double weight(double rr, double unknownExcess) {
    double excess = excess("rr", rr);
    int found = Arrays.binarySearch(sortedRrs, rr * (1 - SAME));
    int next = found < 0 ? -found - 1 : found;
    if (next == sortedRrs.length || sortedRrs[next] > rr * (1 + SAME)) {
      throw Check.refusal("contribution.member", rr);
    }
    return excess / total(knownExcess + Check.nonNegative("unknown_excess", unknownExcess));
  }

  /** Every factor's {@link #weight}, in the order given. */
  public static double[] weights(double[] rrs, double unknownExcess) {
    return parts(excesses("rr", rrs), Check.nonNegative("unknown_excess", unknownExcess));
  }

  /** The weights in a population, p(RR − 1) / Σ p(RR − 1). The factors may overlap. */
  public static double[] populationWeights(double[] prevalences, double[] rrs) {
    Check.paired("prevalences", prevalences, "rrs", rrs);
    double[] excesses = excesses("rrs", rrs);
    Arrays.setAll(excesses, i -> Check.proportion("prevalences", prevalences[i]) * excesses[i]);
    return parts(excesses, 0);
  }

  /**
   * (RR − 1)/(RRref − 1): one factor's weight over another's, which unknown factors do not change.
   */
  public static double ratio(double rr, double rrReference) {
    if (excess("rr_reference", rrReference) == 0) {
      throw Check.refusal("contribution.reference");
    }
    return Check.result(excess("rr", rr) / (rrReference - 1));
  }

  /** Each weight times (RRjoint − 1)/RRjoint, for factors whose risk together has been measured. */
  public static double[] jointShares(double[] rrs, double rrJoint) {
    double[] shares = parts(excesses("rrs", rrs), 0);
    double attributable = total(excess("rr_joint", rrJoint)) / rrJoint;
    Arrays.setAll(shares, i -> shares[i] * attributable);
    return shares;
  }

  private static double[] excesses(String name, double[] rrs) {
    double[] excesses = new double[Check.notEmpty(name, rrs).length];
    Arrays.setAll(excesses, i -> excess(name, rrs[i]));
    return excesses;
  }

  private static double[] parts(double[] excesses, double unknownExcess) {
    double sum = unknownExcess;
    for (double excess : excesses) {
      sum += excess;
    }
    double total = total(sum);
    Arrays.setAll(excesses, i -> excesses[i] / total);
    return excesses;
  }

  private static double excess(String name, double rr) {
    if (Check.ratio(name, rr) < 1) {
      throw Check.refusal("contribution.protective", name, rr);
    }
    return rr - 1;
  }

  private static double total(double excess) {
    if (excess == 0) {
      throw Check.refusal("contribution.none");
    }
    return Check.result(excess);
  }
}
