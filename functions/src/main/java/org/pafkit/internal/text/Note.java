package org.pafkit.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Something that is said beside a result. */
public record Note(Kind kind, Message text) implements Message {
  public enum Kind {
    /** Something was done or assumed, and it is very likely right. */
    REMARK,
    /** The answer may be wrong, and only a person can tell. */
    WARNING
  }

  public static Note remark(String key, Object... details) {
    return new Note(Kind.REMARK, Message.of(key, details));
  }

  public static Note warning(String key, Object... details) {
    return new Note(Kind.WARNING, Message.of(key, details));
  }

  public boolean isWarning() {
    return kind == Kind.WARNING;
  }

  /** The same within a sentence that says where it holds, as its last detail. */
  public Note within(String key, Object... details) {
    Object[] all = Arrays.copyOf(details, details.length + 1);
    all[details.length] = text;
    return new Note(kind, Message.of(key, all));
  }

  @Override
  public Note about(Concern concern) {
    return new Note(kind, text.about(concern));
  }

  @Override
  public String in(Locale locale) {
    return text.in(locale);
  }

  @Override
  public List<Concern> concerns() {
    return text.concerns();
  }
}
