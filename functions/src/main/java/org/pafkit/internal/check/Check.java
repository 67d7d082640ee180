package org.pafkit.internal.check;

import java.util.Arrays;
import org.pafkit.RefusedException;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Message;

/**
 * Guards that name the argument and return it. Each tests for validity, so that NaN fails. Names
 * are those of the spreadsheet functions, where most users meet them.
 */
public final class Check {
  private Check() {}

  public static RefusedException refusal(String key, Object... details) {
    return new RefusedException(Message.of(key, details));
  }

  public static double finite(String name, double value) {
    return require(Double.isFinite(value), "finite", name, value);
  }

  public static double positive(String name, double value) {
    return require(value > 0 && Double.isFinite(value), "positive", name, value);
  }

  public static double nonNegative(String name, double value) {
    return require(value >= 0 && Double.isFinite(value), "nonNegative", name, value);
  }

  public static double ratio(String name, double value) {
    return require(value > 0 && Double.isFinite(value), "ratio", name, value);
  }

  public static double proportion(String name, double value) {
    if (value > 1 && value <= 100) {
      throw refusal(
          "proportion.percent",
          name,
          value,
          Decimals.percent(value / 100),
          Decimals.rounded(value / 100));
    }
    return require(value >= 0 && value <= 1, "proportion", name, value);
  }

  /** An attributable fraction, which may be negative. */
  public static double fraction(String name, double value) {
    return value > 1 ? proportion(name, value) : finite(name, value);
  }

  /** A level under one half is refused, as it is almost surely an alpha. */
  public static double level(double value) {
    return require(value >= 0.5 && value < 1, "level", "level", value);
  }

  public static double sampleSize(double value) {
    return require(value >= 1 && Double.isFinite(value), "sampleSize", "sample_size", value);
  }

  /** Guards a result, which valid but extreme input can push past the range of a double. */
  public static double result(double value) {
    if (!Double.isFinite(value)) {
      throw refusal("overflow");
    }
    return value;
  }

  /** Guards two lists that have a value for each of the same, one or more, things. */
  public static void paired(String firstName, double[] first, String secondName, double[] second) {
    notEmpty(firstName, first);
    if (first.length != second.length) {
      throw refusal("list.lengths", firstName, first.length, secondName, second.length);
    }
  }

  public static double[] notEmpty(String name, double[] values) {
    if (values.length == 0) {
      throw refusal("list.empty", name);
    }
    return values;
  }

  /** Guards a block of this shape, and returns a copy. */
  public static double[][] block(String name, double[][] block, int rows, int columns) {
    double[][] copy = new double[block.length][];
    if (block.length != rows || Arrays.stream(block).anyMatch(row -> row.length != columns)) {
      throw refusal(
          "block.shape",
          name,
          block.length,
          block.length == 0 ? 0 : block[0].length,
          rows,
          columns);
    }
    Arrays.setAll(copy, i -> Arrays.stream(block[i]).map(value -> finite(name, value)).toArray());
    return copy;
  }

  private static double require(boolean valid, String key, String name, double value) {
    if (!valid) {
      throw refusal(key, name, value);
    }
    return value;
  }
}
