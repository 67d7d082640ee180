package org.pafkit;

/** A result with its confidence limits. */
public record Interval(double estimate, double lower, double upper) {}
