package org.pafkit.internal.burden.input.join;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pafkit.internal.burden.input.columns.BurdenRow;
import org.pafkit.internal.burden.input.columns.BurdenTable;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.burden.input.risks.RiskRows;
import org.pafkit.internal.burden.input.totals.Strata;
import org.pafkit.internal.burden.input.totals.StratumRows;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Note;

/** Finds the exposures and the risks of each group and disease, in their own tables. */
public final class Join {
  private final Lookup exposures;
  private final Lookup risks;
  private final Map<String, List<String>> factors = new HashMap<>();

  public Join(BurdenTable cases, BurdenTable exposed, BurdenTable ratios) {
    exposures = new Lookup(exposed, cases, List.of(Field.FACTOR));
    risks = new Lookup(ratios, cases, List.of(Field.DISEASE, Field.FACTOR));
    for (BurdenRow line : risks.subjects()) {
      factors
          .computeIfAbsent(Names.level(line.carried(Field.DISEASE)), unused -> new ArrayList<>())
          .add(line.carried(Field.FACTOR));
    }
  }

  /** Leaves out the diseases without a risk, and names each label that has no partner. */
  public List<Note> prune(Strata strata) {
    List<Note> notes = new ArrayList<>();
    List<String> diseases = strata.labels.get(strata.labels.size() - 1).spellings;
    notes.addAll(unmatched("burden.join.disease", diseases, labels(risks, Field.DISEASE)));
    notes.addAll(unmatched("burden.join.noCases", labels(risks, Field.DISEASE), diseases));
    notes.addAll(
        unmatched(
            "burden.join.noExposure",
            labels(risks, Field.FACTOR),
            labels(exposures, Field.FACTOR)));
    notes.addAll(
        unmatched(
            "burden.join.noRisk", labels(exposures, Field.FACTOR), labels(risks, Field.FACTOR)));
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
  public Map<String, RiskRows.Rows> factors(Strata strata, StratumRows stratum) {
    String disease = Names.level(strata.disease(stratum));
    Map<String, RiskRows.Rows> found = new LinkedHashMap<>();
    for (String factor : factors.getOrDefault(disease, List.of())) {
      List<BurdenRow> ratios =
          risks.find(List.of(disease, Names.level(factor)), stratum.first(), strata.group(stratum));
      List<BurdenRow> exposed =
          ratios.isEmpty()
              ? List.of()
              : exposures.find(
                  List.of(Names.level(factor)), stratum.first(), strata.group(stratum));
      if (!exposed.isEmpty()) {
        risks.use(ratios);
        exposures.use(exposed);
        found.put(factor, new RiskRows.Rows(exposed, ratios));
      }
    }
    return found;
  }

  public void note() {
    exposures.note();
    risks.note();
  }
}
