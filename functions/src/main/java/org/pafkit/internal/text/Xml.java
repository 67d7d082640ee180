package org.pafkit.internal.text;

/** Text for XML. */
public final class Xml {
  private Xml() {}

  /** Escapes markup, and replaces the control characters that XML cannot hold. */
  public static String escape(String text) {
    StringBuilder xml = new StringBuilder(text.length() + 16);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> xml.append("&amp;");
        case '<' -> xml.append("&lt;");
        case '>' -> xml.append("&gt;");
        case '"' -> xml.append("&quot;");
        default -> xml.append((c < ' ' && c != '\n' && c != '\t') || c > '\uFFFD' ? '\uFFFD' : c);
      }
    }
    return xml.toString();
  }
}
