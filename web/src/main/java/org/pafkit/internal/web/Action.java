package org.pafkit.internal.web;

import java.util.List;
import java.util.stream.IntStream;
import org.pafkit.internal.check.Words;

/**
 * One thing that the user did in a form. The page keeps them all, and the form is what they lead
 * to.
 */
record Action(Verb verb, String subject, String value) {
  enum Verb {
    DESIGN,
    MODEL,
    /** Of a column. */
    ROLE,
    DETAIL,
    /** Of an option. */
    SET,
    ADD,
    REMOVE,
    /** The value is a file of options, which replace all others. */
    OPEN,
    /** The value is options to add. */
    REMEDY
  }

  /** From their three words in turn. */
  static List<Action> of(List<String> words) {
    return IntStream.range(0, words.size() / 3)
        .mapToObj(
            i ->
                new Action(
                    Words.parse("action", Verb.class, words.get(3 * i)),
                    words.get(3 * i + 1),
                    words.get(3 * i + 2)))
        .toList();
  }
}
