package org.pafkit.internal.xlsx;

/**
 * How wide text is, in the digits by which columns are measured. Each character counts as in the
 * wider of Calibri and DejaVu Sans, which stands in for it on Debian.
 */
final class TextWidth {
  /** The characters from the space to the tilde, in sixteenths of a digit and in base 36. */
  private static final String PLAIN =
      "8bdmgom7aagm8a8dgggggggggg99mmmftjiikgfkk8bhfrllhmigglitigiadamgdghehgagh88f8qhhhhbebhfnffegfgm";

  private static final String BOLD =
      "9cemiqn8ccgmabaeiiiiiiiiiibbmmmftkkjliilmabkhsmmjmkjilktkjjcecmgdhifiibii99h9riiiidfdihohhfifim";

  private static final double IDEOGRAPH = 2.1;

  /** What a cell keeps free at its edges, and what one step of indent adds. */
  private static final double MARGIN = 1;

  private static final double INDENT = 1.5;

  private TextWidth() {}

  static double of(String text, Style style) {
    String widths = style.isBold() ? BOLD : PLAIN;
    double width = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      width +=
          c >= ' ' && c <= '~'
              ? Character.digit(widths.charAt(c - ' '), 36) / 16.0
              : c >= 0x2E80 ? IDEOGRAPH : 1.4;
    }
    return width * style.points() / Style.POINTS;
  }

  static double margin(Style style) {
    return MARGIN + (style.indented() ? INDENT : 0);
  }

  /** The pieces between which a line may break. */
  static String[] words(String text) {
    return text.split("(?<=[ \\n])|(?<=\\p{IsHan})(?![，。；：）、])", -1);
  }

  /** The lines that text takes in a cell of this width. */
  static int lines(String text, Style style, double width) {
    double room = width - margin(style);
    int lines = 0;
    for (String paragraph : text.split("\n", -1)) {
      double used = 0;
      lines++;
      for (String word : words(paragraph)) {
        if (used > 0 && used + of(word.stripTrailing(), style) > room) {
          lines++;
          used = 0;
        }
        used += of(word, style);
      }
    }
    return lines;
  }

  /** A number much as its format shows it. General takes whatever room there is. */
  static String shown(double value, String format) {
    if (format.equals(Style.GENERAL) || format.contains("E+")) {
      return format.equals(Style.GENERAL) ? "0000" : "-0.00E+00";
    }
    boolean percent = format.endsWith("%");
    int digits = 1 + (int) Math.max(0, Math.log10(Math.abs(value) * (percent ? 100 : 1) + 0.5));
    return (value < 0 ? "-" : "")
        + "0".repeat(digits)
        + (format.contains(",") ? ",".repeat((digits - 1) / 3) : "")
        + (format.contains(".") ? format.substring(format.indexOf('.')) : percent ? "%" : "");
  }
}
