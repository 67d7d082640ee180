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
}
