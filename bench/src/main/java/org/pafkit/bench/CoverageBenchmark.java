package org.pafkit.bench;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.pafkit.Estimate;
import org.pafkit.Interval;
import org.pafkit.exposure.Design;
import org.pafkit.exposure.FittedCohort;
import org.pafkit.exposure.Levels;
import org.pafkit.exposure.Paf;
import org.pafkit.exposure.PafMethod;
import org.pafkit.exposure.PartialPar;
import org.pafkit.exposure.Prevalence;
import org.pafkit.exposure.TwoByTwo;
import org.pafkit.interaction.InteractionTable;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.numerics.Normal;
import org.pafkit.uncertainty.Propagation;
import org.pafkit.uncertainty.Uncertain;

/** A seeded simulation of how often each function's 95% limits hold the true value. */
public final class CoverageBenchmark {
  private static final int DRAWS = 20_000;
  private static final double LEVEL = 0.95;

  private final Random random = new Random(2026);
  private final Coverage coverage = new Coverage();

  private CoverageBenchmark() {}

  public static void main(String[] args) {
    CoverageBenchmark benchmark = new CoverageBenchmark();
    benchmark.pafci();
    benchmark.twoByTwo();
    benchmark.parpci();
    benchmark.interaction();
    benchmark.ciOf();

    benchmark.coverage.print();
    CohortCoverage.print(".*");
    FigureCoverage.print();
    DiagnosticRates.print();
    BurdenCoverage.print();
    benchmark.coverage.require("PAFCI propagate", 94, 97);
  }

  private IntSupplier binomial(int n, double p) {
    return BinomialDistribution.of(n, p).createSampler(random::nextLong)::sample;
  }

  private Estimate ratio(double truth, double error) {
    double found = truth * Math.exp(error * random.nextGaussian());
    double spread = Math.exp(Normal.z(LEVEL) * error);
    return Estimate.of(found, found / spread, found * spread);
  }

  private void pafci() {
    for (double p : new double[] {0.02, 0.15, 0.7}) {
      for (double rr : new double[] {0.7, 1.05, 1.5, 5.5}) {
        for (double error : new double[] {0.1, 0.4}) {
          for (int n : new int[] {200, 5000}) {
            var exposed = binomial(n, p);
            for (PafMethod method : PafMethod.values()) {
              coverage.add(
                  "PAFCI " + Words.of(method),
                  Paf.levin(p, rr),
                  DRAWS,
                  () ->
                      method.interval(
                          Prevalence.surveyed((double) exposed.getAsInt() / n, n),
                          ratio(rr, error),
                          LEVEL));
            }
          }
        }
      }
    }
  }

  private void twoByTwo() {
    for (int cases : new int[] {30, 300}) {
      for (double p : new double[] {0.1, 0.5}) {
        for (double rr : new double[] {1.2, 3}) {
          double paf = Paf.levin(p, rr);
          double amongCases = p * rr / (1 + p * (rr - 1));
          var ill = binomial(10 * cases, 0.1);
          double amongWell = (p - 0.1 * amongCases) / 0.9;
          coverage.add(
              "PAF_2X2 cohort, " + cases + " cases",
              paf,
              DRAWS,
              () -> {
                int found = ill.getAsInt();
                return table(found, amongCases, 10 * cases - found, amongWell)
                    .paf(Design.COHORT, LEVEL);
              });
          coverage.add(
              "PAF_2X2 case-control, " + cases + " cases",
              paf,
              DRAWS,
              () -> table(cases, amongCases, 2 * cases, p).paf(Design.CASE_CONTROL, LEVEL));
        }
      }
    }
  }

  private TwoByTwo table(int cases, double amongCases, int others, double amongOthers) {
    int a = binomial(cases, amongCases).getAsInt();
    int b = binomial(others, amongOthers).getAsInt();
    return TwoByTwo.of(a, b, cases - a, others - b);
  }

  /**
   * A factor that is more common with a background factor of RR 2. Coefficients are drawn with
   * correlation -0.3.
   */
  private void parpci() {
    double[][] patterns = {{0, 0}, {1, 0}, {0, 1}, {1, 1}};
    for (double error : new double[] {0.1, 0.4}) {
      for (double p : new double[] {0.1, 0.4}) {
        for (double rr : new double[] {1.2, 3}) {
          for (int n : new int[] {500, 5000}) {
            double truth =
                PartialPar.ofStrata(
                    new double[] {1 - p, p, 1 - 2 * p, 2 * p},
                    new double[] {1, rr, 1, rr},
                    new double[] {1, 1, 2, 2});
            double variance = error * error;
            double[][] covariance = {{variance, -0.3 * variance}, {-0.3 * variance, variance}};
            coverage.add(
                "PARPCI, SE " + error,
                truth,
                DRAWS,
                () -> {
                  int old = binomial(n, 0.5).getAsInt();
                  int youngExposed = binomial(n - old, p).getAsInt();
                  int oldExposed = binomial(old, 2 * p).getAsInt();
                  double z = random.nextGaussian();
                  double[] b = {
                    Math.log(rr) + error * z,
                    Math.log(2) + error * (Math.sqrt(0.91) * random.nextGaussian() - 0.3 * z)
                  };
                  return FittedCohort.of(
                          patterns,
                          new double[] {
                            n - old - youngExposed, youngExposed, old - oldExposed, oldExposed
                          },
                          b,
                          covariance)
                      .partialPar(new boolean[] {true, false}, OptionalDouble.of(n), LEVEL);
                });
          }
        }
      }
    }
  }

  private void interaction() {
    Map<String, Function<InteractionTable, Interval>> measures = new LinkedHashMap<>();
    measures.put("RERI", table -> table.reri(LEVEL));
    measures.put("attributable proportion", table -> table.attributableProportion(LEVEL));
    measures.put("synergy index", table -> table.synergyIndex(LEVEL));
    measures.put("multiplicative ratio", table -> table.multiplicativeRatio(LEVEL));
    measures.put("IR", table -> table.interactiveRatio(LEVEL));
    for (int n : new int[] {200, 2000}) {
      measures.forEach(
          (name, measure) -> {
            for (double[] risks :
                new double[][] {
                  {0.05, 0.1, 0.1, 0.15}, {0.05, 0.1, 0.15, 0.4}, {0.1, 0.2, 0.3, 0.3}
                }) {
              Function<double[], Interval> of =
                  ill ->
                      measure.apply(
                          InteractionTable.of(
                              ill,
                              Arrays.stream(ill).map(cases -> n - cases).toArray(),
                              Design.COHORT));
              var groups = Arrays.stream(risks).mapToObj(risk -> binomial(n, risk)).toList();
              double truth =
                  of.apply(Arrays.stream(risks).map(risk -> n * risk).toArray()).estimate();
              coverage.add(
                  "INTERACTION_TABLE " + name + ", " + n + " a group",
                  truth,
                  DRAWS,
                  () -> of.apply(groups.stream().mapToDouble(group -> group.getAsInt()).toArray()));
            }
          });
    }
  }

  /** The PAF of two or five levels with exact prevalences that add up to 0.5. */
  private void ciOf() {
    for (int levels : new int[] {2, 5}) {
      double[] shares = DoubleStream.generate(() -> 0.5 / levels).limit(levels).toArray();
      for (double error : new double[] {0.1, 0.4}) {
        for (double top : new double[] {1.2, 5}) {
          double[] rrs =
              IntStream.rangeClosed(1, levels)
                  .mapToDouble(i -> Math.pow(top, (double) i / levels))
                  .toArray();
          coverage.add(
              "CI_OF, " + levels + " ratios, SE " + error,
              Levels.paf(shares, rrs),
              DRAWS,
              () ->
                  Propagation.interval(
                      Arrays.stream(rrs).mapToObj(rr -> Uncertain.ratio(ratio(rr, error))).toList(),
                      found -> Levels.paf(shares, found),
                      LEVEL));
        }
      }
    }
  }
}
