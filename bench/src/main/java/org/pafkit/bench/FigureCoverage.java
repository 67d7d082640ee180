package org.pafkit.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.pafkit.testing.Studies;

/**
 * The coverage of a study's further figures. A factor a acts on the outcome itself, and through m.
 * The truths are sums over the four kinds of people.
 */
final class FigureCoverage {
  private static final int STUDIES = Integer.getInteger("pafkit.studies", 2000);
  private static final double EXPOSED = 0.3;
  private static final String WORDS =
      "--model logistic --outcome y --factor a --factor m --count n --cause a:m --change \"a: 50%"
          + " of 1 to 0\"";

  private FigureCoverage() {}

  /** The share of people who have these values. */
  private static double share(int a, int m) {
    return (a == 1 ? EXPOSED : 1 - EXPOSED) * mediator(a, m);
  }

  private static double mediator(int a, int m) {
    return m == 1 ? 0.25 + 0.3 * a : 0.75 - 0.3 * a;
  }

  private static double risk(int a, int m) {
    return 1 / (1 + Math.exp(3 - 0.8 * a - 0.7 * m));
  }

  /**
   * The mean risk, where a 0 removes the direct effect of a, its effect on m, or the effect of m.
   */
  private static double mean(int direct, int onMediator, int ofMediator) {
    double sum = 0;
    for (int a = 0; a < 2; a++) {
      for (int m = 0; m < 2; m++) {
        sum +=
            (a == 1 ? EXPOSED : 1 - EXPOSED)
                * mediator(a * onMediator, m)
                * risk(a * direct, m * ofMediator);
      }
    }
    return sum;
  }

  private static Map<String, Double> truths() {
    double now = mean(1, 1, 1);
    double after = mean(0, 1, 1);
    Map<String, Double> truths = new LinkedHashMap<>();
    truths.put("share", (now - after + mean(1, 1, 0) - mean(0, 1, 0)) / 2 / now);
    truths.put("risk", now);
    truths.put("risk_after", after);
    truths.put("risk_difference", now - after);
    truths.put("pif", (1 - after / now) / 2);
    truths.put("total_parp", 1 - mean(0, 0, 1) / now);
    truths.put("pathway_parp", 1 - mean(1, 0, 1) / now);
    return truths;
  }

  private static Studies draw(Random random, int size) {
    List<double[]> rows = new ArrayList<>();
    double rest = 1;
    int left = size;
    for (int kind = 0; kind < 8; kind++) {
      int a = kind / 4;
      int m = kind / 2 % 2;
      double chance = share(a, m) * (kind % 2 == 1 ? risk(a, m) : 1 - risk(a, m));
      int people =
          kind == 7
              ? left
              : BinomialDistribution.of(left, chance / rest)
                  .createSampler(random::nextLong)
                  .sample();
      rows.add(new double[] {a, m, kind % 2, people});
      left -= people;
      rest -= chance;
    }
    return new Studies(List.of("a", "m", "y", "n"), rows);
  }

  /** Prints a row of Markdown for each figure: its coverage with 80 events, and with 400. */
  static void print() {
    Random random = new Random(2029);
    List<List<Studies.Figures>> results =
        Stream.of(80, 400)
            .map(
                events ->
                    Stream.generate(
                            () -> draw(random, (int) (events / mean(1, 1, 1))).analyse(WORDS))
                        .limit(STUDIES)
                        .toList())
            .toList();
    truths()
        .forEach(
            (column, truth) -> {
              System.out.print("| `" + column + "` |");
              for (List<Studies.Figures> studies : results) {
                System.out.printf(
                    Locale.ROOT,
                    " %.1f |",
                    100.0
                        * studies.stream()
                            .filter(
                                found ->
                                    found.get(1, column + "_lower") <= truth
                                        && truth <= found.get(1, column + "_upper"))
                            .count()
                        / STUDIES);
              }
              System.out.println();
            });
  }

  public static void main(String[] args) {
    print();
  }
}
