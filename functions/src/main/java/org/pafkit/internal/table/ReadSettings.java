package org.pafkit.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.table.parse.DecimalMark;
import org.pafkit.internal.text.Message;

/**
 * How a table is to be read.
 *
 * @param wanted tells the headers of the columns to keep, by which the header row is found
 * @param across tells those to keep beside them, which as "Male" or "2010" could be data too
 * @param watched tells the other columns that a long table keeps too, only to look at them
 * @param choices holds any of {@link TableOptions}
 * @param progress is told how far the reading is
 * @param sieve conditions, as COLUMN=VALUE, whose failing rows need not be kept
 */
public record ReadSettings(
    Predicate<String> wanted,
    Predicate<String> across,
    Predicate<String> watched,
    Choices choices,
    Consumer<Message> progress,
    List<String> sieve) {
  /** A reading of these columns that has no options. */
  public static ReadSettings of(Predicate<String> wanted) {
    return of(wanted, Choices.among(List.of()), stage -> {});
  }

  public static ReadSettings of(
      Predicate<String> wanted, Choices choices, Consumer<Message> progress) {
    TableOptions.check(choices);
    return new ReadSettings(
        wanted, ReadSettings::none, ReadSettings::none, choices, progress, List.of());
  }

  /** A label that is to be merged may yet meet a condition, so then no row is dropped early. */
  public ReadSettings sifted(List<String> conditions) {
    return choices.has(TableOptions.MERGE) || choices.has(TableOptions.FILL)
        ? this
        : new ReadSettings(wanted, across, watched, choices, progress, conditions);
  }

  public ReadSettings keeping(Predicate<String> more) {
    return new ReadSettings(wanted, more, watched, choices, progress, sieve);
  }

  public ReadSettings watching(Predicate<String> some) {
    return new ReadSettings(wanted, across, some, choices, progress, sieve);
  }

  private static boolean none(String header) {
    return false;
  }

  public boolean keeps(String header) {
    return !header.isEmpty() && (wanted.test(header) || across.test(header));
  }

  public Optional<DecimalMark> mark() {
    return choices.has(TableOptions.DECIMAL)
        ? Optional.of(choices.word(TableOptions.DECIMAL, DecimalMark.POINT))
        : Optional.empty();
  }
}
