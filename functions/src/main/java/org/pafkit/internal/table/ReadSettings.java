package org.pafkit.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.pafkit.internal.table.parse.DecimalMark;
import org.pafkit.internal.text.Message;

/**
 * How a table is to be read.
 *
 * @param wanted tells the headers of the columns to keep
 * @param missing more codes for a missing value, each as CODE or COLUMN=CODE
 * @param notMissing in the same form, the usual codes that are data here
 * @param progress is told how far the reading is
 * @param sieve conditions, as COLUMN=VALUE, whose failing rows need not be kept
 */
public record ReadSettings(
    Predicate<String> wanted,
    Optional<DecimalMark> mark,
    List<String> missing,
    List<String> notMissing,
    Hidden hidden,
    Consumer<Message> progress,
    List<String> sieve) {
  /** What becomes of the rows that a workbook hides. */
  public enum Hidden {
    USE,
    SKIP
  }

  /** A reading of these columns that has no options. */
  public static ReadSettings of(Predicate<String> wanted) {
    return new ReadSettings(
        wanted, Optional.empty(), List.of(), List.of(), Hidden.USE, stage -> {}, List.of());
  }

  public ReadSettings sifted(List<String> conditions) {
    return new ReadSettings(wanted, mark, missing, notMissing, hidden, progress, conditions);
  }
}
