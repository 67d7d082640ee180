package org.pafkit.internal.text;

import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A sentence whose language is chosen when it is shown. */
public interface Message extends Serializable {
  /** The core's sentences, but for the topics that have a bundle of their own. */
  Bundle SENTENCES = new Bundle("org.pafkit.messages");

  String in(Locale locale);

  /** The options, columns and rows that it is about, the main one first. */
  default List<Concern> concerns() {
    return List.of();
  }

  /** The same, about something that is none of its details. */
  default Message about(Concern concern) {
    return new Passage("", List.of(this), List.of(concern));
  }

  /**
   * The core's sentence with this key. A detail is a number, text, a {@link Concern} or another
   * message.
   */
  static Message of(String key, Object... details) {
    for (String topic : List.of("table", "cohort", "burden", "form")) {
      if (key.startsWith(topic + ".")) {
        return from(new Bundle("org.pafkit." + topic), key, details);
      }
    }
    return from(SENTENCES, key, details);
  }

  static Message from(Bundle bundle, String key, Object... details) {
    return new Sentence(bundle, key, details);
  }

  /** A user's text in quotation marks, cut to a length that a sentence can carry. */
  static String quote(String text) {
    int most = 60;
    boolean cut = text.codePointCount(0, text.length()) > most;
    return '"' + (cut ? text.substring(0, text.offsetByCodePoints(0, most)) + "…" : text) + '"';
  }

  /** The first few of some texts, each in quotation marks. */
  static String quoted(Collection<String> texts) {
    int most = 12;
    return texts.stream()
            .filter(text -> !text.isEmpty())
            .limit(most)
            .map(Message::quote)
            .collect(Collectors.joining(", "))
        + (texts.size() > most ? ", …" : "");
  }

  /** Some names as a sentence lists them: a, b and c. */
  static Message listed(List<String> names) {
    Message list = locale -> names.get(0);
    for (int i = 1; i < names.size(); i++) {
      list = of(i + 1 < names.size() ? "list.comma" : "list.and", list, names.get(i));
    }
    return list;
  }

  /** Several messages, one after another. */
  static Message joined(String separator, List<? extends Message> parts) {
    return new Passage(separator, List.copyOf(parts), List.of());
  }
}
