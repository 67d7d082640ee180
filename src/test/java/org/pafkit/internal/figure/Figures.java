package org.pafkit.internal.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.pafkit.internal.drawing.NomogramLayout;
import org.pafkit.nomogram.Nomogram;

/** Seeded figures from the whole of the allowed ranges, the narrowest and widest among them. */
public final class Figures {
  private Figures() {}

  public static NomogramLayout any(Random random, double height, double width) {
    double[] p = range(random, NomogramLayout.LEAST_PREVALENCE, 1);
    double[] excess = range(random, 1.01e-4, NomogramLayout.GREATEST_RR - 2);
    return new NomogramLayout(
        new Nomogram(p[0], p[1], 1 + excess[0], 1 + excess[1], height, width));
  }

  private static double[] range(Random random, double least, double most) {
    double whole = Math.log(most / least);
    double span =
        Math.max(0.02, whole * Math.pow(random.nextDouble(), random.nextBoolean() ? 4 : 1));
    double min = least * Math.exp((whole - span) * random.nextDouble());
    // People type round ends, which is where ties in the arithmetic would show.
    MathContext digits = new MathContext(span > 1 ? 1 : 5, RoundingMode.HALF_UP);
    return DoubleStream.of(min, min * Math.exp(span))
        .map(end -> Math.max(least, Math.min(most, new BigDecimal(end, digits).doubleValue())))
        .toArray();
  }
}
