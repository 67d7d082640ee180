package org.pafkit.internal.burden.simulation;

import static org.pafkit.internal.burden.model.Assessment.Slot.ALL;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.pafkit.internal.burden.model.Assessment;
import org.pafkit.internal.burden.model.Assessment.Slot;
import org.pafkit.internal.burden.model.Assessment.Stratum;
import org.pafkit.internal.burden.options.BurdenSettings;
import org.pafkit.internal.numerics.Cores;
import org.pafkit.internal.text.Message;

/**
 * The Monte Carlo limits of every row that has an uncertain input. All the draws of all the rows
 * would not fit in memory, so it sweeps once for each factor and once for all together. A sweep
 * goes through the groups or the diseases, whichever are more, and holds the margins of the others.
 * Every sum is made in one fixed order, whatever the threads.
 */
public final class Simulation {
  /** The strata whose draws are held at a time. */
  private static final int BATCH = 64;

  private final Assessment assessment;
  private final BurdenSettings settings;
  private final Consumer<Message> progress;
  private final Map<Slot, Percentiles> limits = new ConcurrentHashMap<>();
  private final RiskDraws risks;
  private final boolean byGroup;

  public Simulation(Assessment assessment, BurdenSettings settings, Consumer<Message> progress) {
    this.assessment = assessment;
    this.settings = settings;
    this.progress = progress;
    risks = new RiskDraws(assessment, new Draws(settings), settings.draws());
    byGroup = assessment.groups().size() >= assessment.diseases().size();
  }

  public Map<Slot, Percentiles> run() {
    List<Stratum> strata =
        assessment.strata().stream().sorted(Comparator.comparingInt(this::outer)).toList();
    int factors = assessment.factors().size();
    var unused =
        Cores.map(
            factors,
            settings.threads(),
            factor -> {
              progress.accept(Message.of("burden.stage.factor", factor + 1, factors));
              sweep(
                  strata.stream().filter(stratum -> stratum.risks().containsKey(factor)).toList(),
                  factor,
                  factors == 1 ? settings.threads() : 1);
              return factor;
            });
    if (factors == 1) {
      Map.copyOf(limits).forEach((slot, tails) -> limits.put(slot.whole(), tails));
    } else {
      progress.accept(Message.of("burden.stage.joint"));
      sweep(strata, ALL, settings.threads());
    }
    return limits;
  }

  private int outer(Stratum stratum) {
    return byGroup ? stratum.group() : stratum.disease();
  }

  private void sweep(List<Stratum> strata, int factor, int threads) {
    Map<Integer, DrawSum> held = new TreeMap<>();
    DrawSum running = new DrawSum();
    List<Drawn> batch = List.of();
    for (int s = 0; s < strata.size(); s++) {
      if (s % BATCH == 0) {
        int first = s;
        batch =
            Cores.map(
                Math.min(BATCH, strata.size() - s),
                threads,
                i -> drawn(strata.get(first + i), factor));
      }
      Stratum stratum = strata.get(s);
      running.add(stratum.cases(), batch.get(s % BATCH));
      held.computeIfAbsent(byGroup ? stratum.disease() : stratum.group(), unused -> new DrawSum())
          .add(stratum.cases(), batch.get(s % BATCH));
      if (s == strata.size() - 1 || outer(strata.get(s + 1)) != outer(stratum)) {
        report(margin(byGroup, outer(stratum), factor), running.sum());
        running = new DrawSum();
      }
    }
    DrawSum whole = new DrawSum();
    held.forEach(
        (inner, total) -> {
          Drawn sum = total.sum();
          report(margin(!byGroup, inner, factor), sum);
          whole.add(1, sum);
        });
    report(new Slot(ALL, ALL, factor), whole.sum());
  }

  private static Slot margin(boolean ofGroup, int place, int factor) {
    return ofGroup ? new Slot(place, ALL, factor) : new Slot(ALL, place, factor);
  }

  private Drawn drawn(Stratum stratum, int factor) {
    Drawn fractions = factor == ALL ? risks.joint(stratum) : risks.of(stratum, factor);
    report(new Slot(stratum.group(), stratum.disease(), factor), fractions);
    return fractions;
  }

  private void report(Slot slot, Drawn drawn) {
    if (!drawn.isExact()) {
      limits.put(slot, drawn.tails());
    }
  }
}
