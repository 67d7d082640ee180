package org.pafkit.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Typography;

/** Option words: the constants of an enum, as users type them. */
public final class Words {
  private Words() {}

  /** CASE_CONTROL is typed as case-control. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The words of some constants. */
  public static List<String> all(Enum<?>... constants) {
    List<String> words = new ArrayList<>();
    for (Enum<?> constant : constants) {
      words.add(of(constant));
    }
    return words;
  }

  private static String joined(String word) {
    return word.replace("-", "").replace(" ", "");
  }

  /** The place of a word among some, in any letter case, and with or without hyphens and spaces. */
  public static int place(String name, List<String> words, String text) {
    String word = joined(Typography.folded(text));
    for (int i = 0; i < words.size(); i++) {
      if (joined(words.get(i)).equals(word)) {
        return i;
      }
    }
    throw Check.refusal(
        "word",
        name.startsWith("--") ? Concern.option(name.substring(2)) : name,
        Message.quote(text),
        String.join(", ", words));
  }

  /** The constant with such a word. */
  public static <E extends Enum<E>> E parse(String name, Class<E> type, String text) {
    E[] constants = type.getEnumConstants();
    return constants[place(name, all(constants), text)];
  }

  /** The words of an enum, with commas between them. */
  public static String choices(Class<? extends Enum<?>> type) {
    return String.join(", ", all(type.getEnumConstants()));
  }
}
