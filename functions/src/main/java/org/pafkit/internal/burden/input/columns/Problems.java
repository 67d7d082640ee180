package org.pafkit.internal.burden.input.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;

/** All the faults of a table, so that they can be corrected in one go. */
public final class Problems {
  private static final int MOST_LISTED = 100;

  /** A fault of one cell, whose row is yet to be named. */
  record InColumn(String header, Message fault) implements Message {
    @Override
    public String in(Locale locale) {
      return fault.in(locale);
    }
  }

  private record Problem(int row, Message sentence) {
    Message placed() {
      return sentence instanceof InColumn cell
          ? Message.of("table.at", Concern.row(row), Concern.column(cell.header()), cell)
          : Message.of("burden.inRow", Concern.row(row), sentence);
    }
  }

  private final Map<String, Problem> found = new LinkedHashMap<>();
  private int count;

  void add(int row, Message sentence) {
    // A row that serves many groups has its fault once.
    if (found.size() >= 10 * MOST_LISTED
        || found.putIfAbsent(
                row
                    + " "
                    + (sentence instanceof InColumn cell ? cell.header() : "")
                    + sentence.in(Locale.ENGLISH),
                new Problem(row, sentence))
            == null) {
      count++;
    }
  }

  /** All of them in one message, if there are any. */
  public Optional<Message> all() {
    if (count > 0) {
      List<Message> lines = new ArrayList<>(List.of(Message.of("burden.problems", count)));
      found.values().stream()
          .sorted(Comparator.comparingInt(Problem::row))
          .limit(MOST_LISTED)
          .forEach(problem -> lines.add(problem.placed()));
      if (count > MOST_LISTED) {
        lines.add(Message.of("burden.more", count - MOST_LISTED));
      }
      return Optional.of(Message.joined("\n  ", lines));
    }
    return Optional.empty();
  }
}
