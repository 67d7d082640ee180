package org.pafkit.internal.table.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Vocabulary;

/**
 * The days, weeks or months of a band's label. 28 days count as one month and 365 as a year, so
 * that bands in different units meet.
 *
 * @param without the label without those words
 */
record InfantAges(String without, Unit first, Unit last) {
  /** A unit, with how many of it make a month and a year. */
  enum Unit {
    DAYS(28, 365),
    WEEKS(4, 52),
    MONTHS(1, 12),
    YEARS(1, 1);

    private final double month;
    private final double year;

    Unit(double month, double year) {
      this.month = month;
      this.year = year;
    }

    double inYears(double count) {
      if (this == YEARS || this == MONTHS || count >= year) {
        return count / year;
      }
      return (count <= month ? count / month : 1 + 11 * (count - month) / (year - month)) / 12;
    }
  }

  /** Early, Late and Post Neonatal, as the Global Burden of Disease study names them. */
  static Optional<Band> named(String label) {
    InfantAges days = new InfantAges("", Unit.DAYS, Unit.DAYS);
    String name = Names.header(label);
    for (int[] ends : new int[][] {{0, 6}, {7, 27}, {0, 27}, {28, 364}}) {
      if (Vocabulary.of("band.days." + ends[0] + "." + ends[1]).names().contains(name)) {
        return Optional.of(days.band("", ends[0], ends[1]));
      }
    }
    return Optional.empty();
  }

  /** Takes folded text. A number without a unit has that of the next. */
  static InfantAges in(String label) {
    Matcher counts = Count.PATTERN.matcher(label);
    List<Unit> units = new ArrayList<>();
    StringBuilder without = new StringBuilder();
    int done = 0;
    while (counts.find()) {
      for (int group = 1; group <= counts.groupCount(); group++) {
        if (counts.group(group) != null) {
          units.add(Unit.values()[group - 1]);
          without.append(label, done, counts.start(group));
          done = counts.end(group);
        }
      }
    }
    return units.stream().allMatch(Unit.YEARS::equals)
        ? new InfantAges(label, Unit.YEARS, Unit.YEARS)
        : new InfantAges(
            (without + label.substring(done)).strip(), units.get(0), units.get(units.size() - 1));
  }

  /** A band includes its last unit. */
  Band band(String rest, double from, double to) {
    return new Band(rest, first.inYears(from), last.inYears(to), last.inYears(to + 1));
  }

  /** Compiled only for a table that needs it. */
  private static final class Count {
    static final Pattern PATTERN =
        Pattern.compile(
            Stream.of(Unit.values())
                .map(unit -> "(" + Vocabulary.of("band." + Words.of(unit)).pattern() + ")")
                .collect(Collectors.joining("|", "\\d\\+?[ _]?(?:", ")")));
  }
}
