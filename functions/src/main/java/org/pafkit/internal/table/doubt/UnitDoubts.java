package org.pafkit.internal.table.doubt;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.parse.Units;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Shell;
import org.pafkit.internal.text.Typography;
import org.pafkit.internal.text.Vocabulary;

/** A unit that a title or a footnote states, and the column's own header does not. */
public final class UnitDoubts {
  /** Percentages and per mille, but not "95% CI" or "100% followed up". */
  private static final Pattern SHARE =
      Pattern.compile(
          "(?<![\\d.] ?)(?:[%‰]|" + words("unit.percent") + "|" + words("unit.permille") + ")");

  private static final String MULTIPLE =
      "(?:"
          + Stream.of("1000", "10000", "100000", "1000000", "100000000")
              .map(size -> words("unit." + size))
              .collect(Collectors.joining("|"))
          + ")";

  private static final String POWER =
      "(?:10{1,2}(?:[ ,.']?000)+|1[ ,.']?000(?:[ ,.']?000)*|10 ?(?:\\^[3-6]|[³⁴⁵⁶]))(?![\\d])";

  private static final Pattern RATE =
      Pattern.compile(
          "(?:"
              + words("unit.per")
              + "|/) ?(?:"
              + POWER
              + "|(?:10{0,3} ?)?"
              + MULTIPLE
              + ")(?! ?(?:k?cal|[mµk]?g|ml|iu)\\b)|"
              + words("title.rates"));

  /** A multiple with a number before it is a quantity, and 万 is in many other words. */
  private static final Pattern TIMES =
      Pattern.compile(
          "(?:(?<![a-z])in |[(\\[:] ?|"
              + words("title.unit")
              + " ?)(?:"
              + MULTIPLE
              + "|"
              + POWER
              + "(?=s|[)\\]]| ?$))|(?<![a-z\\d] ?)[x×] ?"
              + POWER
              + "|(?<![\\d.] ?)"
              + words("title.multiples"));

  private UnitDoubts() {}

  private static String words(String key) {
    return Vocabulary.of(key).pattern();
  }

  /** Of a column of counts. The table's other columns may be the ones that a text means. */
  public static List<Note> ofCounts(Table table, Column column) {
    for (String clause : clauses(table, column)) {
      Matcher rate = RATE.matcher(clause);
      if (rate.find()) {
        return warning("table.unit.rates", column, clause, "");
      }
      Matcher times = TIMES.matcher(clause);
      if (times.find()) {
        double size =
            Units.of(
                    "cases ("
                        + times
                            .group()
                            .replaceFirst("^(?:in |[(\\[:] ?|" + words("title.unit") + " ?)", "")
                            .replaceFirst("^(?=\\d)", "x")
                        + ")")
                .times();
        return warning(
            "table.unit.times", column, clause, size > 1 ? Decimals.shortest(size) : "1000");
      }
    }
    return List.of();
  }

  /** Of a column of proportions, none of which is above 1. */
  public static List<Note> ofShares(Table table, Column column) {
    for (String clause : clauses(table, column)) {
      Matcher share = SHARE.matcher(clause);
      if (share.find()) {
        return warning(
            "table.unit.share",
            column,
            clause,
            Units.of("p (" + share.group() + ")").per() == 1000 ? "‰" : "%");
      }
      Matcher rate = RATE.matcher(clause);
      if (names(clause, column) && rate.find() && Units.of("p " + rate.group()).per() > 1) {
        return warning(
            "table.unit.share",
            column,
            clause,
            "per " + Decimals.shortest(Units.of("p " + rate.group()).per()));
      }
    }
    return List.of();
  }

  private static List<Note> warning(String key, Column column, String clause, String unit) {
    return List.of(
        Note.warning(
            column.header(),
            key,
            Message.quote(clause),
            Concern.column(column.header()),
            Shell.quoted(column.header() + "=" + unit),
            unit));
  }

  /** Those that could be about a column: they name it, or no other column of numbers. */
  private static List<String> clauses(Table table, Column column) {
    List<String> clauses = new ArrayList<>();
    for (String text : column.hasStatedUnit() ? List.<String>of() : table.provenance().texts()) {
      for (String clause : Typography.folded(text).split("[;。]|\\. ", -1)) {
        // In "per 100,000 population" the last word is no column's.
        String subject =
            clause.replaceFirst("(?:" + words("unit.per") + "|(?<![a-z])of(?![a-z])|/).*", "");
        if (names(clause, column)
            || Stream.concat(table.columns().stream(), table.others().stream())
                .noneMatch(other -> other.hasFigures() && names(subject, other))) {
          clauses.add(clause.strip());
        }
      }
    }
    return clauses;
  }

  private static boolean names(String clause, Column column) {
    String stem = Typography.folded(column.units().stem()).replaceFirst("[s数]$", "");
    return !stem.isEmpty()
        && Pattern.compile("(?<![a-z])" + Pattern.quote(stem) + "s?(?![a-z])")
            .matcher(clause)
            .find();
  }
}
