package org.pafkit.internal.assessment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pafkit.internal.Check;
import org.pafkit.internal.burden.Assessment;
import org.pafkit.internal.burden.Assessment.Slot;
import org.pafkit.internal.burden.Assessment.Stratum;
import org.pafkit.internal.burden.Risk;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Names;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Message;
import org.pafkit.joint.Joint;

/** Gathers a table's rows into an assessment, with its warnings. */
public final class AssessmentReader {
  private static final int MOST_WARNINGS = 20;
  private static final Set<String> MARGINS =
      Set.of(
          "all", "total", "overall", "both", "bothsexes", "allages", "合计", "合計", "总计", "總計", "全部");
  private static final List<Field> NOT_DATA =
      List.of(Field.GROUP, Field.DISEASE, Field.FACTOR, Field.CASES);

  private final Problems problems = new Problems();
  private final List<String> warnings = new ArrayList<>();
  private final Labels groups = new Labels();
  private final Labels diseases = new Labels();
  private final Labels factors = new Labels();
  private final Map<Slot, Gathered> strata = new HashMap<>();

  /** The label that each column last had. A blank under a merged cell means the same again. */
  private final Map<Column, String> carried = new HashMap<>();

  private final Map<Field, List<Column>> columns;
  private final Assessment assessment;

  private static final class Gathered {
    final int firstRow;
    final SortedMap<Integer, RiskRows> risks = new TreeMap<>();
    double cases = Double.NaN;
    int casesRow;

    Gathered(int firstRow) {
      this.firstRow = firstRow;
    }
  }

  /** Reads the table, or refuses it with all its problems. */
  public AssessmentReader(Table table, Layout layout, boolean percent) {
    columns = layout.columns(table);
    for (int row = 0; row < table.rows(); row++) {
      read(new Line(columns, row, percent), table.sourceRow(row));
    }
    checkLabels(groups, "group", groups.spellings.size() > 1);
    checkLabels(diseases, "disease", true);
    checkLabels(factors, "factor", true);
    List<Stratum> found =
        strata.entrySet().stream()
            .sorted(
                Map.Entry.comparingByKey(
                    Comparator.comparingInt(Slot::group).thenComparingInt(Slot::disease)))
            .map(entry -> stratum(entry.getKey(), entry.getValue()))
            .toList();
    problems.refuseIfAny();
    if (found.isEmpty()) {
      throw Problems.refusal(
          "No row has a risk. Give at least one factor with its prevalence and rr.");
    }
    boolean named =
        groups.spellings.size() > 1 || !Names.level(groups.spellings.get(0)).equals("all");
    assessment =
        new Assessment(
            named ? groups.spellings : List.of(""),
            diseases.spellings,
            factors.spellings,
            found,
            strata.values().stream()
                .flatMap(stratum -> stratum.risks.values().stream())
                .anyMatch(RiskRows::hasScenario));
    warnOfGaps();
    warnOfColumns(table, layout, percent);
  }

  public Assessment assessment() {
    return assessment;
  }

  public List<String> warnings() {
    Stream<String> more =
        warnings.size() > MOST_WARNINGS
            ? Stream.of("And " + (warnings.size() - MOST_WARNINGS) + " more.")
            : Stream.empty();
    return Stream.concat(warnings.stream().limit(MOST_WARNINGS), more)
        .map(warning -> "Warning: " + warning)
        .toList();
  }

  private void read(Line line, int row) {
    String group = label(line, Field.GROUP);
    String disease = label(line, Field.DISEASE);
    String factor = label(line, Field.FACTOR);
    boolean hasRisk =
        columns.keySet().stream().anyMatch(field -> !NOT_DATA.contains(field) && line.has(field));
    if (!hasRisk && !line.has(Field.CASES)) {
      // A heading gives its labels to the rows under it, and a footnote gives nothing.
      if (!line.label(Field.FACTOR).isEmpty()) {
        warnings.add("Row " + row + " has no figures, and was passed over.");
      }
      return;
    }
    if (disease.isEmpty() || (hasRisk && factor.isEmpty())) {
      problems.add(
          row,
          (disease.isEmpty() ? "disease" : "factor")
              + " is missing, and no row above has one to carry down. Fill it in.");
      return;
    }
    Gathered stratum =
        strata.computeIfAbsent(
            new Slot(groups.number(group, row), diseases.number(disease, row), Slot.ALL),
            unused -> new Gathered(row));
    if (line.has(Field.CASES)) {
      cases(stratum, line, row);
    }
    if (hasRisk || !line.label(Field.FACTOR).isEmpty()) {
      stratum
          .risks
          .computeIfAbsent(factors.number(factor, row), unused -> new RiskRows(problems))
          .add(line, row);
    }
  }

  private String label(Line line, Field field) {
    StringJoiner label = new StringJoiner(" ");
    for (Column column : columns.getOrDefault(field, List.of())) {
      String written = column.written(line.row());
      if (!written.isEmpty()) {
        carried.put(column, written);
      }
      label.add(carried.getOrDefault(column, ""));
    }
    return label.toString().strip();
  }

  private void cases(Gathered stratum, Line line, int row) {
    Optional<Double> cases =
        problems.attempt(row, () -> Check.nonNegative("cases", line.number(Field.CASES)));
    if (cases.isPresent() && !Double.isNaN(stratum.cases) && cases.get() != stratum.cases) {
      problems.add(
          row,
          "cases is "
              + Decimals.shortest(cases.get())
              + ", but row "
              + stratum.casesRow
              + " has "
              + Decimals.shortest(stratum.cases)
              + " for the same disease and group. Give its whole burden, once or the same each"
              + " time.");
    } else if (Double.isNaN(stratum.cases)) {
      stratum.cases = cases.orElse(Double.NaN);
      stratum.casesRow = row;
    }
  }

  private Stratum stratum(Slot slot, Gathered gathered) {
    if (gathered.casesRow == 0) {
      problems.add(
          gathered.firstRow,
          "cases is missing for "
              + Message.quote(diseases.spellings.get(slot.disease()))
              + " in this group. Give it on one of its rows.");
    }
    if (gathered.risks.isEmpty() || gathered.risks.size() > Joint.MOST_FACTORS) {
      problems.add(
          gathered.firstRow,
          "The disease has "
              + gathered.risks.size()
              + " factors in this group, but needs from 1 to "
              + Joint.MOST_FACTORS
              + ".");
    }
    SortedMap<Integer, Risk> risks = new TreeMap<>();
    gathered.risks.forEach(
        (factor, rows) -> rows.risk().ifPresent(risk -> risks.put(factor, risk)));
    return new Stratum(slot.group(), slot.disease(), gathered.cases, risks);
  }

  /** A row of totals among the rows that it adds up would be counted twice. */
  private void checkLabels(Labels labels, String kind, boolean matters) {
    for (int i = 0; i < labels.spellings.size() && matters; i++) {
      String label = Names.level(labels.spellings.get(i));
      if (label.isEmpty()) {
        problems.add(
            labels.rows.get(i),
            kind + " is missing, and no row above has one to carry down. Fill it in.");
      } else if (label.equals("all") || (MARGINS.contains(label) && labels.spellings.size() > 1)) {
        problems.add(
            labels.rows.get(i),
            "The "
                + kind
                + " "
                + Message.quote(labels.spellings.get(i))
                + " looks like a total, and pafkit adds the totals itself. Remove its rows, or"
                + " rename it.");
      }
    }
  }

  private void warnOfGaps() {
    Map<Slot, BitSet> present = new LinkedHashMap<>();
    for (Stratum stratum : assessment.strata()) {
      stratum
          .risks()
          .keySet()
          .forEach(
              factor ->
                  present
                      .computeIfAbsent(
                          new Slot(Slot.ALL, stratum.disease(), factor), unused -> new BitSet())
                      .set(stratum.group()));
    }
    present.forEach(
        (slot, in) -> {
          int missing = groups.spellings.size() - in.cardinality();
          if (missing > 0) {
            warnings.add(
                Message.quote(factors.spellings.get(slot.factor()))
                    + " is missing for "
                    + Message.quote(diseases.spellings.get(slot.disease()))
                    + " in "
                    + Message.quote(groups.spellings.get(in.nextClearBit(0)))
                    + (missing > 1 ? " and " + (missing - 1) + " more groups" : "")
                    + ", and counts as causing nothing there.");
          }
        });
  }

  private void warnOfColumns(Table table, Layout layout, boolean percent) {
    List<String> unused =
        layout.unused(table).stream()
            .filter(
                header ->
                    !Names.header(header)
                        .matches("check|notes?|sources?|references?|comments?|备注|備註"))
            .toList();
    if (!unused.isEmpty()) {
      warnings.add(
          0,
          "These columns were not used: "
              + unused.stream().limit(30).map(Message::quote).collect(Collectors.joining(", "))
              + ". --column can map them.");
    }
    for (Column column : columns.getOrDefault(Field.PREVALENCE, List.of())) {
      boolean bare =
          IntStream.range(0, table.rows())
              .anyMatch(row -> column.isNumber(row) && !column.hasUnit(row));
      if (bare
          && (percent || column.header().contains("%"))
          && IntStream.range(0, table.rows()).noneMatch(row -> column.number(row) > 1)) {
        warnings.add(
            0,
            "No prevalence is above 1, and 0.5 was read as "
                + (percent
                    ? "0.5%. If it means 50%, leave --percent out."
                    : "50%. If it means 0.5%, add --percent."));
      }
    }
    List<Risk> risks =
        assessment.strata().stream().flatMap(stratum -> stratum.risks().values().stream()).toList();
    long exact = risks.stream().filter(risk -> !risk.isUncertain()).count();
    if (exact > 0 && exact < risks.size()) {
      warnings.add(
          0,
          exact
              + " of "
              + risks.size()
              + " fractions have no uncertain input, and count as exact in the limits of totals.");
    }
  }
}
