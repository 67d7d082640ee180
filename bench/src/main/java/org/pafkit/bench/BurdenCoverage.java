package org.pafkit.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.pafkit.Estimate;
import org.pafkit.Interval;
import org.pafkit.exposure.Paf;
import org.pafkit.internal.numerics.Normal;
import org.pafkit.internal.numerics.Scale;
import org.pafkit.testing.Burdens;

/**
 * How often a burden's 95% intervals hold the truth, when its inputs are the estimates of simulated
 * surveys and studies.
 */
final class BurdenCoverage {
  private static final int STUDIES = 2000;
  private static final double Z = Normal.z(0.95);
  private static final String STROKE = "disease,deaths\nstroke,1000";

  private final Random random = new Random(2028);
  private final Coverage coverage = new Coverage();

  private BurdenCoverage() {}

  public static void main(String[] args) {
    print();
  }

  static void print() {
    BurdenCoverage benchmark = new BurdenCoverage();
    for (int size : new int[] {300, 3000}) {
      benchmark.survey(size);
      for (String words : List.of("", " --correlation 1")) {
        benchmark.categories(size, words);
        benchmark.fittedCurve(size, words);
        benchmark.quitting(size, words);
      }
    }
    benchmark.coverage.print();
  }

  private Interval total(String words, String column, String... tables) {
    Map<String, Double> row =
        Burdens.figures(
                Burdens.assess(
                    "--draws 2000 --threads 1 --seed " + random.nextInt(1 << 30) + words, tables))
            .get("All,All,All");
    return new Interval(row.get(column), row.get(column + "_lower"), row.get(column + "_upper"));
  }

  private static String ratio(double log, double error) {
    return Estimate.of(Math.exp(log), Math.exp(log - Z * error), Math.exp(log + Z * error))
        .toString();
  }

  /** A cohort with equal time in each category, whose ratios share the cases of their reference. */
  private List<String> cohort(int reference, double... truths) {
    double base = PoissonDistribution.of(reference).createSampler(random::nextLong).sample();
    return Arrays.stream(truths)
        .map(
            truth ->
                PoissonDistribution.of(reference * truth).createSampler(random::nextLong).sample())
        .mapToObj(cases -> ratio(Math.log(cases / base), Math.sqrt(1 / cases + 1 / base)))
        .toList();
  }

  private void survey(int people) {
    String areas =
        IntStream.range(0, 20)
            .mapToObj(area -> "\narea " + (char) ('a' + area) + ",stroke," + (100 + 7 * area))
            .collect(Collectors.joining());
    coverage.add(
        "one survey for twenty areas",
        Paf.levin(0.25, 2.1),
        STUDIES,
        () -> {
          double found =
              BinomialDistribution.of(people, 0.25).createSampler(random::nextLong).sample()
                  / (double) people;
          double half = Z / Math.sqrt(people * found * (1 - found));
          double logit = Scale.LOGIT.apply(found);
          return total(
              "",
              "paf",
              "area,disease,deaths" + areas,
              "prevalence\n"
                  + Estimate.of(
                      found, Scale.LOGIT.invert(logit - half), Scale.LOGIT.invert(logit + half)),
              "disease,rr\nstroke," + cohort(10 * people, 2.1).get(0));
        });
  }

  private void categories(int cases, String words) {
    coverage.add(
        "J-shaped categories" + words,
        1 - 0.8 / (0.5 * 0.95 + 0.5 * 1.5),
        STUDIES,
        () -> {
          List<String> ratios = cohort(cases, 0.8, 0.95, 1.5);
          return total(
              words,
              "paf",
              STROKE,
              "dose,prevalence\n30,0.5\n60,0.5",
              "disease,dose,rr,threshold\nstroke,0,1,12\nstroke,12,%s,\nstroke,30,%s,\nstroke,60,%s,"
                  .formatted(ratios.toArray()));
        });
  }

  /** ln RR is b·x + c·x² about a reference dose, with independent errors in b and c. */
  private void fittedCurve(int cases, String words) {
    double error = 1 / Math.sqrt(cases);
    coverage.add(
        "a fitted J-shaped curve" + words,
        1 - Math.exp(-0.1) / (0.5 * Math.exp(0.3) + 0.5 * Math.exp(0.8)),
        STUDIES,
        () -> {
          double b = 0.2 + error * random.nextGaussian();
          double c = 0.1 + error / 3 * random.nextGaussian();
          return total(
              words,
              "paf",
              STROKE,
              "dose,prevalence\n40,0.5\n50,0.5",
              IntStream.rangeClosed(-3, 2)
                  .mapToObj(
                      x ->
                          "\nstroke,%s,%s,20"
                              .formatted(
                                  30 + 10 * x,
                                  ratio(b * x + c * x * x, error * Math.hypot(x, x * x / 3.0))))
                  .collect(Collectors.joining("", "disease,dose,rr,threshold", "")));
        });
  }

  private void quitting(int cases, String words) {
    coverage.add(
        "avoidable, when half of the smokers quit" + words,
        1000 * 0.15 * (2.5 - 1.3) / (1 + 0.1 * 0.3 + 0.3 * 1.5),
        STUDIES,
        () ->
            total(
                words,
                "avoidable",
                STROKE,
                "level,prevalence,new_prevalence\nformer,0.1,0.25\ncurrent,0.3,0.15",
                "disease,level,rr\nstroke,former,%s\nstroke,current,%s"
                    .formatted(cohort(cases, 1.3, 2.5).toArray())));
  }
}
