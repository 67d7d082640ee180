package org.pafkit.internal.text;

/** Footnotes under a table, and the marks that point to them. */
public final class Footnotes {
  private static final String MARKS = "*†‡§¶※＊∗ªºᵃᵇᶜᵈᵉᶠᵍʰ①②③④⑤˒";

  /** These could be an exponent or a unit, unless a bracket or a percent sign ends the number. */
  private static final String AFTER_A_BRACKET = "¹²³⁴⁵⁶⁷⁸⁹#abcdef";

  private static final String DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String LETTERS = "ᵃᵇᶜᵈᵉᶠᵍʰ";

  private static final int LONGEST_OPENING = 16;

  private Footnotes() {}

  public static String withoutMarks(String text) {
    int end = skip(text, text.length(), MARKS + " ");
    int closed = skip(text, end, MARKS + AFTER_A_BRACKET + ", ");
    boolean bracket =
        closed > 0 && end - closed <= 4 && ")]）%".indexOf(text.charAt(closed - 1)) >= 0;
    return end == 0 ? text : text.substring(0, bracket ? closed : end);
  }

  /** A number without raised digits after it. Those after 10 may be a power, and stay. */
  public static String withoutRaisedDigits(String text) {
    int end =
        text.isEmpty() || text.charAt(text.length() - 1) < 128
            ? text.length()
            : skip(text, text.length(), DIGITS + "˒,");
    return end == text.length()
            || !text.substring(0, end).matches("[\\d., ]*\\d *")
            || text.substring(0, end).equals("10")
        ? text
        : text.substring(0, end);
  }

  /** What a workbook shows raised, in characters that stay so. The th of 4th is no mark. */
  public static String raised(String text) {
    if (!text.matches("[\\d, ]+|[a-h](?:, ?[a-h])*")) {
      return text;
    }
    StringBuilder raised = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      int place = "0123456789abcdefgh,".indexOf(text.charAt(i));
      raised.append(place < 0 ? text.charAt(i) : (DIGITS + LETTERS + "˒").charAt(place));
    }
    return raised.toString();
  }

  private static int skip(String text, int end, String characters) {
    while (end > 0 && characters.indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return end;
  }

  /** Whether a row's first cell opens a footnote, as "Source:" and "* adjusted" do. */
  public static boolean opens(char[] text, int from, int to) {
    if (to - from > 8
        && (text[from] == '*'
            || (text[from] > 127 && ("†‡§¶※" + DIGITS + LETTERS).indexOf(text[from]) >= 0))) {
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
