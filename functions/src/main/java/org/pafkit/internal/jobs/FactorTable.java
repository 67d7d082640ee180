package org.pafkit.internal.jobs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.pafkit.Estimate;
import org.pafkit.Interval;
import org.pafkit.RefusedException;
import org.pafkit.exposure.Paf;
import org.pafkit.exposure.PafMethod;
import org.pafkit.exposure.Prevalence;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.numerics.Normal;
import org.pafkit.internal.numerics.Scale;
import org.pafkit.internal.numerics.Spread;
import org.pafkit.internal.table.parse.LabelScope;
import org.pafkit.internal.text.Headers;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.joint.Joint;
import org.pafkit.uncertainty.Propagation;
import org.pafkit.uncertainty.Uncertain;

/** PAF_TABLE: each factor's fraction with its limits and its share, and then all together. */
public final class FactorTable {

  private static final List<String> NAMES =
      List.of("factors", "prevalences", "rrs", "sample_sizes");

  private final List<Grid> given;
  private final double level;
  private final List<String> labels = new ArrayList<>();
  private final List<Prevalence> prevalences = new ArrayList<>();
  private final List<Estimate> rrs = new ArrayList<>();
  private final List<Estimate> pafs = new ArrayList<>();

  private FactorTable(List<Grid> given, double level) {
    this.given = given;
    this.level = Check.level(level);
  }

  /** Takes the lists of factors, prevalences, ratios and sample sizes. */
  public static Grid of(List<Grid> given, double level) {
    FactorTable table = new FactorTable(given, level);
    table.read();
    return table.cells();
  }

  private void read() {
    int length = given.get(0).size();
    for (int k = 0; k < 4; k++) {
      Grid list = given.get(k);
      if (!list.isLine()) {
        throw Check.refusal("list.shape", NAMES.get(k), list.rows(), list.columns());
      }
      // One sample size serves every factor.
      if (list.size() != length && !(k == 3 && list.isSingle())) {
        throw Check.refusal("list.lengths", "factors", length, NAMES.get(k), list.size());
      }
    }
    boolean first = true;
    for (int row = 0; row < length; row++) {
      List<Cell> cells =
          List.of(given.get(0).get(row), given.get(1).get(row), given.get(2).get(row));
      if (!cells.stream().allMatch(Cell::isBlank)) {
        if (!first
            || !cells.subList(1, 3).stream()
                .allMatch(
                    cell -> cell instanceof Cell.Text text && Headers.isHeader(text.value()))) {
          add(row, cells);
        }
        first = false;
      }
    }
    if (pafs.isEmpty()) {
      throw Check.refusal("list.empty", "factors");
    }
  }

  private void add(int row, List<Cell> cells) {
    for (int k = 0; k < 3; k++) {
      if (cells.get(k).isBlank()) {
        throw Check.refusal("list.hole", NAMES.get(k), row + 1);
      }
    }
    String label = cells.get(0).written();
    if (LabelScope.of(label).total()
        || labels.stream().anyMatch(other -> Names.level(other).equals(Names.level(label)))) {
      throw Check.refusal("factors.overlap", Message.quote(label));
    }
    if (labels.size() == Propagation.MOST_INPUTS) {
      throw Check.refusal("factors.many", Propagation.MOST_INPUTS);
    }
    try {
      pafs.add(
          fraction(
              cells.get(1), cells.get(2), given.get(3).get(given.get(3).isSingle() ? 0 : row)));
      labels.add(label);
    } catch (RefusedException e) {
      throw Check.refusal("in.argument", Message.quote(label), e.reason());
    }
  }

  private Estimate fraction(Cell share, Cell ratio, Cell people) {
    Estimate exposed = share.estimate();
    Estimate rr = ratio.estimate();
    double size = people.isBlank() ? 0 : people.estimate().value();
    if (size != 0 && exposed.hasLimits()) {
      throw Check.refusal("pafci.prevalenceTwice");
    }
    Prevalence prevalence =
        size == 0 ? Prevalence.of(exposed) : Prevalence.surveyed(exposed.value(), size);
    prevalences.add(prevalence);
    rrs.add(rr);
    if (!prevalence.isUncertain() && !rr.isUncertain()) {
      return Estimate.exact(Paf.levin(exposed.value(), rr.value()));
    }
    Interval paf = PafMethod.PROPAGATE.interval(prevalence, rr, level);
    return Estimate.of(paf.estimate(), paf.lower(), paf.upper(), level);
  }

  /** Every uncertain ratio and prevalence is an input of its own, as a normal deviate. */
  private Interval joint() {
    int count = rrs.size();
    double z = Normal.z(level);
    int[] uncertain =
        IntStream.range(0, 2 * count)
            .filter(
                k ->
                    k < count ? rrs.get(k).isUncertain() : prevalences.get(k - count).isUncertain())
            .toArray();
    List<Spread> ratios = rrs.stream().map(rr -> Spread.of("rr", rr, Scale.LOG)).toList();
    return Propagation.interval(
        Collections.nCopies(uncertain.length, Uncertain.plain(Estimate.of(0, -z, z, level))),
        values -> {
          double[] deviates = new double[2 * count];
          for (int i = 0; i < values.length; i++) {
            deviates[uncertain[i]] = values[i];
          }
          return Joint.paf(
              IntStream.range(0, count)
                  .mapToDouble(
                      i ->
                          Paf.levin(
                              prevalences.get(i).at(deviates[count + i]),
                              ratios.get(i).at(deviates[i])))
                  .toArray());
        },
        level);
  }

  private Grid cells() {
    double[] values = pafs.stream().mapToDouble(Estimate::value).toArray();
    double[] shares = Joint.shapleyShares(values);
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      add(cells, labels.get(i), pafs.get(i), shares[i]);
    }
    Estimate all = Estimate.exact(Joint.paf(values));
    if (pafs.stream().anyMatch(Estimate::isUncertain)) {
      Interval joint = joint();
      all = Estimate.of(joint.estimate(), joint.lower(), joint.upper(), level);
    }
    add(cells, "All", all, Double.NaN);
    return new Grid(5, cells.toArray(Cell[]::new));
  }

  private static void add(List<Cell> cells, String label, Estimate paf, double share) {
    cells.addAll(
        List.of(
            new Cell.Text(label),
            Cell.of(paf.value()),
            Cell.orBlank(paf.hasLimits() ? paf.lower() : Double.NaN),
            Cell.orBlank(paf.hasLimits() ? paf.upper() : Double.NaN),
            Cell.orBlank(share)));
  }
}
