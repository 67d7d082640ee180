package org.pafkit.internal.burden.input.join;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pafkit.internal.burden.input.columns.BurdenRow;
import org.pafkit.internal.burden.input.columns.BurdenTable;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.burden.input.columns.Labels;
import org.pafkit.internal.burden.input.risks.FactorRows;
import org.pafkit.internal.burden.input.totals.Strata;
import org.pafkit.internal.burden.input.totals.StratumRows;
import org.pafkit.internal.burden.options.BurdenOptions;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Vocabulary;

/** Finds the exposures and the risks of each group and disease, in their own tables. */
public final class Join {
  private final Optional<Lookup> exposures;
  private final Lookup risks;
  private final Map<String, List<String>> factors = new HashMap<>();

  /** Takes the burden, perhaps the exposures, and the risks. */
  public Join(BurdenTable cases, Optional<BurdenTable> exposed, BurdenTable ratios) {
    exposed.ifPresent(table -> shareFactor(table, ratios));
    if (!ratios.has(Field.FACTOR) && exposed.isEmpty()) {
      ratios.assumeFactor(BurdenTable.UNNAMED_FACTOR);
    }
    exposures =
        exposed.map(table -> new Lookup(table, table.places(), cases, List.of(Field.FACTOR)));
    risks = new Lookup(ratios, ratios.places(), cases, List.of(Field.DISEASE, Field.FACTOR));
    for (BurdenRow line : risks.subjects()) {
      factors
          .computeIfAbsent(Names.level(line.carried(Field.DISEASE)), unused -> new ArrayList<>())
          .add(line.carried(Field.FACTOR));
    }
  }

  /** A table without a column for the factor holds for the one factor of the other. */
  private static void shareFactor(BurdenTable one, BurdenTable other) {
    if (one.has(Field.FACTOR) && other.has(Field.FACTOR)) {
      return;
    }
    Labels named = new Labels();
    BurdenTable naming = one.has(Field.FACTOR) ? one : other;
    IntStream.of(naming.rows)
        .mapToObj(row -> new BurdenRow(naming, row))
        .filter(BurdenRow::hasRisk)
        .map(line -> line.carried(Field.FACTOR))
        .filter(label -> !label.isEmpty())
        .forEach(named::number);
    if (named.spellings.size() > 1) {
      throw BurdenOptions.COLUMN.refusal(
          naming.equals(one) ? "burden.join.factors.risks" : "burden.join.factors.exposures",
          Message.quoted(named.spellings));
    }
    String factor = named.spellings.isEmpty() ? BurdenTable.UNNAMED_FACTOR : named.spellings.get(0);
    one.assumeFactor(factor);
    other.assumeFactor(factor);
  }

  /** Leaves out the diseases without a risk, and names each label that has no partner. */
  public List<Note> prune(Strata strata) {
    List<Note> notes = new ArrayList<>();
    List<String> diseases = strata.labels.get(strata.labels.size() - 1).spellings;
    Map<Boolean, List<String>> allCauses =
        diseases.stream()
            .filter(disease -> !factors.containsKey(Names.level(disease)))
            .collect(Collectors.partitioningBy(Vocabulary.of("total.causes")::hasName));
    allCauses
        .getOrDefault(true, List.of())
        .forEach(label -> notes.add(Note.remark("burden.join.allCauses", Message.quote(label))));
    notes.addAll(
        unmatched(
            "burden.join.disease",
            allCauses.getOrDefault(false, List.of()),
            labels(risks, Field.DISEASE)));
    notes.addAll(unmatched("burden.join.noCases", labels(risks, Field.DISEASE), diseases));
    List<String> exposed = exposures.map(table -> labels(table, Field.FACTOR)).orElse(List.of());
    notes.addAll(
        unmatched(
            "burden.join.noExposure",
            risks.subjects().stream()
                .filter(line -> !needsNoExposure(List.of(line)))
                .map(line -> line.carried(Field.FACTOR))
                .distinct()
                .toList(),
            exposed));
    notes.addAll(unmatched("burden.join.noRisk", exposed, labels(risks, Field.FACTOR)));
    for (StratumRows stratum : strata.byKey.values()) {
      if (!factors.containsKey(Names.level(strata.disease(stratum)))) {
        stratum.lines.forEach(line -> line.leaveOut("table.out.noRisk"));
      }
    }
    strata
        .byKey
        .values()
        .removeIf(stratum -> !factors.containsKey(Names.level(strata.disease(stratum))));
    return notes;
  }

  private static List<String> labels(Lookup table, Field field) {
    return table.subjects().stream().map(line -> line.carried(field)).distinct().toList();
  }

  private static List<Note> unmatched(String key, List<String> labels, List<String> others) {
    List<Note> notes = new ArrayList<>();
    Set<String> known = others.stream().map(Names::level).collect(Collectors.toSet());
    List<String> left =
        labels.stream().filter(label -> !known.contains(Names.level(label))).toList();
    if (!left.isEmpty()) {
      notes.add(
          Note.remark(
              key,
              Message.joined(
                  ", ",
                  left.stream()
                      .map(
                          label ->
                              Message.of(
                                  "burden.join.nearest",
                                  Message.quote(label),
                                  Message.quote(Names.nearest(label, others).orElse(""))))
                      .toList())));
    }
    return notes;
  }

  /** The rows of each factor that has both an exposure and a risk for a stratum. */
  public Map<String, FactorRows> factors(Strata strata, StratumRows stratum) {
    String disease = Names.level(strata.disease(stratum));
    Map<String, FactorRows> found = new LinkedHashMap<>();
    for (String factor : factors.getOrDefault(disease, List.of())) {
      List<BurdenRow> ratios =
          risks.find(List.of(disease, Names.level(factor)), stratum.first(), strata.group(stratum));
      boolean alone = needsNoExposure(ratios);
      List<BurdenRow> exposed =
          ratios.isEmpty() || exposures.isEmpty() || (alone && !FactorRows.any(ratios, Field.RR))
              ? List.of()
              : exposures
                  .get()
                  .find(List.of(Names.level(factor)), stratum.first(), strata.group(stratum));
      if (!exposed.isEmpty() || alone) {
        risks.use(ratios);
        exposures.ifPresent(table -> table.use(exposed));
        found.put(factor, new FactorRows(exposed.isEmpty() ? ratios : exposed, ratios));
      }
    }
    return found;
  }

  private static boolean needsNoExposure(List<BurdenRow> ratios) {
    return FactorRows.any(ratios, Field.PAF, Field.CASE_PREVALENCE);
  }

  public void note() {
    exposures.ifPresent(Lookup::note);
    risks.note();
  }
}
