package org.pafkit.internal.burden;

import static org.pafkit.internal.burden.Assessment.Slot.ALL;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pafkit.internal.Cores;
import org.pafkit.internal.burden.Assessment.Slot;
import org.pafkit.internal.burden.Assessment.Stratum;
import org.pafkit.internal.text.Message;

/**
 * The Monte Carlo limits of every row that has an uncertain input. All the draws of all the rows
 * would not fit in memory, so it sweeps twice: a factor at a time for single factors, and a disease
 * at a time for all factors together. Every sum is made in one fixed order, whatever the threads.
 */
final class Simulation {
  private final Assessment assessment;
  private final Burden.Settings settings;
  private final Consumer<Message> progress;
  private final Map<Slot, Tails> limits = new ConcurrentHashMap<>();
  private final long memory = Runtime.getRuntime().maxMemory();

  /** Draws of attributable cases that are being added up. */
  private final class Total {
    final double[] draws = new double[settings.draws()];
    boolean uncertain;

    void add(double cases, double[] fractions, boolean varies) {
      Simulation.add(draws, cases, fractions);
      uncertain |= varies;
    }

    void add(Total other) {
      add(1, other.draws, other.uncertain);
    }

    void report(int group, int disease, int factor) {
      Simulation.this.report(new Slot(group, disease, factor), draws, uncertain);
    }
  }

  Simulation(Assessment assessment, Burden.Settings settings, Consumer<Message> progress) {
    this.assessment = assessment;
    this.settings = settings;
    this.progress = progress;
  }

  Map<Slot, Tails> run() {
    if (assessment.strata().stream().anyMatch(Simulation::isUncertain)) {
      var unused = Cores.map(assessment.factors().size(), settings.threads(), this::oneFactor);
      allFactors();
    }
    return limits;
  }

  private int oneFactor(int factor) {
    progress.accept(Message.of("burden.stage.factor", factor + 1, assessment.factors().size()));
    Draws inputs = new Draws(settings, memory / 4 / settings.threads());
    RiskDraws risks = new RiskDraws(assessment, inputs, inputs);
    Map<Integer, Total> byDisease = new TreeMap<>();
    double[] pafs = new double[settings.draws()];
    List<Stratum> strata =
        assessment.strata().stream()
            .filter(stratum -> stratum.risks().containsKey(factor))
            .toList();
    Total group = new Total();
    for (int s = 0; s < strata.size(); s++) {
      Stratum stratum = strata.get(s);
      boolean varies = Objects.requireNonNull(stratum.risks().get(factor)).isUncertain();
      risks.fill(stratum, factor, pafs);
      report(new Slot(stratum.group(), stratum.disease(), factor), pafs, varies);
      group.add(stratum.cases(), pafs, varies);
      byDisease
          .computeIfAbsent(stratum.disease(), unused -> new Total())
          .add(stratum.cases(), pafs, varies);
      if (s == strata.size() - 1 || strata.get(s + 1).group() != stratum.group()) {
        group.report(stratum.group(), ALL, factor);
        group = new Total();
      }
    }
    Total whole = new Total();
    byDisease.forEach(
        (disease, total) -> {
          total.report(ALL, disease, factor);
          whole.add(total);
        });
    whole.report(ALL, ALL, factor);
    return factor;
  }

  private void allFactors() {
    Draws prevalences = new Draws(settings, memory / 4);
    List<Total> byGroup = Stream.generate(Total::new).limit(assessment.groups().size()).toList();
    Total whole = new Total();
    assessment.strata().stream()
        .collect(Collectors.groupingBy(Stratum::disease, TreeMap::new, Collectors.toList()))
        .forEach(
            (disease, strata) -> {
              progress.accept(
                  Message.of("burden.stage.disease", disease + 1, assessment.diseases().size()));
              RiskDraws risks =
                  new RiskDraws(assessment, new Draws(settings, memory / 8), prevalences);
              List<double[]> joint =
                  Cores.map(strata.size(), settings.threads(), s -> joint(risks, strata.get(s)));
              Total total = new Total();
              for (int s = 0; s < strata.size(); s++) {
                Stratum stratum = strata.get(s);
                total.add(stratum.cases(), joint.get(s), isUncertain(stratum));
                byGroup
                    .get(stratum.group())
                    .add(stratum.cases(), joint.get(s), isUncertain(stratum));
              }
              total.report(ALL, disease, ALL);
              whole.add(total);
            });
    for (int group = 0; group < byGroup.size(); group++) {
      byGroup.get(group).report(group, ALL, ALL);
    }
    whole.report(ALL, ALL, ALL);
  }

  private double[] joint(RiskDraws risks, Stratum stratum) {
    double[] joint = new double[settings.draws()];
    double[] pafs = new double[settings.draws()];
    for (int factor : stratum.risks().keySet()) {
      risks.fill(stratum, factor, pafs);
      combine(joint, pafs);
    }
    report(new Slot(stratum.group(), stratum.disease(), ALL), joint, isUncertain(stratum));
    return joint;
  }

  private void report(Slot slot, double[] draws, boolean uncertain) {
    if (uncertain) {
      limits.put(slot, Tails.of(draws));
    }
  }

  private static boolean isUncertain(Stratum stratum) {
    return stratum.risks().values().stream().anyMatch(Risk::isUncertain);
  }

  private static void combine(double[] joint, double[] pafs) {
    for (int i = 0; i < joint.length; i++) {
      joint[i] += pafs[i] * (1 - joint[i]);
    }
  }

  static void add(double[] sums, double weight, double[] values) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += weight * values[i];
    }
  }
}
