package org.pafkit.internal.table;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * How a table is to be read.
 *
 * @param wanted tells the headers of the columns to keep
 * @param progress is told how far the reading is
 */
public record Reading(
    Predicate<String> wanted, Optional<DecimalMark> mark, Consumer<String> progress) {
  /** A reading of these columns that has no options. */
  public static Reading of(Predicate<String> wanted) {
    return new Reading(wanted, Optional.empty(), stage -> {});
  }
}
