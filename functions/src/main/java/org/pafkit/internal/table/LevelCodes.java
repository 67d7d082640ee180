package org.pafkit.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Vocabulary;

/**
 * Numbers a column's levels from 0 as they are met. Spellings that differ in case or spacing are
 * one level, unless they could be two things.
 */
public final class LevelCodes {
  private static final Map<String, List<String>> PARTNERS =
      Map.of(
          "m",
          List.of("f"),
          "f",
          List.of("m", "t"),
          "t",
          List.of("f"),
          "y",
          List.of("n"),
          "n",
          List.of("y"));

  private final Column column;
  private final List<Integer> firstRows = new ArrayList<>();
  private final Map<String, Integer> byWord = new HashMap<>();
  private final Map<Double, Integer> byNumber = new HashMap<>();
  private final Map<String, String> merged = new LinkedHashMap<>();

  /** Shortcuts past the maps, for texts and for small whole numbers. They hold a code plus one. */
  private final int[] ofText;

  private final int[] ofSmall = new int[128];

  public LevelCodes(Column column) {
    this.column = column;
    this.ofText = new int[column.texts() + 1];
  }

  public int code(int row) {
    double number = column.number(row);
    int small = (int) number;
    boolean text = Double.isNaN(number);
    if (!text && (small != number || small < 0 || small >= ofSmall.length)) {
      return lookUp(row);
    }
    if (!text && small >= 10 && column.isSpeltApart(row)) {
      return lookUp(row);
    }
    int[] shortcut = text ? ofText : ofSmall;
    int index = text ? column.textNumber(row) : small;
    if (shortcut[index] == 0) {
      shortcut[index] = lookUp(row) + 1;
    }
    return shortcut[index] - 1;
  }

  private int lookUp(int row) {
    int next = firstRows.size();
    boolean number = column.isNumber(row) && !column.isSpeltApart(row);
    Integer known =
        number
            ? byNumber.putIfAbsent(column.number(row), next)
            : byWord.putIfAbsent(key(column, column.written(row)), next);
    if (known != null) {
      if (!number && !column.written(row).equals(column.written(firstRows.get(known)))) {
        merged.put(column.written(row), column.written(firstRows.get(known)));
      }
      return known;
    }
    firstRows.add(row);
    return next;
  }

  public List<String> labels() {
    List<String> labels = new ArrayList<>();
    for (int row : firstRows) {
      labels.add(column.written(row));
    }
    return labels;
  }

  public List<Integer> order() {
    List<Integer> order = new ArrayList<>(new TreeMap<>(byNumber).values());
    Map<String, Integer> words = new TreeMap<>();
    for (Map.Entry<String, Integer> word : byWord.entrySet()) {
      words.put(word.getKey().toLowerCase(Locale.ROOT) + "\0" + word.getKey(), word.getValue());
    }
    order.addAll(words.values());
    return order;
  }

  /** The row in which a level was first met. */
  public int firstRow(int code) {
    return firstRows.get(code);
  }

  /** Each other spelling that was met, with the label of its level. */
  public Map<String, String> merged() {
    return merged;
  }

  /**
   * What the spellings of one level have in common. A code of one or two letters keeps its case, as
   * the blood groups K and k must, unless it is a word, or an initial beside its partner: m and f.
   */
  static String key(Column column, String text) {
    String level = Names.level(text);
    if (level.length() > 2 || Vocabulary.of("no").has(level)) {
      return level;
    }
    for (String partner : PARTNERS.getOrDefault(level, List.of())) {
      for (int word = 1; word <= column.texts(); word++) {
        if (column.word(word).equalsIgnoreCase(partner)) {
          return level;
        }
      }
    }
    return Names.unspaced(text);
  }
}
