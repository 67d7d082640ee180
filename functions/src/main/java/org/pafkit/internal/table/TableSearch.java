package org.pafkit.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pafkit.RefusedException;
import org.pafkit.internal.text.Message;

/** Finds the table: among the candidates, the one whose first rows hold the most wanted headers. */
public final class TableSearch {
  private TableSearch() {}

  public static Table read(List<Candidate> candidates, Reading reading) throws IOException {
    Predicate<String> wanted = reading.wanted();
    List<Candidate> leaders = new ArrayList<>();
    Head best = new Head(wanted);
    RefusedException failure = null;
    for (Candidate candidate : candidates) {
      Head head = new Head(wanted);
      try {
        candidate.scan().into(head);
      } catch (RefusedException e) {
        // A wrong separator makes quotation marks look broken. A true fault comes up again below.
        failure = e;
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
    if (leaders.isEmpty()) {
      throw failure != null ? failure : Bounds.refusal("It is empty.");
    }
    Candidate chosen = leaders.get(0);
    boolean delimited = chosen.name().isEmpty();
    if (!delimited && leaders.size() > 1) {
      throw Bounds.refusal(
          "Several sheets have these columns. Give --sheet one of: " + listed(leaders) + ".");
    }
    Body body = new Body(best, wanted, delimited, reading.progress());
    chosen.scan().into(body);
    List<Message> notes = new ArrayList<>(chosen.notes());
    if (!delimited && candidates.size() > 1) {
      String name = Message.quote(chosen.name());
      notes.add(locale -> "Read the sheet " + name + ".");
    }
    return body.table(reading.mark(), notes);
  }

  public static String listed(List<Candidate> sheets) {
    return sheets.stream()
        .map(candidate -> Message.quote(candidate.name()))
        .collect(Collectors.joining(", "));
  }
}
