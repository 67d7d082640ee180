package org.pafkit.internal.burden.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.pafkit.internal.burden.model.AgeStructure;
import org.pafkit.internal.burden.model.Assessment.Stratum;

/** The draws of one margin, as its strata are added. */
final class Margin {
  /** Stands for a gain that has no end, so that the draws can still be ranked. */
  private static final double ENDLESS = 1e12;

  private final AgeStructure ages;
  private final boolean overGroups;
  private final DrawSum cases = new DrawSum();
  private final DrawSum years = new DrawSum();
  private final DrawSum standardised = new DrawSum();
  private final List<DrawSum> byAge = new ArrayList<>();

  Margin(AgeStructure ages, boolean overGroups) {
    this.ages = ages;
    this.overGroups = overGroups;
    while (byAge.size() < bands(ages, overGroups)) {
      byAge.add(new DrawSum());
    }
  }

  private static int bands(AgeStructure ages, boolean overGroups) {
    return overGroups ? ages.own().map(table -> table.bands().size()).orElse(0) : 0;
  }

  /** How many sums of draws it holds. */
  static int size(AgeStructure ages, boolean overGroups) {
    return 1
        + (ages.hasYearsLost() ? 1 : 0)
        + (overGroups && ages.isStandardised() ? 1 : 0)
        + bands(ages, overGroups);
  }

  void add(Stratum stratum, Drawn fractions) {
    cases.add(stratum.cases(), fractions);
    if (ages.hasYearsLost()) {
      years.add(stratum.cases() * ages.yearsLost(stratum), fractions);
    }
    if (overGroups && ages.isStandardised()) {
      standardised.add(stratum.cases() * ages.standardWeight(stratum.group()), fractions);
    }
    if (!byAge.isEmpty()) {
      byAge.get(ages.lifeBands().get(stratum.group())).add(stratum.cases(), fractions);
    }
  }

  /** Adds another margin over all the groups. */
  void add(Margin other) {
    cases.add(1, other.cases.sum());
    years.add(1, other.years.sum());
    standardised.add(1, other.standardised.sum());
    for (int band = 0; band < byAge.size(); band++) {
      byAge.get(band).add(1, other.byAge.get(band).sum());
    }
  }

  /** Hands over the limits of each quantity that it has. Its cases are the given one. */
  void report(Quantity ofCases, int draws, BiConsumer<Quantity, Percentiles> to) {
    to.accept(ofCases, cases.sum().tails());
    to.accept(Quantity.YEARS_LOST, years.sum().tails());
    to.accept(Quantity.STANDARDISED_RATE, standardised.sum().tails());
    if (!byAge.isEmpty()) {
      ToDoubleFunction<double[]> gains = ages.own().orElseThrow().gains();
      Percentiles tails =
          Drawn.of(
                  removed -> {
                    double gain = gains.applyAsDouble(removed);
                    return gain < ENDLESS ? gain : ENDLESS;
                  },
                  byAge.stream().map(DrawSum::sum).toList(),
                  draws)
              .tails();
      to.accept(Quantity.LIFE_GAIN, tails.upper() < Math.sqrt(ENDLESS) ? tails : Percentiles.NONE);
    }
  }
}
