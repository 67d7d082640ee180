package org.pafkit.internal.io;

/** Text for XML. */
public final class Xml {
  private Xml() {}

  /** Escapes markup, and replaces the control characters that XML cannot hold. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\x{FFFE}\\x{FFFF}]", "\uFFFD");
  }
}
