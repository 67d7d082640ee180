package org.pafkit.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.pafkit.Interval;
import org.pafkit.RefusedException;
import org.pafkit.internal.numerics.Cores;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.study.StudyAnalysis;
import org.pafkit.testing.Tables;

/**
 * Simulated studies of every design. The truth is the fraction in a million simulated people whose
 * risks are known with and without the exposure, and owes nothing to the estimators.
 */
final class CohortCoverage {
  private static final int STUDIES = Integer.getInteger("pafkit.studies", 2000);
  private static final double RATIO = Math.log(2.5);
  private static final double TIME = 0.8;
  private static final String HEADER = "x,z,y,t,e,s,w,c,v,m,i";

  /** How the outcome arises, and what its fraction is a fraction of. */
  private enum World {
    RISK,
    LOG_RISK,
    RATE,
    STRATA,
    LATE,
    LATE_RATE,
    BY_THEN,
    COMPETING,
    MEASURED,
    PRODUCT
  }

  /** How a study is drawn from the population. */
  private enum Draw {
    COHORT,
    CASE_CONTROL,
    PAIRS,
    SURVEY,
    CLUSTERS,
    HALVES,
    IMPUTED
  }

  private record Design(String flags, World world, Draw draw) {}

  private static final String COX = "--model cox --time t";

  private static final List<Design> DESIGNS =
      List.of(
          new Design("--model logistic", World.RISK, Draw.COHORT),
          new Design("--model logistic --limits ratio", World.RISK, Draw.COHORT),
          new Design("--model risk-ratio", World.LOG_RISK, Draw.COHORT),
          new Design("--model poisson --time t", World.RATE, Draw.COHORT),
          new Design(COX, World.RATE, Draw.COHORT),
          new Design(COX + " --limits ratio", World.RATE, Draw.COHORT),
          new Design(COX + " --strata s", World.STRATA, Draw.COHORT),
          new Design(COX + " --entry e", World.LATE, Draw.COHORT),
          new Design(COX + " --at 0.8", World.BY_THEN, Draw.COHORT),
          new Design(COX + " --at 0.8 --event 1 --competing 2", World.COMPETING, Draw.COHORT),
          new Design("--model case-control", World.LOG_RISK, Draw.CASE_CONTROL),
          new Design("--model case-control --match m", World.LOG_RISK, Draw.PAIRS),
          new Design(
              "--model logistic --survey-weight w --survey-strata s --cluster c",
              World.RISK,
              Draw.SURVEY),
          new Design(
              COX + " --survey-weight w --survey-strata s --cluster c", World.RATE, Draw.SURVEY),
          new Design("--model logistic --measured v<=0 --spline v", World.MEASURED, Draw.COHORT),
          new Design("--model logistic --interaction x:z", World.PRODUCT, Draw.COHORT),
          new Design("--model logistic --imputation i", World.RISK, Draw.IMPUTED),
          new Design("--model logistic --cluster c", World.RISK, Draw.CLUSTERS),
          new Design("--model poisson --time t --entry e", World.LATE_RATE, Draw.COHORT),
          new Design("--model logistic --by m", World.RISK, Draw.HALVES));

  private final Random random = new Random(2027);
  private final Design design;
  private final double cut;
  private final int events;
  private final double baseline;

  private CohortCoverage(Design design, double prevalence, int events) {
    this.design = design;
    this.events = events;
    cut = NormalDistribution.of(0, 1).inverseSurvivalProbability(prevalence);
    baseline =
        design.draw() == Draw.CASE_CONTROL || design.draw() == Draw.PAIRS
            ? -6
            : design.world() == World.LOG_RISK ? -3.6 : -3;
  }

  /**
   * Prints a row of Markdown for each design whose flags match: bias in points and coverage, in
   * each setting.
   */
  static void print(String pattern) {
    List<Design> designs =
        DESIGNS.stream().filter(design -> design.flags().matches(pattern)).toList();
    double[][] settings = {{0.3, 400}, {0.02, 400}, {0.9, 400}, {0.3, 50}};
    Cores.map(
            designs.size(),
            Cores.count(),
            d ->
                "| `"
                    + designs.get(d).flags().replace("--model ", "").replace(" --time t", "")
                    + "` | "
                    + Arrays.stream(settings)
                        .map(
                            setting ->
                                new CohortCoverage(designs.get(d), setting[0], (int) setting[1])
                                    .run())
                        .collect(Collectors.joining(" | "))
                    + " |")
        .forEach(System.out::println);
  }

  private final class Person {
    final double z;
    final double x;
    final int stratum;
    final double v = random.nextGaussian();

    /** Takes what this person shares with a cluster, or with a matched set. */
    Person(double shared) {
      z = 0.6 * shared + 0.8 * random.nextGaussian();
      double tendency =
          0.5 * shared + 0.3 * (z - 0.6 * shared) / 0.8 + Math.sqrt(0.66) * random.nextGaussian();
      x = tendency > cut ? 1 : 0;
      stratum = tendency + random.nextGaussian() > cut ? 1 : 0;
    }

    double predictor(boolean exposed) {
      double e = exposed ? x : 0;
      return baseline
          + RATIO * e
          + 0.4 * z
          + switch (design.world()) {
            case STRATA -> Math.log(10) * (stratum - 0.8);
            case PRODUCT -> 0.3 * e * z;
            case MEASURED -> 0.4 * (exposed ? v : Math.min(v, 0));
            default -> 0;
          };
    }

    double rival(boolean exposed) {
      return design.world() == World.COMPETING
          ? 0.3 * Math.exp(0.5 * (exposed ? x : 0) + 0.3 * z)
          : 0;
    }

    /** The row: x, z, y, t, e, s, w, c, v, m, i. Hazards rise with time, but for a plain rate. */
    double[] row() {
      double[] row = {x, z, 0, 1, 0, stratum, 1, 0, v, 0, 0};
      if (!design.flags().contains("--time")) {
        row[2] = random.nextDouble() < cases(true, row) ? 1 : 0;
        return row;
      }
      double own = Math.exp(predictor(true));
      double power = design.world() == World.RATE || design.world() == World.LATE_RATE ? 1 : 2;
      row[4] = design.flags().contains("--entry") ? random.nextDouble(0.45) : 0;
      double onset =
          Math.pow(
              Math.pow(row[4], power) + random.nextExponential() / (own + rival(true)), 1 / power);
      double end = random.nextDouble(0.5, 1.5);
      row[3] = Math.min(onset, end);
      row[2] = onset > end ? 0 : random.nextDouble() * (own + rival(true)) < own ? 1 : 2;
      return row;
    }

    /** The cases to be expected of this person: by the time in question, or in the time at risk. */
    double cases(boolean exposed, double[] row) {
      double own = Math.exp(predictor(exposed));
      return switch (design.world()) {
        case RISK, MEASURED, PRODUCT -> own / (1 + own);
        case LOG_RISK -> own;
        case RATE, LATE_RATE -> own * (row[3] - row[4]);
        case STRATA, LATE -> own * (row[3] * row[3] - row[4] * row[4]);
        case BY_THEN, COMPETING ->
            own / (own + rival(exposed)) * -Math.expm1(-(own + rival(exposed)) * TIME * TIME);
      };
    }
  }

  private Person person() {
    return new Person(random.nextGaussian());
  }

  private String run() {
    double[] sums = new double[3];
    int people = 1_000_000;
    for (int i = 0; i < people; i++) {
      Person person = person();
      double[] row = person.row();
      sums[0] += person.cases(true, row);
      sums[1] += person.cases(false, row);
      sums[2] += row[2] == 1 ? 1 : 0;
    }
    double truth = 1 - sums[1] / sums[0];
    Choices choices =
        Choices.among(StudyAnalysis.OPTIONS)
            .withWords(design.flags() + " --outcome y --factor x --adjust z");
    int covered = 0;
    int answered = 0;
    double sum = 0;
    for (int study = 0; study < STUDIES; study++) {
      try {
        Interval found =
            StudyAnalysis.of(
                    Tables.of(HEADER, draw((int) (events / sums[2] * people))),
                    choices,
                    stage -> {})
                .parts()
                .get(0)
                .all();
        covered += found.lower() <= truth && truth <= found.upper() ? 1 : 0;
        sum += found.estimate();
        answered++;
      } catch (RefusedException e) {
        // A refusal gives no wrong number, and is counted apart.
      }
    }
    return String.format(
            Locale.ROOT, "%+.1f, %.1f", 100 * (sum / answered - truth), 100.0 * covered / answered)
        + (answered < 0.99 * STUDIES
            ? " (" + Math.round(100.0 - 100.0 * answered / STUDIES) + "% refused)"
            : "");
  }

  private List<double[]> draw(int size) {
    List<double[]> rows = new ArrayList<>();
    switch (design.draw()) {
      case COHORT -> Stream.generate(() -> person().row()).limit(size).forEach(rows::add);
      case CASE_CONTROL, PAIRS -> {
        for (int set = 0; set < events; set++) {
          set(set, rows);
        }
      }
      case HALVES -> {
        for (int i = 0; i < 2 * size; i++) {
          rows.add(person().row());
          rows.get(i)[9] = i % 2;
        }
      }
      case SURVEY, CLUSTERS -> {
        for (int cluster = 0; cluster < 60; cluster++) {
          cluster(cluster, size / (design.draw() == Draw.SURVEY ? 45 : 60), rows);
        }
      }
      case IMPUTED -> impute(Stream.generate(() -> person().row()).limit(size).toList(), rows);
    }
    return rows;
  }

  /** A case, drawn in proportion to its risk, and two controls that may share its background. */
  private void set(int number, List<double[]> rows) {
    double shared;
    Person ill;
    do {
      shared = random.nextGaussian();
      ill = new Person(shared);
    } while (random.nextDouble() * 12 > Math.exp(ill.predictor(true) - baseline));
    for (int k = 0; k < 3; k++) {
      double[] row =
          (k == 0 ? ill : design.draw() == Draw.PAIRS ? new Person(shared) : person()).row();
      row[2] = k == 0 ? 1 : 0;
      row[9] = number;
      rows.add(row);
    }
  }

  /** Ten strata of six clusters, of which a survey samples only half of those with a low z. */
  private void cluster(int number, int size, List<double[]> rows) {
    double shared = random.nextGaussian();
    for (int i = 0; i < size; i++) {
      double[] row = new Person(0.4 * shared + Math.sqrt(0.84) * random.nextGaussian()).row();
      row[5] = number % 10;
      row[6] = design.draw() == Draw.SURVEY && row[1] < 0 ? 2 : 1;
      row[7] = number;
      if (row[6] == 1 || random.nextBoolean()) {
        rows.add(row);
      }
    }
  }

  /**
   * A fifth of the exposures are lost, and drawn five times from like rows by the Bayesian
   * bootstrap's approximation.
   */
  private void impute(List<double[]> whole, List<double[]> rows) {
    Function<double[], Integer> kind =
        row -> 10 * (int) row[2] + (int) Math.max(0, Math.min(3, Math.floor(1.5 * row[1] + 1.6)));
    Map<Integer, List<double[]>> known =
        whole.stream().skip(whole.size() / 5).collect(Collectors.groupingBy(kind));
    for (int set = 1; set <= 5; set++) {
      Map<Integer, List<double[]>> donors = new TreeMap<>();
      new TreeMap<>(known)
          .forEach(
              (key, like) ->
                  donors.put(
                      key, random.ints(like.size(), 0, like.size()).mapToObj(like::get).toList()));
      for (int i = 0; i < whole.size(); i++) {
        double[] row = whole.get(i).clone();
        List<double[]> like = donors.getOrDefault(kind.apply(row), List.of(row));
        row[0] = i < whole.size() / 5 ? like.get(random.nextInt(like.size()))[0] : row[0];
        row[10] = set;
        rows.add(row);
      }
    }
  }

  public static void main(String[] args) {
    print(args.length > 0 ? args[0] : ".*");
  }
}
