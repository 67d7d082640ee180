package org.pafkit.internal.drawing;

import java.util.List;
import org.pafkit.internal.check.Check;
import org.pafkit.nomogram.Axis;
import org.pafkit.nomogram.Nomogram;

/** A nomogram that can be drawn legibly, with the measures that every drawing of it shares. */
public record NomogramLayout(Nomogram nomogram) {
  // The limits of a drawing. Past them the labels outgrow the margins or a double's digits.
  public static final double LEAST_PREVALENCE = 1e-6;
  public static final double LEAST_RR = 1.0001;
  public static final double GREATEST_RR = 100_000;
  public static final double LEAST_SPAN = 1.01;
  public static final double LEAST_HEIGHT = 5;
  public static final double LEAST_WIDTH = 8;
  public static final double GREATEST_LENGTH = 100;

  public static final double SIDE_MARGIN = 2.3;
  public static final double TOP_MARGIN = 1.7;
  public static final double BOTTOM_MARGIN = 1.2;
  public static final double MAJOR_TICK = 0.25;
  public static final double MINOR_TICK = 0.13;
  public static final double LABEL_POINTS = 8;
  public static final double TITLE_POINTS = 10;

  /** From a scale to the near end of its labels. */
  public static final double LABEL_OFFSET = 0.33;

  /** The width of a digit in a label. */
  public static final double DIGIT = 0.157;

  /** From the top of a scale to the middle of its title. */
  public static final double TITLE_RISE = 0.65;

  /**
   * The middle title stands this much higher when it is nearer than {@link #TITLE_ROOM} to another.
   */
  public static final double TITLE_STEP = 0.55;

  public static final double TITLE_ROOM = 2.2;

  /** From the foot of the scales down to the middle of the line that states the mark's PAF. */
  public static final double CAPTION_DROP = 0.7;

  /** The most steps from label to label on one scale. */
  public static final int MOST_STEPS = 40;

  private static final double LEAST_LABEL_GAP = 0.38;

  public NomogramLayout {
    within("p_min", nomogram.pMin(), LEAST_PREVALENCE, 1);
    within("rr_min", nomogram.rrMin(), LEAST_RR, GREATEST_RR);
    within("rr_max", nomogram.rrMax(), LEAST_RR, GREATEST_RR);
    within("height", nomogram.height(), LEAST_HEIGHT, GREATEST_LENGTH);
    within("width", nomogram.width(), LEAST_WIDTH, GREATEST_LENGTH);
    if (nomogram.pMax() < LEAST_SPAN * nomogram.pMin()
        || nomogram.rrMax() - 1 < LEAST_SPAN * (nomogram.rrMin() - 1)) {
      throw Check.refusal("figure.narrow");
    }
  }

  private static void within(String name, double value, double least, double greatest) {
    if (value < least || value > greatest) {
      throw Check.refusal("figure.range", name, value, least, greatest);
    }
  }

  /** The least distance between two labels of a scale. */
  public double labelGap() {
    return Math.max(LEAST_LABEL_GAP, nomogram.height() / MOST_STEPS);
  }

  /**
   * Where ticks and labels go: 1 for the right, -1 for the left. The middle scale uses its roomier
   * side.
   */
  public int side(Axis axis) {
    return switch (axis) {
      case PREVALENCE -> -1;
      case RR -> 1;
      case PAF -> nomogram.distance(Axis.PAF) <= 0.51 * nomogram.width() ? 1 : -1;
    };
  }

  /** The height of the middle of a scale's title. */
  public double titleHeight(Axis axis) {
    double x = nomogram.distance(axis);
    boolean crowded = axis == Axis.PAF && Math.min(x, nomogram.width() - x) < TITLE_ROOM;
    return nomogram.height() + TITLE_RISE + (crowded ? TITLE_STEP : 0);
  }

  public Graduation graduation(Axis axis) {
    return new Graduation(nomogram, axis, labelGap());
  }

  /** A mark, which must lie on the scales. */
  public Mark mark(double prevalence, double rr) {
    Mark mark =
        new Mark(
            Check.proportion("--mark's prevalence", prevalence), Check.ratio("--mark's RR", rr));
    if (!covers(mark)) {
      throw Check.refusal("figure.mark", prevalence, rr);
    }
    return mark;
  }

  /** Qiu and Yu's example where the scales hold it, and otherwise two round values that they do. */
  public Mark exampleMark() {
    Mark paper = new Mark(0.15, 5.5);
    return covers(paper) ? paper : new Mark(roundValue(Axis.PREVALENCE, 2), roundValue(Axis.RR, 3));
  }

  public boolean covers(Mark mark) {
    return nomogram.covers(Axis.PREVALENCE, mark.prevalence())
        && nomogram.covers(Axis.RR, mark.rr());
  }

  private double roundValue(Axis axis, int quarters) {
    List<Graduation.Label> labels = graduation(axis).labels();
    return Double.parseDouble(labels.get(labels.size() * quarters / 4).text());
  }
}
