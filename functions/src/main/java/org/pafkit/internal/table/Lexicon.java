package org.pafkit.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The distinct texts of a column, each with a number, found again without making a string. */
final class Lexicon {
  private final List<char[]> words = new ArrayList<>();

  /** An open hash table of each word's number plus one. */
  private int[] slots = new int[16];

  int size() {
    return words.size();
  }

  String word(int number) {
    return new String(words.get(number));
  }

  int numberOf(char[] text, int from, int to) {
    int slot = slot(text, from, to);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    words.add(Arrays.copyOfRange(text, from, to));
    slots[slot] = words.size();
    if (2 * words.size() > slots.length) {
      slots = new int[4 * slots.length];
      for (int i = 0; i < words.size(); i++) {
        slots[slot(words.get(i), 0, words.get(i).length)] = i + 1;
      }
    }
    return words.size() - 1;
  }

  private int slot(char[] text, int from, int to) {
    int hash = 0;
    for (int i = from; i < to; i++) {
      hash = (hash + text[i]) * 0x9E3779B1;
    }
    int slot = (hash ^ hash >>> 15) & slots.length - 1;
    while (slots[slot] != 0 && !same(words.get(slots[slot] - 1), text, from, to)) {
      slot = slot + 1 & slots.length - 1;
    }
    return slot;
  }

  private static boolean same(char[] word, char[] text, int from, int to) {
    boolean same = word.length == to - from;
    for (int i = 0; i < word.length && same; i++) {
      same = word[i] == text[from + i];
    }
    return same;
  }
}
