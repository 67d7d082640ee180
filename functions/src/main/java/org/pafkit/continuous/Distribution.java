package org.pafkit.continuous;

/** The shape of an exposure's distribution. */
public enum Distribution {
  NORMAL,
  LOGNORMAL,
  GAMMA
}
