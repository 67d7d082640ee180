package org.pafkit.internal.xlsx;

import static org.pafkit.internal.xlsx.Markup.element;
import static org.pafkit.internal.xlsx.Markup.value;

/** An axis of a chart. */
public final class ChartAxis {
  private final String bounds;

  private ChartAxis(String bounds) {
    this.bounds = bounds;
  }

  /** An axis that is not drawn, and only fixes the range of the coordinates. */
  public static ChartAxis unseen(double min, double max) {
    return new ChartAxis(value("max", max) + value("min", min));
  }

  String xml(int id, int other, String position) {
    return element(
        "valAx",
        value("axId", id),
        element("scaling", value("orientation", "minMax"), bounds),
        value("delete", 1),
        value("axPos", position),
        value("crossAx", other),
        value("crosses", "min"),
        value("crossBetween", "midCat"));
  }
}
