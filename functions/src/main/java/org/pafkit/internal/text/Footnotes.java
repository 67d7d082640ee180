package org.pafkit.internal.text;

/** Footnotes under a table, and the marks that point to them. */
public final class Footnotes {
  private static final String MARKS = "*†‡§¶※＊∗ªºᵃᵇᶜᵈᵉᶠᵍʰ①②③④⑤";

  /** These could be an exponent or a unit, unless a bracket or a percent sign ends the number. */
  private static final String AFTER_A_BRACKET = "¹²³⁴⁵⁶⁷⁸⁹#abcdef";

  private static final int LONGEST_OPENING = 16;

  private Footnotes() {}

  public static String withoutMarks(String text) {
    int end = skip(text, text.length(), MARKS + " ");
    int closed = skip(text, end, MARKS + AFTER_A_BRACKET + ", ");
    boolean bracket =
        closed > 0 && end - closed <= 4 && ")]）%".indexOf(text.charAt(closed - 1)) >= 0;
    return end == 0 ? text : text.substring(0, bracket ? closed : end);
  }

  private static int skip(String text, int end, String characters) {
    while (end > 0 && characters.indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return end;
  }

  /** Whether a row's first cell opens a footnote, as "Source:" and "* adjusted" do. */
  public static boolean opens(char[] text, int from, int to) {
    if (to - from > 8 && (text[from] == '*' || text[from] == '†' || text[from] == '‡')) {
      return true;
    }
    for (int i = from; i < to && i < from + LONGEST_OPENING; i++) {
      if (text[i] == ':' || text[i] == '：') {
        return Vocabulary.of("footnote")
            .has(new String(text, from, i - from).replaceAll("\\d", ""));
      }
    }
    return false;
  }
}
