package org.pafkit.internal.text;

/** Text for XML. */
public final class Xml {
  private Xml() {}

  /** Replaces the characters that XML cannot hold. */
  public static String legal(String text) {
    char[] legal = text.toCharArray();
    for (int i = 0; i < legal.length; i++) {
      if ((legal[i] < ' ' && legal[i] != '\n' && legal[i] != '\t') || legal[i] > '\uFFFD') {
        legal[i] = '\uFFFD';
      }
    }
    return new String(legal);
  }

  /** The same, with its markup escaped. */
  public static String escape(String text) {
    return legal(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
