package org.pafkit.internal.study.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.text.Names;

/**
 * Numbers a column's levels from 0 as they are met. Spellings that differ in case or spacing are
 * one level.
 */
public final class LevelCodes {
  private final Column column;
  private final List<Integer> firstRows = new ArrayList<>();
  private final Map<String, Integer> byWord = new HashMap<>();
  private final Map<Double, Integer> byNumber = new HashMap<>();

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
    int[] shortcut = text ? ofText : ofSmall;
    int index = text ? column.textNumber(row) : small;
    if (shortcut[index] == 0) {
      shortcut[index] = lookUp(row) + 1;
    }
    return shortcut[index] - 1;
  }

  private int lookUp(int row) {
    int next = firstRows.size();
    Integer known =
        column.isNumber(row)
            ? byNumber.putIfAbsent(column.number(row), next)
            : byWord.putIfAbsent(Names.level(column.text(row)), next);
    if (known != null) {
      return known;
    }
    firstRows.add(row);
    return next;
  }

  public List<String> labels() {
    List<String> labels = new ArrayList<>();
    for (int row : firstRows) {
      labels.add(column.text(row));
    }
    return labels;
  }

  List<Integer> order() {
    List<Integer> order = new ArrayList<>(new TreeMap<>(byNumber).values());
    order.addAll(new TreeMap<>(byWord).values());
    return order;
  }
}
