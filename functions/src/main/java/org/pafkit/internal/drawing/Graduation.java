package org.pafkit.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pafkit.internal.text.Decimals;
import org.pafkit.nomogram.Axis;
import org.pafkit.nomogram.Nomogram;

/**
 * The ticks of one scale. From each label the next is the first round value at least a gap higher,
 * so labels cannot collide; between two labels the minor ticks have one even pitch, so they can be
 * counted. Round values are multiples of 1 or 5 times a power of ten.
 *
 * <p>The workbook repeats this arithmetic in formulas, which is why a {@link Step} keeps its
 * working.
 */
public final class Graduation {
  /** The most parts that minor ticks divide a step into. */
  public static final int MOST_PARTS = 10;

  /** The most minor ticks in the length of one gap. */
  public static final int MINORS_PER_GAP = 5;

  /** Rounding is forgiven by this share of a unit. */
  public static final double SLACK = 1e-5;

  /** The most decimals in a label. */
  public static final int MOST_DECIMALS = 15;

  public record Label(double value, double height, String text) {}

  /**
   * A round value at or above {@code reach}, which is one gap above the value looked from.
   *
   * @param unit the finest round unit that spans the gap there
   */
  public record Look(double reach, double unit, double round) {}

  /**
   * The way from one label to the next.
   *
   * @param near the first round value that is far enough
   * @param ahead a rounder value that may stand too close above it, and then takes its place
   * @param next whichever of those two is taken
   * @param to the next label, which on the PAF scale may lie past the top
   * @param pitch the unit of the minor ticks on the way
   * @param firstMinor the first minor tick, as a multiple of the pitch
   * @param minors how many there are
   */
  public record Step(
      double from,
      Look near,
      Look ahead,
      double next,
      double to,
      double pitch,
      double firstMinor,
      int minors) {
    public double minor(int index) {
      return (firstMinor + index) * pitch;
    }
  }

  private final Nomogram nomogram;
  private final Axis axis;
  private final double growth;
  private final List<Step> steps = new ArrayList<>();

  public Graduation(Nomogram nomogram, Axis axis, double gap) {
    this.nomogram = nomogram;
    this.axis = axis;
    this.growth = Math.pow(10, gap / nomogram.modulus(axis));
    // The ends of the outer scales are the user's own numbers, and are labelled. The PAF's are not
    // round.
    double from =
        axis == Axis.PAF ? axis.value(axis.term(nomogram.min(axis)) / growth) : nomogram.min(axis);
    while (from < nomogram.max(axis) && steps.size() < mostSteps()) {
      Step step = step(from);
      steps.add(step);
      from = step.to();
    }
  }

  /** The PAF scale takes one step on to its foot and one off its top. */
  public static int mostSteps() {
    return NomogramLayout.MOST_STEPS + 2;
  }

  public static int mostMinors() {
    return NomogramLayout.MOST_STEPS * MINORS_PER_GAP;
  }

  /** The factor by which the scale's term grows over one gap. */
  public double growth() {
    return growth;
  }

  public List<Step> steps() {
    return steps;
  }

  public List<Label> labels() {
    DoubleStream foot =
        axis == Axis.PAF ? DoubleStream.empty() : DoubleStream.of(nomogram.min(axis));
    DoubleStream rest =
        steps.stream()
            .filter(step -> step.to() <= nomogram.max(axis) + SLACK * step.pitch())
            .mapToDouble(Step::to);
    return DoubleStream.concat(foot, rest)
        .mapToObj(value -> new Label(value, nomogram.heightOf(axis, value), text(value)))
        .toList();
  }

  /** The values of the minor ticks. */
  public double[] minors() {
    return steps.stream()
        .flatMapToDouble(step -> IntStream.range(0, step.minors()).mapToDouble(step::minor))
        .toArray();
  }

  private Step step(double from) {
    Look near = look(from, grown(from));
    Look ahead = look(near.round(), near.round());
    double next = ahead.round() < ahead.reach() ? ahead.round() : near.round();
    double to = axis != Axis.PAF && grown(next) > nomogram.max(axis) ? nomogram.max(axis) : next;
    double least = Math.log(growth) / MINORS_PER_GAP * Math.max(slope(from), slope(to));
    double pitch = unitAbove(Math.max(least, (to - from) / (MOST_PARTS + 0.01)));
    double first = Math.floor(Math.max(from, nomogram.min(axis)) / pitch + SLACK) + 1;
    double end = Math.ceil(Math.min(to, nomogram.max(axis)) / pitch - SLACK);
    return new Step(from, near, ahead, next, to, pitch, first, (int) Math.max(0, end - first));
  }

  private Look look(double from, double atLeast) {
    double reach = grown(from);
    double unit = unitAbove(reach - from);
    if (axis == Axis.PAF) {
      // The scale never gets to 1, so no unit may jump there.
      unit = Math.min(unit, unitBelow((1 - reach) * (1 + SLACK)));
    }
    return new Look(reach, unit, Math.ceil(atLeast / unit - SLACK) * unit);
  }

  private double grown(double value) {
    return axis.value(axis.term(value) * growth);
  }

  /** The change of the value for each unit of its term's natural logarithm. */
  private double slope(double value) {
    return axis == Axis.PAF ? value * (1 - value) : axis.term(value);
  }

  /** How far a label may be from its value: a thousandth of a gap. */
  public double tolerance(double value) {
    return (grown(value) - value) / 1000;
  }

  /** The value with the fewest decimals that will do. */
  private String text(double value) {
    double tolerance = tolerance(value);
    int decimals = 0;
    while (decimals < MOST_DECIMALS
        && Math.abs(Double.parseDouble(Decimals.fixed(value, decimals)) - value) > tolerance) {
      decimals++;
    }
    return Decimals.fixed(value, decimals);
  }

  private static double unitAbove(double x) {
    return Math.min(
        Math.pow(10, Math.ceil(Math.log10(x))), 5 * Math.pow(10, Math.ceil(Math.log10(x / 5))));
  }

  private static double unitBelow(double x) {
    return Math.max(
        Math.pow(10, Math.floor(Math.log10(x))), 5 * Math.pow(10, Math.floor(Math.log10(x / 5))));
  }
}
