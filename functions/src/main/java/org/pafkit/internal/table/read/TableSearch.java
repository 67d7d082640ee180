package org.pafkit.internal.table.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pafkit.RefusedException;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.table.ReadSettings;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/** Finds the table: among the candidates, the one whose first rows hold the most wanted headers. */
public final class TableSearch {
  /** The rows, not counting empty ones, that are searched at first, and if they hold no header. */
  private static final int NEAR = 50;

  private static final int FAR = 1000;

  private final List<TableCandidate> leaders = new ArrayList<>();
  private HeaderSearch best;
  private boolean cutShort;
  private @Nullable RefusedException failure;

  private TableSearch(List<TableCandidate> candidates, Predicate<String> wanted, int rows)
      throws IOException {
    best = new HeaderSearch(wanted, rows);
    for (TableCandidate candidate : candidates) {
      // Spaces part the words of titles and labels too, so they are tried only as the last resort.
      if (candidate.form() != TableCandidate.Form.SPACES || best.score < 2) {
        examine(candidate, new HeaderSearch(wanted, rows));
      }
    }
  }

  private void examine(TableCandidate candidate, HeaderSearch head) throws IOException {
    try {
      candidate.scan().into(head);
    } catch (RefusedException e) {
      // A wrong separator makes quotation marks look broken. A true fault comes up again later.
      failure = e;
    }
    cutShort |= head.isCutShort();
    if (candidate.form() == TableCandidate.Form.SPACES
        && (head.score < 2
            || head.below.isEmpty()
            || Math.abs(head.below.get(head.below.size() / 2).cells().size() - head.width) > 1)) {
      return;
    }
    if (head.score > best.score
        || (head.score == 0 && best.score == 0 && head.width > best.width)) {
      best = head;
      leaders.clear();
    }
    if (head.score == best.score && head.score >= 0 && (leaders.isEmpty() || head.score > 0)) {
      leaders.add(candidate);
    }
  }

  public static Table read(List<TableCandidate> candidates, ReadSettings reading)
      throws IOException {
    TableSearch search = new TableSearch(candidates, reading.wanted(), NEAR);
    if (search.best.score < 2 && search.cutShort) {
      search = new TableSearch(candidates, reading.wanted(), FAR);
      if (search.best.score == 0 && search.cutShort) {
        throw Check.refusal("table.noHeader", FAR, Message.quoted(search.best.best.cells()));
      }
    }
    if (search.leaders.isEmpty()) {
      throw search.failure != null ? search.failure : Check.refusal("table.nothing");
    }
    TableCandidate chosen = search.leaders.get(0);
    List<Note> notes = new ArrayList<>(chosen.notes());
    if (!chosen.name().isEmpty() && search.leaders.size() > 1) {
      throw Check.refusal("table.sheets", listed(search.leaders));
    }
    if (!chosen.name().isEmpty() && candidates.size() > 1) {
      notes.add(Note.remark("table.sheet", Concern.column(chosen.name())));
    }
    RowCollector body =
        new RowCollector(
            new ColumnNames(search.best, chosen.form(), reading), chosen.form(), reading);
    chosen.scan().into(body);
    return body.table(chosen.name().strip(), notes);
  }

  public static String listed(List<TableCandidate> sheets) {
    return sheets.stream()
        .map(candidate -> Message.quote(candidate.name()))
        .collect(Collectors.joining(", "));
  }
}
