package org.pafkit.internal.assessment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.pafkit.RefusedException;

/** All the faults of a table, so that they can be corrected in one go. */
final class Problems {
  private static final int MOST_LISTED = 100;

  private record Problem(int row, String sentence) {}

  private final List<Problem> found = new ArrayList<>();

  static RefusedException refusal(String sentence) {
    return new RefusedException(locale -> sentence);
  }

  void add(int row, String sentence) {
    found.add(new Problem(row, sentence));
  }

  /** The reading's result; or nothing, with its refusal noted against the row. */
  <T> Optional<T> attempt(int row, Supplier<T> reading) {
    try {
      return Optional.of(reading.get());
    } catch (RefusedException e) {
      add(row, e.getMessage());
      return Optional.empty();
    }
  }

  void refuseIfAny() {
    if (!found.isEmpty()) {
      String listed =
          found.stream()
              .sorted(Comparator.comparingInt(Problem::row))
              .limit(MOST_LISTED)
              .map(
                  problem ->
                      "\n  Row "
                          + problem.row()
                          + (problem.sentence().startsWith("column ") ? ", " : ": ")
                          + problem.sentence())
              .collect(Collectors.joining());
      throw Problems.refusal(
          found.size()
              + (found.size() == 1 ? " problem." : " problems.")
              + listed
              + (found.size() > MOST_LISTED
                  ? "\n  And " + (found.size() - MOST_LISTED) + " more."
                  : ""));
    }
  }
}
