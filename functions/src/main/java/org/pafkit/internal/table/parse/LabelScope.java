package org.pafkit.internal.table.parse;

import java.util.List;
import java.util.Optional;
import org.pafkit.internal.text.Footnotes;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Vocabulary;

/**
 * What a label covers: itself, a band, or as a word for a total everything of its kind.
 *
 * @param name the label without its band
 * @param total whether that name is a word for a total
 * @param standardised whether it is age-standardised, and so no sum of anything
 */
public record LabelScope(String name, Optional<Band> band, boolean total, boolean standardised) {
  private static final Band ALL_AGES = new Band("", 0, Double.POSITIVE_INFINITY);

  public static LabelScope of(String label) {
    String name = Names.header(Footnotes.withoutMarks(label));
    int remark = name.indexOf('(');
    String bare = remark > 0 ? name.substring(0, remark) : name;
    for (String key : List.of("total.ages", "total.standardised")) {
      for (String word : Vocabulary.of(key).longestFirst()) {
        String words = Names.header(word);
        if (bare.equals(words)) {
          return new LabelScope("", Optional.empty(), true, key.endsWith("standardised"));
        }
        if (name.endsWith(words) && words.length() > 3) {
          return banded(
              name.substring(0, name.length() - words.length()).replace(",", ""),
              ALL_AGES,
              key.endsWith("standardised"));
        }
      }
    }
    if (isTotal(bare) && (remark < 0 || name.endsWith(")"))) {
      return new LabelScope(bare, Optional.empty(), true, false);
    }
    Optional<Band> band = Band.of(label);
    if (band.isPresent()) {
      return banded(band.get().rest(), band.get(), false);
    }
    // In "men total" the word stands where the other labels have a band.
    int space = label.strip().lastIndexOf(' ');
    return space > 0 && isTotal(label.strip().substring(space))
        ? banded(Names.header(label.strip().substring(0, space)).replace(",", ""), ALL_AGES, false)
        : new LabelScope(name, Optional.empty(), false, false);
  }

  /** The same in a column of ages, where a whole number is a band. */
  public static LabelScope ofAge(String label) {
    LabelScope scope = of(label);
    return scope.isWide()
        ? scope
        : Band.ofAge(label).map(band -> banded("", band, false)).orElse(scope);
  }

  private static LabelScope banded(String name, Band band, boolean standardised) {
    return new LabelScope(name, Optional.of(band), isTotal(name), standardised);
  }

  private static boolean isTotal(String name) {
    return Vocabulary.of("total").hasName(name);
  }

  /** Whether it could cover any label but its own. */
  public boolean isWide() {
    return total || band.isPresent();
  }

  /** Whether it covers another label of its column. Of two words for a total, neither does. */
  public boolean covers(LabelScope other) {
    if (band.isEmpty()) {
      return total && !(other.total && other.band.isEmpty());
    }
    return other.band.isPresent()
        && (name.equals(other.name) || (total && !other.total))
        && band.get().holds(other.band.get())
        && !(name.equals(other.name) && other.band.get().holds(band.get()));
  }

  /** Whether the two have anyone in common. */
  public boolean overlaps(LabelScope other) {
    if (band.isEmpty() || other.band.isEmpty()) {
      return (total && band.isEmpty()) || (other.total && other.band.isEmpty());
    }
    return (name.equals(other.name) || total || other.total)
        && band.get().overlaps(other.band.get());
  }
}
