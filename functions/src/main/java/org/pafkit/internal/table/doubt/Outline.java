package org.pafkit.internal.table.doubt;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pafkit.internal.table.doubt.Breakdown.Item;
import org.pafkit.internal.table.parse.Band;
import org.pafkit.internal.text.Typography;
import org.pafkit.internal.text.Vocabulary;

/**
 * Finds the labels that a table's layout or words put under another, which must be large enough to
 * hold them.
 */
final class Outline {
  /** Rounding may leave a parent a little under its parts. */
  private static final double ROUNDING = 0.97;

  private static final int MOST_COMPARED = 400;

  /** Bullets, outline numbers such as 1.2, II. and (一), and anything up to a colon. */
  private static final Pattern MARKER =
      Pattern.compile(
          "[-•*>#.└├│○◦]+"
              + " ?(?=\\p{L})|\\(?(?:\\d{1,2}|[ivx]{1,4}|[a-z]|[一二三四五六七八九十]+)(?:\\.(?:\\d{1,2}|[a-z](?![a-z])))*(?:[.)、]"
              + " ?|(?<=\\d) )(?=\\p{L})|[^:]{1,12}:|"
              + Vocabulary.of("total.part").pattern());

  private static final List<String> HEADINGS =
      List.of("cardiovascular", "neoplasms", "respiratory", "digestive");

  private final List<Item> items;
  private final boolean byWords;
  private final List<String> markers = new ArrayList<>();
  private final List<Set<String>> words = new ArrayList<>();

  Outline(List<Item> items, boolean byWords) {
    this.items = items;
    this.byWords = byWords;
    for (Item item : items) {
      String text = Typography.folded(item.label());
      Matcher marker = MARKER.matcher(text);
      markers.add(
          marker.lookingAt() && Band.of(text).isEmpty()
              ? marker
                  .group()
                  .strip()
                  .replaceAll("\\d+", "1")
                  .replaceAll("[一二三四五六七八九十]+", "一")
                  .replaceAll("\\b[ivx]+\\b", "i")
                  .replaceAll("\\b[a-hj-z]\\b", "a")
              : "");
      words.add(
          Stream.of(text.split("[^\\p{L}\\d]+", -1))
              .filter(word -> !word.isEmpty())
              .collect(Collectors.toSet()));
    }
  }

  List<Item> partsOf(int place) {
    Item whole = items.get(place);
    int end = place + 1;
    while (end < items.size()
        && isUnder(end, place)
        && (end == place + 1
            || items.get(end).indent() > whole.indent()
            || markers.get(end).equals(markers.get(place + 1)))) {
      end++;
    }
    List<Item> run = items.subList(place + 1, end);
    if (!run.isEmpty()
        && whole.holds(run.subList(0, 1), ROUNDING)
        && (run.size() == 1
            || items.get(place + 1).indent() > whole.indent()
            || whole.holds(run, ROUNDING))) {
      return run;
    }
    return items.size() <= MOST_COMPARED ? named(place) : List.of();
  }

  /** Its first part follows it, and is more indented or has a longer marker. */
  private boolean isUnder(int row, int parent) {
    int deeper = items.get(row).indent() - items.get(parent).indent();
    String own = markers.get(row);
    String theirs = markers.get(parent);
    // A space after a comma is no indent, and nor is a slip in one label.
    return deeper > 1
        || (deeper == 1
            && parent + 2 < items.size()
            && items.get(parent + 2).indent() == items.get(parent + 1).indent())
        || (deeper >= 0
            && !own.equals(theirs)
            && !own.isEmpty()
            && (own.length() > theirs.length() || theirs.matches("[i一].")));
  }

  /**
   * "All cancers" holds any that are smaller, "England and Wales" the two, and Stroke its kinds.
   */
  private List<Item> named(int place) {
    Item whole = items.get(place);
    List<String> heading = byWords ? partsOfHeading(whole.label()) : List.of();
    List<Item> within = new ArrayList<>();
    List<Item> kinds = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      if (i != place && isWithin(i, place)) {
        within.add(items.get(i));
      } else if (i != place
          && byWords
          && ((isWithin(place, i) && !hasWord(i, "total.other")) || isUnderHeading(i, heading))
          && whole.holds(List.of(items.get(i)), 1)) {
        kinds.add(items.get(i));
      }
    }
    if (within.size() > 1 && whole.holds(within, 0.8) && !hasWord(place, "total.other")) {
      return within;
    }
    if (kinds.isEmpty()
        && hasWord(place, "total.word")
        && !hasWord(place, "total.other")
        && !whole.label().equals("ALL")) {
      List<Item> smaller =
          items.stream()
              .filter(item -> !item.label().equals(whole.label()) && whole.holds(List.of(item), 1))
              .toList();
      return smaller.size() > 1 ? smaller : List.of();
    }
    return kinds;
  }

  /**
   * The words by which the parts of a heading of the Global Burden of Disease study are known; none
   * for another label.
   */
  private static List<String> partsOfHeading(String label) {
    return HEADINGS.stream()
        .filter(
            key ->
                Vocabulary.of("heading." + key).hasName(label)
                    || Vocabulary.of("heading.all").hasName(label))
        .flatMap(
            key ->
                Stream.concat(
                    Vocabulary.of("heading." + key + ".parts").words().stream(),
                    Vocabulary.of("heading." + key).words().stream()))
        .toList();
  }

  private boolean isUnderHeading(int place, List<String> parts) {
    return !parts.isEmpty()
        && parts.stream().anyMatch(Typography.folded(items.get(place).label())::contains);
  }

  /** Chinese has no spaces, so there a label is within another as a whole. */
  private boolean isWithin(int inner, int outer) {
    String text = items.get(inner).label();
    return Typography.width(text) > text.length()
        ? text.length() > 1 && items.get(outer).label().contains(text)
        : !words.get(inner).isEmpty()
            && words.get(outer).size() > words.get(inner).size()
            && words.get(outer).containsAll(words.get(inner));
  }

  private boolean hasWord(int place, String key) {
    String label = items.get(place).label();
    return Vocabulary.of(key).words().stream()
        .anyMatch(
            word ->
                Typography.width(word) > word.length()
                    ? label.contains(word)
                    : words.get(place).contains(word));
  }
}
