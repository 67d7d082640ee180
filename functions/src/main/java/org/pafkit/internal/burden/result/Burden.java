package org.pafkit.internal.burden.result;

import static org.pafkit.internal.burden.model.Assessment.Slot.ALL;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pafkit.Interval;
import org.pafkit.RefusedException;
import org.pafkit.internal.burden.model.AgeStructure;
import org.pafkit.internal.burden.model.Assessment;
import org.pafkit.internal.burden.model.Assessment.Slot;
import org.pafkit.internal.burden.model.Assessment.Stratum;
import org.pafkit.internal.burden.model.Risk;
import org.pafkit.internal.burden.options.BurdenSettings;
import org.pafkit.internal.burden.simulation.Percentiles;
import org.pafkit.internal.burden.simulation.Quantity;
import org.pafkit.internal.burden.simulation.Simulation;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;
import org.pafkit.joint.Joint;

/**
 * The results: levels combine as PAF_LEVELS, factors as PAF_JOINT, and diseases and groups by
 * adding cases.
 */
public final class Burden {

  /**
   * A row. What it does not have is NaN: limits without an uncertain input, the fraction of a
   * margin without cases, a share for all factors, and avoidable cases without a scenario.
   */
  public record Row(
      Slot slot,
      double cases,
      double paf,
      double lower,
      double upper,
      double attributable,
      double share,
      double avoidable) {
    public Interval attributableCases() {
      return new Interval(attributable, lower * cases, upper * cases);
    }
  }

  private static final class Sums {
    double cases;
    double attributable;
    double share;
    double avoidable;
    double paf = Double.NaN;
    double yearsLost;
    double standardised;
    double standardisedCases;
    double[] byAge = NO_BANDS;
  }

  private static final double[] NO_BANDS = {};
  private static final Interval NONE = new Interval(Double.NaN, Double.NaN, Double.NaN);

  private final Assessment assessment;
  private final Map<Slot, Row> rows = new LinkedHashMap<>();
  private final Map<Slot, Sums> sums = new HashMap<>();
  private final BurdenSettings settings;
  private final Simulation simulation;
  private final double population;

  public Burden(Assessment assessment, BurdenSettings settings, Consumer<Message> progress) {
    this.assessment = assessment;
    this.settings = settings;
    population = assessment.populations().stream().mapToDouble(people -> people).sum();
    assessment.strata().forEach(this::addUp);
    simulation = new Simulation(assessment, settings, progress);
    Comparator<Slot> order =
        Comparator.comparing(Slot::group, Integer::compareUnsigned)
            .thenComparing(Slot::disease, Integer::compareUnsigned)
            .thenComparing(Slot::factor, Integer::compareUnsigned);
    for (Slot slot : sums.keySet().stream().sorted(order).toList()) {
      Sums sum = sums(slot);
      double cases = sums(slot.whole()).cases;
      // A stratum's draws are fractions, and a margin's are cases.
      double divisor = slot.isMargin() ? cases : 1;
      Percentiles tails = simulation.limits(Quantity.ATTRIBUTABLE, slot);
      rows.put(
          slot,
          new Row(
              slot,
              cases,
              slot.isMargin() ? sum.attributable / cases : sum.paf,
              tails.lower() / divisor,
              tails.upper() / divisor,
              Check.result(sum.attributable),
              slot.factor() == ALL ? Double.NaN : sum.share,
              assessment.scenario()
                  ? Check.result(sum.avoidable) * settings.reached()
                  : Double.NaN));
    }
  }

  private void addUp(Stratum stratum) {
    double[] pafs = new double[stratum.risks().size()];
    double[] pifs = new double[pafs.length];
    double[] ownPafs = new double[pafs.length];
    double[] ownPifs = new double[pafs.length];
    int i = 0;
    for (Map.Entry<Integer, Risk> factor : stratum.risks().entrySet()) {
      pafs[i] = factor.getValue().paf();
      pifs[i] = factor.getValue().pif();
      ownPafs[i] = stratum.uniqueness(factor.getKey()) * pafs[i];
      ownPifs[i] = stratum.uniqueness(factor.getKey()) * pifs[i];
      i++;
    }
    double joint = Joint.paf(ownPafs);
    double[] shares =
        settings.shares() == BurdenSettings.Shares.SHAPLEY
            ? Joint.shapleyShares(ownPafs)
            : Joint.proportionalShares(pafs, joint);
    i = 0;
    for (int factor : stratum.risks().keySet()) {
      add(stratum, factor, pafs[i], shares[i], pifs[i++]);
    }
    add(stratum, ALL, joint, 0, Joint.paf(ownPifs));
  }

  private void add(Stratum stratum, int factor, double paf, double share, double pif) {
    AgeStructure ages = assessment.ages();
    double yearsLost = ages.yearsLost(stratum);
    double weight = ages.standardWeight(stratum.group());
    for (Slot slot : new Slot(stratum.group(), stratum.disease(), factor).withMargins()) {
      Sums sum = sums.computeIfAbsent(slot, unused -> new Sums());
      sum.cases += stratum.cases();
      sum.attributable += paf * stratum.cases();
      sum.share += share * stratum.cases();
      sum.avoidable += pif * stratum.cases();
      sum.paf = paf;
      sum.yearsLost += paf * stratum.cases() * yearsLost;
      sum.standardised += paf * stratum.cases() * weight;
      sum.standardisedCases += stratum.cases() * weight;
      if (slot.group() == ALL && ages.own().isPresent()) {
        sum.byAge = sum.byAge.length == 0 ? new double[ages.own().get().bands().size()] : sum.byAge;
        sum.byAge[ages.lifeBands().get(stratum.group())] += paf * stratum.cases();
      }
    }
  }

  private Sums sums(Slot slot) {
    return Objects.requireNonNull(sums.get(slot));
  }

  private Interval limited(double estimate, Quantity quantity, Slot slot, double scale) {
    Percentiles tails = simulation.limits(quantity, slot);
    return new Interval(estimate, tails.lower() * scale, tails.upper() * scale);
  }

  private static Interval times(Interval interval, double scale) {
    return new Interval(
        interval.estimate() * scale, interval.lower() * scale, interval.upper() * scale);
  }

  /**
   * The cases that the scenario avoids. Like the figures below, it is NaN where it does not apply.
   */
  public Interval avoidable(Row row) {
    return limited(
        row.avoidable,
        Quantity.AVOIDABLE,
        row.slot,
        settings.reached() * (row.slot.isMargin() ? 1 : row.cases));
  }

  /** The attributable cases per 100,000. */
  public Interval rate(Row row) {
    return hasPopulation()
        ? times(row.attributableCases(), AgeStructure.RATE / population(row.slot.group()))
        : NONE;
  }

  public Interval standardisedRate(Row row) {
    return assessment.ages().isStandardised() && row.slot.group() == ALL
        ? limited(sums(row.slot).standardised, Quantity.STANDARDISED_RATE, row.slot, 1)
        : NONE;
  }

  /** The standardised rate over that of all the row's cases. */
  public Interval standardisedPaf(Row row) {
    double all = sums(row.slot.whole()).standardisedCases;
    return all > 0 ? times(standardisedRate(row), 1 / all) : NONE;
  }

  public Interval yearsLost(Row row) {
    Slot slot = row.slot;
    if (!assessment.ages().hasYearsLost()) {
      return NONE;
    }
    return slot.isMargin()
        ? limited(sums(slot).yearsLost, Quantity.YEARS_LOST, slot, 1)
        : times(
            row.attributableCases(), assessment.ages().yearsLost().getOrDefault(slot.whole(), 0.0));
  }

  /** At the first age of the groups' own life table. */
  public double lifeExpectancy(Row row) {
    return row.slot.group() == ALL
        ? assessment.ages().own().map(table -> table.expectancy(0)).orElse(Double.NaN)
        : Double.NaN;
  }

  /** What that would gain without the row's attributable deaths. */
  public Interval lifeGain(Row row) {
    double[] removed = sums(row.slot).byAge;
    try {
      return removed.length == 0
          ? NONE
          : limited(
              assessment.ages().own().orElseThrow().gain(removed, 0),
              Quantity.LIFE_GAIN,
              row.slot,
              1);
    } catch (RefusedException endless) {
      return NONE;
    }
  }

  /** What is to be said of the figures. */
  public List<Note> notes() {
    List<Note> notes = new ArrayList<>(simulation.notes());
    if (settings.shares() == BurdenSettings.Shares.PROPORTIONAL
        || assessment.strata().stream().anyMatch(stratum -> !stratum.communalities().isEmpty())) {
      notes.add(Note.remark("burden.convention"));
    }
    if (assessment.ages().own().isPresent()) {
      List<Row> endless =
          rows().stream()
              .filter(row -> row.slot.group() == ALL)
              .filter(
                  row ->
                      Double.isNaN(lifeGain(row).estimate())
                          || Double.isNaN(lifeGain(row).upper())
                              != Double.isNaN(yearsLost(row).upper()))
              .toList();
      if (!endless.isEmpty()) {
        notes.add(
            Note.remark(
                "burden.life.endless",
                Message.quoted(
                    endless.stream()
                        .map(row -> String.join(", ", labels(row.slot, "All").subList(1, 3)))
                        .toList())));
      }
    }
    return notes;
  }

  public boolean hasPopulation() {
    return !assessment.populations().isEmpty();
  }

  /** Of a group, or of all. */
  public double population(int group) {
    return !hasPopulation()
        ? Double.NaN
        : group == ALL ? population : assessment.populations().get(group);
  }

  public Assessment assessment() {
    return assessment;
  }

  /** Every row, with each margin after what it spans. */
  public Collection<Row> rows() {
    return rows.values();
  }

  public Row row(Slot slot) {
    return Objects.requireNonNull(rows.get(slot));
  }

  /**
   * The factors of a disease, or of all, over all groups, from the most attributable cases down.
   */
  public List<Row> ranked(int disease) {
    return IntStream.range(0, assessment.factors().size())
        .mapToObj(factor -> rows.get(new Slot(ALL, disease, factor)))
        .filter(Objects::nonNull)
        .sorted(Comparator.comparingDouble(row -> -row.attributable()))
        .toList();
  }

  /**
   * Whether the input names its groups. If not, its one group and the margin over it are the same
   * rows.
   */
  public boolean hasGroups() {
    return !assessment.groups().equals(List.of(""));
  }

  /** A row's group, disease and factor, with the given word for a margin. */
  public List<String> labels(Slot slot, String all) {
    return List.of(
        slot.group() == ALL || !hasGroups() ? all : assessment.groups().get(slot.group()),
        slot.disease() == ALL ? all : assessment.diseases().get(slot.disease()),
        slot.factor() == ALL ? all : assessment.factors().get(slot.factor()));
  }

  /** The rows of the CSV, in which a table without groups has only the margin over them. */
  public List<Row> listed() {
    return rows().stream().filter(row -> hasGroups() || row.slot().group() == ALL).toList();
  }
}
