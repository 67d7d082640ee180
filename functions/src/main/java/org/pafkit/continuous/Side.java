package org.pafkit.continuous;

/** The side of a threshold on which an exposure does harm. */
public enum Side {
  ABOVE,
  /** As for fruit, whose relative risk for each extra portion is under 1. */
  BELOW;

  /** Whether the value lies strictly on this side of the mark. */
  boolean holds(double value, double mark) {
    return this == ABOVE ? value > mark : value < mark;
  }
}
