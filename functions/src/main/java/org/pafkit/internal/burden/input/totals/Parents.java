package org.pafkit.internal.burden.input.totals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.pafkit.internal.burden.input.columns.BurdenRow;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.doubt.Breakdown;
import org.pafkit.internal.table.doubt.ParentSearch;
import org.pafkit.internal.table.parse.LabelScope;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/**
 * Has each column of groups, the diseases and each factor's levels searched for a label that holds
 * others.
 */
public final class Parents {
  private Parents() {}

  /** Takes the strata once only the assessed ones are left, and their known parents are rests. */
  public static List<Note> among(Strata strata) {
    List<Note> notes = strata.hierarchy.overlaps();
    for (int k = 0; k < strata.columns.size(); k++) {
      if (strata.labels.get(k).spellings.size() > 1 && !strata.hierarchy.isKnown(k)) {
        List<Note> found = search(strata, k);
        for (Note note : found.isEmpty() ? overTotal(strata, k).stream().toList() : found) {
          notes.add(
              note.saying(
                  Message.joined(" ", List.of(note.text(), Message.of("burden.parent.remedy")))));
        }
      }
    }
    return notes;
  }

  private static List<Note> search(Strata strata, int k) {
    Column column = strata.columns.get(k);
    Breakdown breakdown = new Breakdown(column.header());
    for (StratumRows stratum : strata.byKey.values()) {
      if (!strata.hierarchy.isParent(k, stratum.key.get(k))) {
        breakdown.add(
            strata.label(stratum, k),
            column.indent(stratum.first().row()),
            Strata.with(stratum.key, k, 0),
            stratum.cases);
      }
    }
    return ParentSearch.in(
        breakdown,
        k == strata.columns.size() - 1
            ? ParentSearch.Subject.DISEASES
            : ParentSearch.Subject.PLACES);
  }

  /** The assessed labels may have more than a total that was left out. */
  private static Optional<Note> overTotal(Strata strata, int k) {
    Map<List<Integer>, Double> sums = new HashMap<>();
    strata
        .byKey
        .values()
        .forEach(stratum -> sums.merge(Strata.with(stratum.key, k, 0), stratum.cases, Double::sum));
    return strata.all.stream()
        .filter(
            total -> {
              LabelScope scope = strata.labels.get(k).scope(total.key.get(k));
              return scope.total()
                  && !scope.standardised()
                  && scope.band().isEmpty()
                  && !strata.byKey.containsKey(total.key)
                  && !strata.label(total, k).equals("ALL");
            })
        .flatMap(
            total ->
                ParentSearch.overTotal(
                    strata.columns.get(k).header(),
                    strata.label(total, k),
                    total.given,
                    sums.getOrDefault(Strata.with(total.key, k, 0), 0.0))
                    .stream())
        .findFirst();
  }

  /** Takes the rows of one factor in one stratum. */
  static List<Note> amongLevels(List<BurdenRow> levels, ToDoubleFunction<BurdenRow> prevalence) {
    Column column = levels.get(0).source().column(Field.LEVEL);
    Breakdown breakdown = new Breakdown(column.header());
    levels.forEach(
        row ->
            breakdown.add(
                row.label(Field.LEVEL),
                column.indent(row.row()),
                List.of(),
                prevalence.applyAsDouble(row)));
    return ParentSearch.in(breakdown, ParentSearch.Subject.LEVELS);
  }
}
