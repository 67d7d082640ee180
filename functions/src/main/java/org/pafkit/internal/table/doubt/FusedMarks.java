package org.pafkit.internal.table.doubt;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.account.ColumnSummary;
import org.pafkit.internal.table.account.NumberTally;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Footnotes;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/**
 * A footnote's number that has become the last digit of a figure, as 5100¹ does when it is saved as
 * text.
 */
public final class FusedMarks {
  private FusedMarks() {}

  /** The suspect is the figure that the extra digit makes the longest of its column. */
  public static List<Note> in(Table table, ColumnSummary summary) {
    List<Note> notes = new ArrayList<>();
    NumberTally numbers = summary.numbers();
    for (String text : numbers.distinct() > 1 ? table.provenance().texts() : List.<String>of()) {
      if (text.matches("[1-9][ ).]? ?\\p{L}.*")
          && !isMarked(table, Footnotes.raised(text.substring(0, 1)))) {
        for (int rank = 0; rank < numbers.distinct(); rank++) {
          String figure = Decimals.shortest(numbers.value(rank));
          if (figure.endsWith(text.substring(0, 1)) && isLongest(numbers, rank)) {
            notes.add(
                Note.warning(
                    summary.header(),
                    "table.fused",
                    Concern.column(summary.header()),
                    figure,
                    figure.substring(0, figure.length() - 1),
                    Message.quote(text)));
          }
        }
      }
    }
    return notes;
  }

  private static boolean isMarked(Table table, String mark) {
    return table.headers().stream().anyMatch(header -> header.contains(mark))
        || table.columns().stream()
            .anyMatch(
                column ->
                    IntStream.rangeClosed(1, column.texts())
                        .anyMatch(word -> column.word(word).contains(mark)));
  }

  private static boolean isLongest(NumberTally numbers, int rank) {
    int decimals = decimals(numbers.value(rank));
    return decimals == 0
        ? rank == numbers.distinct() - 1
            && numbers.value(rank) > 2 * numbers.value(rank - 1)
            && numbers.value(rank) > 10
        : IntStream.range(0, numbers.distinct())
            .allMatch(other -> other == rank || decimals(numbers.value(other)) < decimals);
  }

  private static int decimals(double value) {
    return Math.max(0, BigDecimal.valueOf(value).stripTrailingZeros().scale());
  }
}
