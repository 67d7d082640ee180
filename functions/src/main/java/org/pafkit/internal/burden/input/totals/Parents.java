package org.pafkit.internal.burden.input.totals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pafkit.internal.burden.input.columns.BurdenRow;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.doubt.Breakdown;
import org.pafkit.internal.table.doubt.ParentSearch;
import org.pafkit.internal.text.Note;

/**
 * Has each column of groups, the diseases and each factor's levels searched for a label that holds
 * others.
 */
public final class Parents {
  private Parents() {}

  public static List<Note> among(Strata strata) {
    List<Note> notes = new ArrayList<>();
    for (int k = 0; k < strata.columns.size(); k++) {
      Column column = strata.columns.get(k);
      Breakdown breakdown = new Breakdown(column.header());
      for (StratumRows stratum :
          strata.labels.get(k).spellings.size() > 1
              ? strata.byKey.values()
              : List.<StratumRows>of()) {
        List<Integer> others = new ArrayList<>(stratum.key);
        others.set(k, 0);
        breakdown.add(
            strata.label(stratum, k), column.indent(stratum.first().row()), others, stratum.cases);
      }
      notes.addAll(
          ParentSearch.in(
              breakdown,
              k == strata.columns.size() - 1
                  ? ParentSearch.Subject.DISEASES
                  : ParentSearch.Subject.PLACES));
    }
    return notes;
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
