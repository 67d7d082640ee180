package org.pafkit.internal.burden.input.totals;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.pafkit.Estimate;
import org.pafkit.RefusedException;
import org.pafkit.internal.burden.input.columns.BurdenRow;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.doubt.ParentSearch;
import org.pafkit.internal.table.parse.LabelScope;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Shell;
import org.pafkit.internal.text.Vocabulary;

/** Leaves out the factors and the levels that sum others of their stratum. */
public final class Subtotals {
  /** Prevalences are printed to a percent at the least. */
  private static final double ROUNDING = 0.0051;

  private final Map<String, LabelScope> scopes = new HashMap<>();
  private final Map<String, SortedSet<Integer>> removed = new LinkedHashMap<>();
  private final Map<String, Note> doubts = new LinkedHashMap<>();

  /** The sets of levels that have been searched, since every stratum has the same few. */
  private final Set<List<String>> searched = new HashSet<>();

  private LabelScope scope(String label) {
    return scopes.computeIfAbsent(label, LabelScope::of);
  }

  /** Whether a factor's rows are those of all the factors together, beside the single ones. */
  public boolean isJoint(String factor, List<BurdenRow> lines, Collection<String> factors) {
    boolean joint =
        scope(factor).total() && factors.stream().anyMatch(other -> !scope(other).total());
    if (joint) {
      lines.forEach(line -> remove(factor, line));
    }
    return joint;
  }

  private void remove(String label, BurdenRow line) {
    removed.computeIfAbsent(label, unused -> new TreeSet<>()).add(line.number());
    line.leaveOut("table.out.total");
  }

  /** A factor's rows without those that sum its other levels. */
  public List<BurdenRow> levels(List<BurdenRow> lines) {
    if (lines.size() < 2 || !lines.get(0).source().has(Field.LEVEL) || lines.get(0).isPerson()) {
      return lines;
    }
    List<BurdenRow> kept = new ArrayList<>(lines);
    for (BurdenRow line : lines) {
      String label = line.label(Field.LEVEL);
      LabelScope scope = scope(label);
      if (scope.total()
          && line.has(Field.DOSE)
          && line.has(Field.POPULATION)
          && !line.has(Field.PREVALENCE)) {
        line.report(Message.of("table.total.unsure", Message.quote(label), line.number()));
      }
      boolean named = scope.total() || Vocabulary.of("total.level").hasName(label);
      List<BurdenRow> parts =
          kept.stream()
              .filter(
                  other ->
                      !other.equals(line)
                          && (named
                              || !scope.isWide()
                              || scope.covers(scope(other.label(Field.LEVEL)))))
              .toList();
      if (parts.isEmpty() || (!named && parts.size() < 2)) {
        continue;
      }
      double own = prevalence(line);
      List<BurdenRow> exposed = parts.stream().filter(part -> ratio(part) != 1).toList();
      boolean sums = isSum(own, parts) || isSum(own, exposed);
      if ((named || scope.isWide())
          && (sums
              || (named
                  && (Double.isNaN(own)
                      || own == 1
                      || (line.source().has(Field.RR) && !line.has(Field.RR)))))) {
        remove(label, line);
        kept.remove(line);
      } else if (named
          && parts.stream()
              .noneMatch(part -> Vocabulary.of("total.kinds").hasName(part.label(Field.LEVEL)))) {
        if (own >= exposed.stream().mapToDouble(Subtotals::prevalence).sum()) {
          line.report(Message.of("table.total.unsure", Message.quote(label), line.number()));
        }
        String subject = line.source().column(Field.LEVEL).header() + "=" + label;
        doubts.putIfAbsent(
            label,
            Note.warning(
                subject,
                "table.total.kept",
                Message.quote(label),
                line.number(),
                Shell.quoted(subject)));
      } else if (!label.isEmpty() && isSum(own, exposed) && isBetween(ratio(line), exposed)) {
        doubts.putIfAbsent(
            label,
            ParentSearch.warning(
                "table.parent.sum",
                line.source().column(Field.LEVEL).header(),
                label,
                exposed.stream().map(part -> part.label(Field.LEVEL)).toList()));
      }
    }
    if (kept.size() > 2
        && searched.add(kept.stream().map(line -> line.label(Field.LEVEL)).toList())) {
      Parents.amongLevels(kept, Subtotals::prevalence)
          .forEach(
              note ->
                  doubts.putIfAbsent(
                      note.subject().substring(note.subject().indexOf('=') + 1), note));
    }
    return kept;
  }

  private static boolean isSum(double own, List<BurdenRow> parts) {
    double sum = parts.stream().mapToDouble(Subtotals::prevalence).filter(Double::isFinite).sum();
    return parts.size() > 1 && Math.abs(own - sum) <= Math.min(ROUNDING * parts.size(), 0.05 * own);
  }

  private static boolean isBetween(double ratio, List<BurdenRow> parts) {
    return parts.stream().anyMatch(part -> ratio(part) < ratio)
        && parts.stream().anyMatch(part -> ratio(part) > ratio);
  }

  private static double prevalence(BurdenRow line) {
    return orNaN(() -> line.share(Field.PREVALENCE));
  }

  private static double ratio(BurdenRow line) {
    return orNaN(line::rr);
  }

  /** A fault is reported when the row is read, if it stays. */
  private static double orNaN(Supplier<Estimate> reading) {
    try {
      return reading.get().value();
    } catch (RefusedException e) {
      return Double.NaN;
    }
  }

  public List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    removed.forEach(
        (label, rows) ->
            notes.add(
                Note.remark(
                    "table.total",
                    Message.quote(label),
                    Table.listed(rows.stream().mapToInt(row -> row)))));
    notes.addAll(doubts.values());
    return notes;
  }
}
