package org.pafkit.internal.burden.input.columns;

import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pafkit.internal.table.parse.Band;
import org.pafkit.internal.text.Typography;
import org.pafkit.internal.text.Vocabulary;

/**
 * A header of a wide table: a figure's name with the sex, band of age or year that it is for, as in
 * deaths_male, "deaths (2010)" and 男性死亡数, or those alone.
 *
 * @param stem the rest of the header, which names the figure; empty for none
 * @param labels by the header that each would have in a long table
 */
public record Across(String stem, SortedMap<String, String> labels) {
  /** A word for all, which belongs to whichever kind the headers beside it have. */
  static final String TOTAL = "total";

  private static final String SEPARATORS = " _-:,./()[]";

  public static Optional<Across> of(String header) {
    return header.length() > 80 || header.isBlank()
        ? Optional.empty()
        : split(Typography.plain(header), 3).filter(across -> !across.labels.isEmpty());
  }

  /** The longest label at either end is taken off, as long as what is left is of the same form. */
  private static Optional<Across> split(String text, int most) {
    for (int length = text.length(); length > 0 && most > 0; length--) {
      for (boolean atEnd : new boolean[] {true, false}) {
        int cut = atEnd ? text.length() - length : length;
        if (cut == 0
            || cut == text.length()
            || isBoundary(text.charAt(cut - 1), text.charAt(cut))) {
          String label = trimmed(atEnd ? text.substring(cut) : text.substring(0, cut));
          Optional<String> kind = kindOf(label);
          Optional<Across> rest =
              kind.isEmpty()
                  ? Optional.empty()
                  : split(atEnd ? text.substring(0, cut) : text.substring(cut), most - 1);
          if (rest.isPresent() && rest.get().labels.putIfAbsent(kind.get(), label) == null) {
            return rest;
          }
        }
      }
    }
    String stem = text.replaceAll("^[ _:,./)\\]-]+|[ _:,./(\\[-]+$", "");
    return stem.isEmpty()
            || HeaderRole.of(stem)
                .filter(role -> role.field().filter(Field::isLabel).isEmpty())
                .isPresent()
        ? Optional.of(new Across(stem, new TreeMap<>()))
        : Optional.empty();
  }

  private static boolean isBoundary(char before, char after) {
    return SEPARATORS.indexOf(before) >= 0
        || SEPARATORS.indexOf(after) >= 0
        || before > 127
        || after > 127
        || (Character.isLetter(before) && Character.isDigit(after))
        || (Character.isLowerCase(before) && Character.isUpperCase(after));
  }

  private static String trimmed(String text) {
    return text.replaceAll("^[ _:,./(\\[-]+|[ _:,./)\\]-]+$", "");
  }

  /** The header of the column that a label would stand in. */
  static Optional<String> kindOf(String label) {
    if (label.isEmpty()) {
      return Optional.empty();
    }
    if (Vocabulary.of("sex.male").hasName(label) || Vocabulary.of("sex.female").hasName(label)) {
      return Optional.of("sex");
    }
    if (label.matches("(19|20)\\d\\d年?")) {
      return Optional.of("year");
    }
    if (Band.of(label).filter(band -> band.rest().isEmpty()).isPresent()) {
      return Optional.of(label.matches("(19|20)\\d\\d\\D.*") ? "year" : "age");
    }
    return Vocabulary.of("total").hasName(label) || Vocabulary.of("total.ages").hasName(label)
        ? Optional.of(TOTAL)
        : Optional.empty();
  }
}
