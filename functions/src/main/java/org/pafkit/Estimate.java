package org.pafkit;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.EstimateFormat;
import org.pafkit.internal.text.EstimateParser;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.UnreadableText;

/** An input as a paper gives it: a value, exact or with confidence limits that enclose it. */
public final class Estimate {
  /** The level of limits that state none. */
  public static final double USUAL_LEVEL = 0.95;

  private final double value;
  private final double lower;
  private final double upper;
  private final double level;
  private final boolean hasLimits;

  private Estimate(double value, double lower, double upper, double level, boolean hasLimits) {
    this.value = value;
    this.lower = lower;
    this.upper = upper;
    this.level = level;
    this.hasLimits = hasLimits;
  }

  private static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new RefusedException(Message.of("finite", name, value));
    }
    return value;
  }

  /** A value without limits. */
  public static Estimate exact(double value) {
    return new Estimate(finite("value", value), value, value, USUAL_LEVEL, false);
  }

  /** A value with 95% limits. */
  public static Estimate of(double value, double lower, double upper) {
    return of(value, lower, upper, USUAL_LEVEL);
  }

  /** A value with limits at the given confidence level. */
  public static Estimate of(double value, double lower, double upper, double level) {
    finite("value", value);
    if (finite("lower", lower) > value || finite("upper", upper) < value) {
      throw new RefusedException(Message.of("limits.enclose", lower, upper, value));
    }
    if (!(level >= 0.5 && level < 1)) {
      throw new RefusedException(Message.of("level", "level", level));
    }
    return new Estimate(value, lower, upper, level, true);
  }

  /**
   * Reads a number or an estimate as papers print them, such as {@code 15%}, {@code 0,15} or {@code
   * 1.59 (95% CI 1.15–2.20)}. Text with two readings, such as {@code 1,234}, is refused.
   */
  public static Estimate parse(String text) {
    EstimateParser.Parsed read;
    try {
      read = EstimateParser.parse(text);
    } catch (UnreadableText e) {
      throw new RefusedException(e.reason());
    }
    return read.hasLimits()
        ? of(
            read.value(),
            read.lower(),
            read.upper(),
            Double.isNaN(read.level()) ? USUAL_LEVEL : read.level())
        : exact(read.value());
  }

  public double value() {
    return value;
  }

  /** The lower limit; of an exact value, the value. */
  public double lower() {
    return lower;
  }

  /** The upper limit; of an exact value, the value. */
  public double upper() {
    return upper;
  }

  public double level() {
    return level;
  }

  /** Whether limits were given, even if they equal the value. */
  public boolean hasLimits() {
    return hasLimits;
  }

  /** Whether the limits leave the value any room. */
  public boolean isUncertain() {
    return lower < upper;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Estimate that
        && value == that.value
        && lower == that.lower
        && upper == that.upper
        && level == that.level
        && hasLimits == that.hasLimits;
  }

  @Override
  public int hashCode() {
    // Adding zero makes -0.0 hash as 0.0, which it equals.
    return Objects.hash(value + 0.0, lower + 0.0, upper + 0.0, level, hasLimits);
  }

  /** Text that {@link #parse} reads back with no digit lost. */
  @Override
  public String toString() {
    return hasLimits
        ? EstimateFormat.withLimits(
            value,
            lower,
            upper,
            level == USUAL_LEVEL ? "" : Decimals.percent(level),
            Decimals::shortest)
        : Decimals.shortest(value);
  }
}
