package org.pafkit.internal.drawing;

import java.util.List;
import java.util.stream.IntStream;
import org.pafkit.internal.text.Decimals;

/** Round values that enclose a range, and where a value lies among them. */
record ValueAxis(List<Double> ticks, boolean log, boolean percent) {
  static ValueAxis linear(double least, double most, int steps, boolean percent) {
    double rough = most > least ? (most - least) / steps : 1;
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    long first = (long) Math.floor(least / step + 1e-9);
    int count = Math.max(1, (int) (Math.ceil(most / step - 1e-9) - (double) first));
    return new ValueAxis(
        IntStream.rangeClosed(0, count).mapToObj(i -> (double) (first + i) * step).toList(),
        false,
        percent);
  }

  /** Of ratios: on a log scale unless they are close, in doublings or else in powers of ten. */
  static ValueAxis ofRatios(double least, double most) {
    if (most / least < 3) {
      return linear(least, most, 6, false);
    }
    double base =
        most / least <= 128 && least > 1.0 / 16
            ? 2
            : Math.pow(10, Math.ceil(Math.log10(most / least) / 8));
    return new ValueAxis(
        IntStream.rangeClosed(
                (int) Math.floor(Math.log(least) / Math.log(base) + 1e-9),
                (int) Math.ceil(Math.log(most) / Math.log(base) - 1e-9))
            .mapToObj(i -> Math.pow(base, i))
            .toList(),
        true,
        false);
  }

  double place(double value, double from, double to) {
    return from
        + (to - from)
            * (scaled(value) - scaled(ticks.get(0)))
            / (scaled(ticks.get(ticks.size() - 1)) - scaled(ticks.get(0)));
  }

  private double scaled(double value) {
    return log ? Math.log(value) : value;
  }

  String label(double tick) {
    return percent
        ? Decimals.rounded(100 * tick) + "%"
        : Math.abs(tick) >= 1000 && tick == Math.rint(tick)
            ? Decimals.fixed(tick, 0)
            : Decimals.rounded(tick);
  }

  double widestLabel() {
    return ticks.stream().mapToDouble(tick -> Canvas.width(label(tick), 8)).max().orElse(0);
  }
}
