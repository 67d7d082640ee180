package org.pafkit.internal.numerics;

import java.util.Arrays;

/**
 * Loops over whole columns. They are small and shared, so that the VM compiles each early and once.
 * Fresh memory costs more than arithmetic does, so some take a product as its two factors, and some
 * write over an array.
 */
public final class Vectors {
  private Vectors() {}

  public static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  public static double dot(double[] a, double[] b, double[] c) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i] * c[i];
    }
    return sum;
  }

  public static double[] times(double[] a, double[] b) {
    return timesInto(a.clone(), b);
  }

  /** The same, written over the first. */
  public static double[] timesInto(double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      a[i] *= b[i];
    }
    return a;
  }

  public static double[] scaled(double[] values, double by) {
    return timesInto(filled(values.length, by), values);
  }

  /** a·x + b·y. */
  public static double[] combined(double a, double[] x, double b, double[] y) {
    return combinedInto(a, x.clone(), b, y);
  }

  /** The same, written over x. */
  public static double[] combinedInto(double a, double[] x, double b, double[] y) {
    for (int i = 0; i < x.length; i++) {
      x[i] = a * x[i] + b * y[i];
    }
    return x;
  }

  /** The value at each of some places. */
  public static double[] gathered(double[] values, int[] places) {
    return gatheredInto(new double[places.length], values, places);
  }

  public static double[] gatheredInto(double[] into, double[] values, int[] places) {
    for (int i = 0; i < places.length; i++) {
      into[i] = values[places[i]];
    }
    return into;
  }

  public static double[] exp(double[] logs) {
    double[] values = new double[logs.length];
    for (int i = 0; i < logs.length; i++) {
      values[i] = Math.exp(logs[i]);
    }
    return values;
  }

  public static double[] sumsBy(int[] bins, double[] values, int binCount) {
    double[] sums = new double[binCount];
    for (int i = 0; i < bins.length; i++) {
      sums[bins[i]] += values[i];
    }
    return sums;
  }

  /** The same of the products a·b. */
  public static double[] sumsBy(int[] bins, double[] a, double[] b, int binCount) {
    double[] sums = new double[binCount];
    for (int i = 0; i < bins.length; i++) {
      sums[bins[i]] += a[i] * b[i];
    }
    return sums;
  }

  public static double[] filled(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }
}
