package org.pafkit.internal.study;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingDouble;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pafkit.testing.Studies;
import org.pafkit.testing.Studies.Figures;

/**
 * The ways in which rows are sampled, each with the variance that the textbook gives it in terms of
 * a figure's numerical derivatives.
 */
enum SamplingDesign {
  /** The infinitesimal jackknife: Σu². */
  PEOPLE("") {
    @Override
    double variance(Derivatives derivatives, Limited figure) {
      return squares(derivatives.byWeight(false, figure));
    }
  },

  /** A row that counts n times is n rows of people. */
  COUNTS("--count n") {
    @Override
    double variance(Derivatives derivatives, Limited figure) {
      Figures people = derivatives.ofPeople();
      return Math.pow(
          (figure.upper(people) - figure.estimate(people))
              / Limited.quantile(Double.POSITIVE_INFINITY),
          2);
    }
  },

  /** The same sum over sets. */
  MATCHED("--match set") {
    @Override
    double variance(Derivatives derivatives, Limited figure) {
      return squares(derivatives.bySet(figure));
    }
  },

  /** Each count y has the variance y. */
  GROUPS("--rows groups") {
    @Override
    double variance(Derivatives derivatives, Limited figure) {
      return squares(derivatives.byCount(figure));
    }
  },

  CLUSTERS("--cluster psu"),
  WEIGHTS("--survey-weight w"),
  STRATIFIED("--survey-weight w --survey-strata h"),
  SURVEY("--survey-weight w --survey-strata h --cluster psu");

  final String words;

  SamplingDesign(String words) {
    this.words = words;
  }

  /** Whether it is linearised as a survey, so that ratios too have a robust variance. */
  boolean isSurvey() {
    return words.contains("--survey-weight") || words.contains("--cluster");
  }

  /** Whether this variance is a ratio's too. No crude model fits the tallies exactly. */
  boolean covers(Limited ratio) {
    return isSurvey() || this == COUNTS || (this == GROUPS && ratio.column().equals("adjusted"));
  }

  /** Σₕ nₕ/(nₕ − 1)·Σ(z − z̄)² over clusters (Binder 1983). One without a used row has z = 0. */
  double variance(Derivatives derivatives, Limited figure) {
    Studies study = derivatives.study;
    double[] u = derivatives.byWeight(words.contains("--survey-weight"), figure);
    double variance = 0;
    for (List<Integer> stratum : strata(study, row -> true)) {
      Collection<Double> z =
          stratum.stream()
              .collect(groupingBy(row -> cluster(study, row), summingDouble(row -> u[row])))
              .values();
      double mean = z.stream().mapToDouble(one -> one).average().orElseThrow();
      variance +=
          z.size()
              / (z.size() - 1.0)
              * squares(z.stream().mapToDouble(one -> one - mean).toArray());
    }
    return variance;
  }

  /** In a survey, the clusters less the strata, of those that have a used row. */
  double freedom(Studies study) {
    return !isSurvey()
        ? Double.POSITIVE_INFINITY
        : strata(study, row -> !Double.isNaN(study.get(row, "z"))).stream()
            .mapToLong(rows -> rows.stream().map(row -> cluster(study, row)).distinct().count() - 1)
            .sum();
  }

  private Collection<List<Integer>> strata(Studies study, IntPredicate used) {
    IntFunction<Double> stratum = row -> words.contains("-strata") ? study.get(row, "h") : 0;
    return IntStream.range(0, study.size())
        .filter(used)
        .boxed()
        .collect(groupingBy(stratum::apply))
        .values();
  }

  private double cluster(Studies study, int row) {
    return words.contains("--cluster") ? study.get(row, "psu") : row;
  }

  private static double squares(double[] values) {
    return Arrays.stream(values).map(value -> value * value).sum();
  }
}
