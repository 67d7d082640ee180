package org.pafkit.internal.demography;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.text.Decimals;

/** Chiang's abridged life table, with the variance of Silcocks et al. (2001) in its open band. */
public final class LifeTable {
  public static final double RADIX = 100_000;

  /**
   * A band of the table.
   *
   * @param rate m, the death rate
   * @param risk q, the probability of dying in it
   * @param survivors l, those who reach it
   * @param years L, the years that are lived in it
   * @param error the standard error of e
   */
  public record Row(
      AgeBand ages,
      double rate,
      double risk,
      double survivors,
      double years,
      double expectancy,
      double error) {}

  private final List<AgeBand> bands;
  private final double[] deaths;
  private final double[] populations;

  /** Takes adjoining bands, of which the last is open. */
  public LifeTable(List<AgeBand> bands, double[] deaths, double[] populations) {
    Check.paired("ages", new double[bands.size()], "deaths", deaths);
    Check.paired("deaths", deaths, "populations", populations);
    this.bands = bands;
    this.deaths = Arrays.stream(deaths).map(count -> Check.nonNegative("deaths", count)).toArray();
    this.populations =
        Arrays.stream(populations).map(count -> Check.positive("populations", count)).toArray();
    int last = deaths.length - 1;
    if (!bands.get(last).isOpen() || deaths[last] == 0) {
      throw Check.refusal("life.last", bands.get(last).label());
    }
    for (int i = 0; i < last; i++) {
      if (risk(i, deaths[i]) >= 1) {
        throw Check.refusal("life.everyone", bands.get(i).label());
      }
    }
  }

  public List<AgeBand> bands() {
    return bands;
  }

  /** a, the part of a band that is lived by those who die in it. */
  private static double lived(AgeBand band) {
    return band.from() == 0 && band.width() <= 5 ? 0.1 : 0.5;
  }

  /** q = nm / (1 + n(1 − a)m). */
  private double risk(int band, double dead) {
    double exposed = bands.get(band).width() * dead;
    return Math.min(1, exposed / (populations[band] + (1 - lived(bands.get(band))) * exposed));
  }

  /** The life expectancy at a band's start, with so many deaths of each band removed. */
  private double expectancy(int from, double[] removed) {
    int last = deaths.length - 1;
    double years = populations[last] / Math.max(0, deaths[last] - removed[last]);
    for (int i = last - 1; i >= from; i--) {
      double q = risk(i, Math.max(0, deaths[i] - removed[i]));
      years = bands.get(i).width() * (1 - (1 - lived(bands.get(i))) * q) + (1 - q) * years;
    }
    return years;
  }

  public double expectancy(int band) {
    return Check.result(expectancy(band, new double[deaths.length]));
  }

  public LifeExpectancy expectancies() {
    return new LifeExpectancy(
        bands.stream().mapToDouble(AgeBand::from).toArray(),
        IntStream.range(0, deaths.length).mapToDouble(this::expectancy).toArray());
  }

  /** The years that are gained at a band's start if some deaths of each band are removed. */
  public double gain(double[] removed, int band) {
    Check.paired("deaths", deaths, "removed", removed);
    double[] left = new double[deaths.length];
    for (int i = 0; i < left.length; i++) {
      left[i] = deaths[i] - Check.finite("removed", removed[i]);
      if (left[i] < 0 || (left[i] == 0 && i == left.length - 1)) {
        throw Check.refusal(
            "life.removed",
            Decimals.rounded(removed[i]),
            Decimals.rounded(deaths[i]),
            bands.get(i).label());
      }
    }
    return new LifeTable(bands, left, populations).expectancy(band) - expectancy(band);
  }

  /**
   * The gain at the first age for draws, which may stray: no band loses more than its deaths, and
   * without any in the last it is infinite.
   */
  public ToDoubleFunction<double[]> gains() {
    double now = expectancy(0);
    return removed -> expectancy(0, removed) - now;
  }

  public List<Row> rows() {
    int last = deaths.length - 1;
    double[] survivors = new double[deaths.length];
    survivors[0] = RADIX;
    for (int i = 0; i < last; i++) {
      survivors[i + 1] = survivors[i] * (1 - risk(i, deaths[i]));
    }
    Row[] rows = new Row[deaths.length];
    double years = 0;
    double variance = 0;
    for (int i = last; i >= 0; i--) {
      AgeBand band = bands.get(i);
      double m = deaths[i] / populations[i];
      double l = survivors[i];
      double q = i == last ? 1 : risk(i, deaths[i]);
      double own = i == last ? l / m : band.width() * l * (1 - (1 - lived(band)) * q);
      if (i == last) {
        variance = l * l / (deaths[i] * m * m);
      } else if (deaths[i] > 0) {
        variance +=
            Math.pow(l * q * ((1 - lived(band)) * band.width() + rows[i + 1].expectancy), 2)
                * (1 - q)
                / deaths[i];
      }
      years += own;
      rows[i] =
          new Row(
              band,
              Check.result(m),
              q,
              l,
              own,
              Check.result(years / l),
              Check.result(Math.sqrt(variance) / l));
    }
    return List.of(rows);
  }
}
