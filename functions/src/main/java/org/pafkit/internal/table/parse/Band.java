package org.pafkit.internal.table.parse;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Typography;
import org.pafkit.internal.text.Vocabulary;

/**
 * A band of age, or of anything counted in whole numbers, with both its ends in it.
 *
 * @param rest what else its label says, as "men" in "men 40-49", in the form of {@link
 *     Names#header}
 * @param end where the next band starts: 50 for 40-49, and half a year for 1-5 months
 */
public record Band(String rest, double from, double to, double end) {
  public Band(String rest, double from, double to) {
    this(rest, from, to, to + 1);
  }

  /** In a column of ages, a whole number is a band of one year. */
  public static Optional<Band> ofAge(String label) {
    String bare = Forms.YEARS.matcher(Typography.folded(label)).replaceAll("").strip();
    return bare.matches("\\d{1,3}")
        ? Optional.of(new Band("", Double.parseDouble(bare), Double.parseDouble(bare)))
        : of(label);
  }

  /** Days, weeks and months are given in years. */
  public static Optional<Band> of(String label) {

    int digits = 0;
    for (int i = 0; i < label.length(); i++) {
      digits += Character.isDigit(label.charAt(i)) ? 1 : 0;
    }
    if (digits == 0 || digits == label.length()) {
      return digits == 0 ? InfantAges.named(label) : Optional.empty();
    }
    InfantAges units = InfantAges.in(Typography.folded(label));
    String text =
        Forms.GAPS.matcher(Forms.YEARS.matcher(units.without()).replaceAll("")).replaceAll(" ");
    Matcher closed = Forms.CLOSED.matcher(text);
    if (closed.matches()) {
      double from = Double.parseDouble(closed.group(2));
      double to = Double.parseDouble(closed.group(3));
      return Optional.of(units.band(rest(closed), from, to)).filter(band -> band.from <= band.to);
    }
    for (Open form : Forms.OPEN) {
      Matcher open = form.pattern().matcher(text);
      if (text.contains(form.word()) && open.matches()) {
        double end = Double.parseDouble(open.group(2)) + form.shift();
        return Optional.of(
            form.upwards()
                ? units.band(rest(open), end, Double.POSITIVE_INFINITY)
                : units.band(rest(open), 0, end));
      }
    }
    return Optional.empty();
  }

  private static String rest(Matcher parts) {
    return Names.header(
        (parts.group(1) + parts.group(parts.groupCount())).replaceAll("[,/()]", ""));
  }

  /** Whether the other lies wholly within it. */
  public boolean holds(Band other) {
    return from <= other.from && other.end <= end;
  }

  /** Whether the two share more than an end, as 30-40 and 40-50 do not. */
  public boolean overlaps(Band other) {
    return holds(other)
        || other.holds(this)
        || (from < other.to && other.from < to)
        || (!(isInYears() && other.isInYears())
            && from < other.end
            && other.from < end
            && from != other.to
            && to != other.from);
  }

  private boolean isInYears() {
    return end == to + 1;
  }

  /** Whether some bands leave no gap in it. */
  public boolean isFilledBy(List<Band> parts) {
    double reached = from;
    for (Band part : parts.stream().sorted(Comparator.comparingDouble(Band::from)).toList()) {
      if (part.from > reached) {
        return false;
      }
      reached = Math.max(reached, part.end);
    }
    return reached >= end;
  }

  private record Open(Pattern pattern, String word, boolean upwards, int shift) {}

  /** Compiled only for a table that needs it. */
  private static final class Forms {
    static final String NUMBER = "(\\d{1,4}(?:\\.\\d+)?)";
    static final Pattern YEARS = Pattern.compile(Vocabulary.of("band.years").pattern());
    static final Pattern GAPS = Pattern.compile("(?:\\s|(?<!\\d)_|_(?!\\d))+");
    static final Pattern CLOSED =
        Pattern.compile(
            "(\\D*?)"
                + NUMBER
                + " ?"
                + Vocabulary.of("band.to").pattern()
                + " ?"
                + NUMBER
                + "(\\D*)");
    static final List<Open> OPEN =
        Stream.of(
                open("band.from", true, 0),
                open("band.upTo", false, 0),
                open("band.over", true, 1),
                open("band.under", false, -1))
            .flatMap(List::stream)
            .toList();

    private static List<Open> open(String key, boolean upwards, int shift) {
      return Vocabulary.of(key).longestFirst().stream()
          .map(form -> form.split("N", -1))
          .map(
              sides ->
                  new Open(
                      Pattern.compile(
                          "(\\D*?)"
                              + Pattern.quote(sides[0].strip())
                              + " ?"
                              + NUMBER
                              + " ?"
                              + Pattern.quote(sides[1].strip())
                              + "(\\D*)"),
                      (sides[0].isBlank() ? sides[1] : sides[0]).strip(),
                      upwards,
                      shift))
          .toList();
    }
  }
}
