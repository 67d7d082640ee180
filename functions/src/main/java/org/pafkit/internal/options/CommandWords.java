package org.pafkit.internal.options;

import java.util.ArrayList;
import java.util.List;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.text.Message;

/** The words of a command line. Quotation marks keep a word with spaces together. */
public final class CommandWords {
  private static final String OPENING = "\"'“‘";
  private static final String CLOSING = "\"'”’";

  private CommandWords() {}

  static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    int quote = -1;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (quote >= 0 ? c == CLOSING.charAt(quote) : OPENING.indexOf(c) >= 0) {
        quote = quote >= 0 ? -1 : OPENING.indexOf(c);
      } else if (quote >= 0 || !(Character.isWhitespace(c) || Character.isSpaceChar(c))) {
        word.append(c);
      } else if (word.length() > 0) {
        words.add(word.toString());
        word.setLength(0);
      }
    }
    if (quote >= 0) {
      throw Check.refusal("option.quote", Message.quote(line));
    }
    if (word.length() > 0) {
      words.add(word.toString());
    }
    return words;
  }
}
