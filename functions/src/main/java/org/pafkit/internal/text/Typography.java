package org.pafkit.internal.text;

import java.util.Locale;

/** Undoes the typesetting that pasted text carries. */
public final class Typography {
  private Typography() {}

  /**
   * Turns full-width forms, dashes, raised dots and odd spaces into ASCII, drops invisible marks,
   * and trims. Unicode's own NFKC is not used, because it would turn 10² into 102.
   */
  public static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.getType(c) != Character.FORMAT) {
        plain.append(plain(c));
      }
    }
    return plain.toString().strip();
  }

  private static char plain(char c) {
    if (c >= '！' && c <= '～') {
      return (char) (c - '！' + '!');
    }
    if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
      return ' ';
    }
    return switch (c) {
      case '−', '–', '—', '‐', '‑', '‒', '―', '﹣' -> '-';
      case '·', '⋅', '∙', '‧', '・' -> '.';
      case '〜', '∼', '˜' -> '~';
      case '【', '〔' -> '[';
      case '】', '〕' -> ']';
      case '﹪' -> '%';
      default -> c;
    };
  }

  /** The form in which words are compared: plain, and in lower case. */
  public static String folded(String text) {
    return plain(text).toLowerCase(Locale.ROOT);
  }

  /** The width of text in a terminal or a column, where an East Asian character counts twice. */
  public static int width(String text) {
    return text.codePoints().map(Typography::width).sum();
  }

  private static int width(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        (c >= 0x2E80 && c <= 0xA4CF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xF900 && c <= 0xFAFF)
            || (c >= 0xFE30 && c <= 0xFE6F)
            || (c >= 0xFF00 && c <= 0xFF60)
            || c >= 0x1F300;
    return wide ? 2 : 1;
  }

  /** Text with each run of spaces and line ends as one space, and none at its ends. */
  public static String oneLine(String text) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      boolean space = plain(text.charAt(i)) == ' ';
      if (!space || (i > 0 && plain(text.charAt(i - 1)) != ' ')) {
        line.append(space ? ' ' : text.charAt(i));
      }
    }
    return line.toString().strip();
  }
}
