package org.pafkit.internal.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.pafkit.internal.Check;

/** Option words: the constants of an enum, as users type them. */
public final class Words {
  private Words() {}

  /** CASE_CONTROL is typed as case-control. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static String choices(Class<? extends Enum<?>> type) {
    return Arrays.stream(type.getEnumConstants()).map(Words::of).collect(Collectors.joining(", "));
  }

  private static String joined(String word) {
    return word.replace("-", "").replace(" ", "");
  }

  /** The constant with this word, in any letter case, and with or without hyphens and spaces. */
  public static <E extends Enum<E>> E parse(String name, Class<E> type, String text) {
    String word = Typography.folded(text);
    for (E constant : type.getEnumConstants()) {
      if (joined(of(constant)).equals(joined(word))) {
        return constant;
      }
    }
    throw Check.refusal("word", name, Message.quote(text), choices(type));
  }
}
