package org.pafkit.internal.demography;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.text.Decimals;

/** The years that are left at each age: linear between a table's ages, and flat beyond the last. */
public final class LifeExpectancy {
  /** The GBD 2019 reference life table (IHME), at ages 0, 1, 5, 10 and so on to 95. */
  public static final LifeExpectancy GBD_2019 =
      new LifeExpectancy(
          IntStream.range(0, 21).mapToDouble(i -> i < 2 ? i : 5 * (i - 1)).toArray(),
          new double[] {
            88.8718951,
            88.00051053,
            84.03008056,
            79.04633476,
            74.0665492,
            69.10756792,
            64.14930031,
            59.1962771,
            54.25261364,
            49.31739311,
            44.43332057,
            39.63473787,
            34.91488095,
            30.25343822,
            25.68089534,
            21.28820012,
            17.10351469,
            13.23872477,
            9.990181244,
            7.617724915,
            5.922359078
          });

  private final double[] ages;
  private final double[] years;

  public LifeExpectancy(double[] ages, double[] years) {
    Check.paired("table_ages", ages, "expectancies", years);
    var unused = AgeBand.starting(ages);
    this.ages = ages.clone();
    this.years = Arrays.stream(years).map(left -> Check.positive("expectancies", left)).toArray();
  }

  public double at(double age) {
    if (age < ages[0]) {
      throw Check.refusal("life.young", Decimals.rounded(age), Decimals.rounded(ages[0]));
    }
    for (int i = 1; i < ages.length; i++) {
      if (age < ages[i]) {
        return years[i - 1]
            + (years[i] - years[i - 1]) * (age - ages[i - 1]) / (ages[i] - ages[i - 1]);
      }
    }
    return years[years.length - 1];
  }

  /**
   * The years that a death in a band loses. It is at the middle of a closed band, and at x + e(x)
   * in one that is open from x.
   */
  public double lostIn(AgeBand band) {
    return at(band.from() + (band.isOpen() ? at(band.from()) : band.width() / 2));
  }
}
