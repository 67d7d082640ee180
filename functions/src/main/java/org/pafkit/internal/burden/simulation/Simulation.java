package org.pafkit.internal.burden.simulation;

import static org.pafkit.internal.burden.model.Assessment.Slot.ALL;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.pafkit.internal.burden.model.AgeStructure;
import org.pafkit.internal.burden.model.Assessment;
import org.pafkit.internal.burden.model.Assessment.Slot;
import org.pafkit.internal.burden.model.Assessment.Stratum;
import org.pafkit.internal.burden.options.BurdenOptions;
import org.pafkit.internal.burden.options.BurdenSettings;
import org.pafkit.internal.numerics.Cores;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/**
 * The Monte Carlo limits of every row that has an uncertain input. All the draws of all the rows
 * would not fit in memory, so it sweeps once for each factor and once for all together, and again
 * for a scenario. A sweep goes through the groups and holds the diseases' margins, or the other way
 * round if that takes less room. Every sum is made in one fixed order, whatever the threads.
 */
public final class Simulation {
  /** The strata whose draws are held at a time. */
  private static final int BATCH = 64;

  private final Assessment assessment;
  private final BurdenSettings settings;
  private final Map<Quantity, Map<Slot, Percentiles>> limits = new EnumMap<>(Quantity.class);
  private final RiskDraws risks;
  private final boolean byGroup;

  /** Draws, unless the settings ask for no limits. */
  public Simulation(Assessment assessment, BurdenSettings settings, Consumer<Message> progress) {
    this.assessment = assessment;
    this.settings = settings;
    risks = new RiskDraws(assessment, settings);
    byGroup =
        (long) assessment.groups().size() * Margin.size(assessment.ages(), false)
            >= (long) assessment.diseases().size() * Margin.size(assessment.ages(), true);
    for (Quantity quantity : Quantity.values()) {
      limits.put(quantity, new ConcurrentHashMap<>());
    }
    if (settings.draws() > 0) {
      run(Quantity.ATTRIBUTABLE, progress);
      if (assessment.scenario()) {
        run(Quantity.AVOIDABLE, progress);
      }
    }
  }

  /** {@link Percentiles#NONE} where nothing is uncertain. */
  public Percentiles limits(Quantity quantity, Slot slot) {
    return limits(quantity).getOrDefault(slot, Percentiles.NONE);
  }

  private Map<Slot, Percentiles> limits(Quantity quantity) {
    return Objects.requireNonNull(limits.get(quantity));
  }

  public List<Note> notes() {
    List<String> cancelling = risks.cancelling();
    return cancelling.isEmpty()
        ? List.of()
        : List.of(
            Note.warning(
                    "correlation",
                    "burden.cancel",
                    Message.quoted(cancelling),
                    settings.correlation().orElseThrow())
                .about(BurdenOptions.CORRELATION.concern()));
  }

  private void run(Quantity quantity, Consumer<Message> progress) {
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
                  quantity,
                  strata.stream().filter(stratum -> stratum.risks().containsKey(factor)).toList(),
                  factor,
                  factors == 1 ? settings.threads() : 1);
              return factor;
            });
    if (factors == 1 && strata.stream().allMatch(stratum -> stratum.communalities().isEmpty())) {
      limits
          .values()
          .forEach(own -> Map.copyOf(own).forEach((slot, tails) -> own.put(slot.whole(), tails)));
    } else {
      progress.accept(Message.of("burden.stage.joint"));
      sweep(quantity, strata, ALL, settings.threads());
    }
  }

  private int outer(Stratum stratum) {
    return byGroup ? stratum.group() : stratum.disease();
  }

  private void sweep(Quantity quantity, List<Stratum> strata, int factor, int threads) {
    AgeStructure ages = quantity == Quantity.ATTRIBUTABLE ? assessment.ages() : AgeStructure.NONE;
    Map<Integer, Margin> held = new TreeMap<>();
    Margin running = new Margin(ages, !byGroup);
    Margin whole = new Margin(ages, true);
    List<Drawn> batch = List.of();
    for (int s = 0; s < strata.size(); s++) {
      if (s % BATCH == 0) {
        int first = s;
        batch =
            Cores.map(
                Math.min(BATCH, strata.size() - s),
                threads,
                i -> drawn(quantity, strata.get(first + i), factor));
      }
      Stratum stratum = strata.get(s);
      running.add(stratum, batch.get(s % BATCH));
      held.computeIfAbsent(
              byGroup ? stratum.disease() : stratum.group(), unused -> new Margin(ages, byGroup))
          .add(stratum, batch.get(s % BATCH));
      if (s == strata.size() - 1 || outer(strata.get(s + 1)) != outer(stratum)) {
        finish(quantity, margin(byGroup, outer(stratum), factor), running, whole);
        running = new Margin(ages, !byGroup);
      }
    }
    held.forEach(
        (inner, margin) -> finish(quantity, margin(!byGroup, inner, factor), margin, whole));
    report(quantity, new Slot(ALL, ALL, factor), whole);
  }

  private static Slot margin(boolean ofGroup, int place, int factor) {
    return ofGroup ? new Slot(place, ALL, factor) : new Slot(ALL, place, factor);
  }

  /** The whole is the sum of the diseases. */
  private void finish(Quantity quantity, Slot slot, Margin margin, Margin whole) {
    report(quantity, slot, margin);
    if (slot.group() == ALL) {
      whole.add(margin);
    }
  }

  private Drawn drawn(Quantity quantity, Stratum stratum, int factor) {
    boolean scenario = quantity == Quantity.AVOIDABLE;
    Drawn fractions =
        factor == ALL ? risks.joint(stratum, scenario) : risks.of(stratum, factor, scenario);
    keep(quantity, new Slot(stratum.group(), stratum.disease(), factor), fractions.tails());
    return fractions;
  }

  private void report(Quantity quantity, Slot slot, Margin margin) {
    margin.report(quantity, settings.draws(), (own, tails) -> keep(own, slot, tails));
  }

  private void keep(Quantity quantity, Slot slot, Percentiles tails) {
    if (!Double.isNaN(tails.lower())) {
      limits(quantity).put(slot, tails);
    }
  }
}
