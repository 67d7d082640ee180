package org.pafkit.internal.study.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pafkit.Interval;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.study.options.StudyOptions;

/** A study's findings as rows of cells: one for each exposed level, and one for all the factors. */
public record StudyTable(StudyFindings findings) {
  public static final List<String> HEADER =
      List.of(
          "factor",
          "level",
          "prevalence",
          "crude_ratio",
          "crude_lower",
          "crude_upper",
          "adjusted_ratio",
          "adjusted_lower",
          "adjusted_upper",
          "crude_paf",
          "parp",
          "parp_lower",
          "parp_upper",
          "share");

  private static final Interval NONE = new Interval(Double.NaN, Double.NaN, Double.NaN);
  private static final StudyFindings.Effects NO_EFFECTS =
      new StudyFindings.Effects(NONE, Double.NaN, Map.of());
  private static final StudyFindings.Level NO_LEVEL =
      new StudyFindings.Level(
          "", Double.NaN, Double.NaN, Double.NaN, NONE, NONE, Double.NaN, Double.NaN, Double.NaN);

  /**
   * {@link #HEADER}, then any time and group, and then perhaps the further columns. A saved array
   * formula has no room for those.
   */
  public Grid cells(boolean further) {
    List<Cell> cells = new ArrayList<>();
    for (String title : HEADER) {
      cells.add(new Cell.Text(title));
    }
    addPlace(cells, Cell.of("at"), Cell.of("group"));
    for (String title : further ? furtherHeader() : List.<String>of()) {
      cells.add(new Cell.Text(title));
    }
    int width = cells.size();
    for (StudyFindings.Part part : findings.parts()) {
      for (StudyFindings.Factor factor : part.factors()) {
        for (int i = 1; i < factor.levels().size(); i++) {
          addRow(
              cells,
              part,
              factor.name(),
              factor.levels().get(i),
              i == 1 ? factor.crudePaf() : Double.NaN,
              i == 1 ? factor.effects() : NO_EFFECTS,
              further);
        }
      }
      addRow(cells, part, "All", NO_LEVEL, Double.NaN, part.effects(), further);
    }
    return new Grid(width, cells.toArray(new Cell[0]));
  }

  private static List<String> furtherHeader() {
    List<String> titles =
        new ArrayList<>(
            List.of("ratio_p", "parp_p", "share_lower", "share_upper", "e_value", "e_value_limit"));
    for (Measure measure : Measure.values()) {
      if (measure != Measure.SHARE) {
        titles.addAll(
            List.of(measure.column(), measure.column() + "_lower", measure.column() + "_upper"));
      }
    }
    return titles;
  }

  private void addRow(
      List<Cell> cells,
      StudyFindings.Part part,
      String name,
      StudyFindings.Level level,
      double crudePaf,
      StudyFindings.Effects effects,
      boolean further) {
    Interval share = effects.get(Measure.SHARE);
    cells.addAll(
        List.of(new Cell.Text(name), Cell.of(level.label()), Cell.orBlank(level.prevalence())));
    add(cells, level.crude());
    add(cells, level.adjusted());
    add(cells, crudePaf);
    add(cells, effects.parp());
    add(cells, share.estimate());
    addPlace(cells, Cell.of(part.at().orElse(0)), Cell.of(part.group().orElse("")));
    if (further) {
      add(
          cells,
          level.p(),
          effects.p(),
          share.lower(),
          share.upper(),
          level.eValue(),
          level.eValueOfLimit());
      for (Measure measure : Measure.values()) {
        if (measure != Measure.SHARE) {
          add(cells, effects.get(measure));
        }
      }
    }
  }

  private void addPlace(List<Cell> cells, Cell at, Cell group) {
    cells.addAll(findings.hasSeveralTimes() ? List.of(at) : List.of());
    cells.addAll(findings.plan().has(StudyOptions.BY) ? List.of(group) : List.of());
  }

  private static void add(List<Cell> cells, Interval interval) {
    add(cells, interval.estimate(), interval.lower(), interval.upper());
  }

  private static void add(List<Cell> cells, double... values) {
    for (double value : values) {
      cells.add(Cell.orBlank(value));
    }
  }
}
