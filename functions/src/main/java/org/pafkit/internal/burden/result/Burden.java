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
import org.pafkit.internal.burden.model.Assessment;
import org.pafkit.internal.burden.model.Assessment.Slot;
import org.pafkit.internal.burden.model.Assessment.Stratum;
import org.pafkit.internal.burden.model.Risk;
import org.pafkit.internal.burden.options.BurdenSettings;
import org.pafkit.internal.burden.simulation.Percentiles;
import org.pafkit.internal.burden.simulation.Simulation;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.text.Message;
import org.pafkit.joint.Joint;

/**
 * The results: levels combine as PAF_LEVELS, factors as PAF_JOINT, and diseases and groups by
 * adding cases.
 */
public final class Burden {
  public static final List<String> HEADER =
      List.of(
          "group",
          "disease",
          "factor",
          "cases",
          "paf",
          "paf_lower",
          "paf_upper",
          "attributable",
          "attributable_lower",
          "attributable_upper",
          "share",
          "avoidable");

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
      double avoidable) {}

  private static final class Sums {
    double cases;
    double attributable;
    double share;
    double avoidable;
    double paf = Double.NaN;
  }

  private final Assessment assessment;
  private final Map<Slot, Row> rows = new LinkedHashMap<>();

  public Burden(Assessment assessment, BurdenSettings settings, Consumer<Message> progress) {
    this.assessment = assessment;
    Map<Slot, Sums> sums = new HashMap<>();
    for (Stratum stratum : assessment.strata()) {
      addUp(stratum, sums);
    }
    Map<Slot, Percentiles> limits =
        settings.draws() == 0 ? Map.of() : new Simulation(assessment, settings, progress).run();
    Comparator<Slot> order =
        Comparator.comparing(Slot::group, Integer::compareUnsigned)
            .thenComparing(Slot::disease, Integer::compareUnsigned)
            .thenComparing(Slot::factor, Integer::compareUnsigned);
    for (Slot slot : sums.keySet().stream().sorted(order).toList()) {
      Sums sum = Objects.requireNonNull(sums.get(slot));
      double cases = Objects.requireNonNull(sums.get(slot.whole())).cases;
      // A stratum's draws are fractions, and a margin's are cases.
      double divisor = slot.isMargin() ? cases : 1;
      Percentiles tails = limits.getOrDefault(slot, Percentiles.NONE);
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

  private static void addUp(Stratum stratum, Map<Slot, Sums> sums) {
    double[] pafs = stratum.risks().values().stream().mapToDouble(Risk::paf).toArray();
    double[] pifs = stratum.risks().values().stream().mapToDouble(Risk::pif).toArray();
    double[] shares = Joint.shapleyShares(pafs);
    int i = 0;
    for (int factor : stratum.risks().keySet()) {
      add(sums, stratum, factor, pafs[i], shares[i], pifs[i++]);
    }
    add(sums, stratum, ALL, Joint.paf(pafs), 0, Joint.paf(pifs));
  }

  private static void add(
      Map<Slot, Sums> sums, Stratum stratum, int factor, double paf, double share, double pif) {
    for (Slot slot : new Slot(stratum.group(), stratum.disease(), factor).withMargins()) {
      Sums sum = sums.computeIfAbsent(slot, unused -> new Sums());
      sum.cases += stratum.cases();
      sum.attributable += paf * stratum.cases();
      sum.share += share * stratum.cases();
      sum.avoidable += pif * stratum.cases();
      sum.paf = paf;
    }
  }

  public boolean hasPopulation() {
    return !assessment.populations().isEmpty();
  }

  /** Of a group, or of all. */
  public double population(int group) {
    return group == ALL
        ? assessment.populations().stream().mapToDouble(people -> people).sum()
        : assessment.populations().get(group);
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

  /** The table that the command gives, under {@link #HEADER}. */
  public Grid table() {
    List<Cell> cells = new ArrayList<>(HEADER.stream().map(Cell::of).toList());
    for (Row row : rows()) {
      if (hasGroups() || row.slot().group() == ALL) {
        labels(row.slot(), "All").forEach(label -> cells.add(new Cell.Text(label)));
        for (double value :
            new double[] {
              row.cases(),
              row.paf(),
              row.lower(),
              row.upper(),
              row.attributable(),
              row.lower() * row.cases(),
              row.upper() * row.cases(),
              row.share(),
              row.avoidable()
            }) {
          cells.add(Cell.orBlank(value));
        }
      }
    }
    return new Grid(HEADER.size(), cells.toArray(Cell[]::new));
  }
}
