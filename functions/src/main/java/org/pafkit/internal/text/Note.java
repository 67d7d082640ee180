package org.pafkit.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Something that is said beside a result.
 *
 * @param subject of a warning, what --accept takes to settle it: COLUMN=VALUE, a column, or a word
 */
public record Note(Kind kind, Message text, String subject) implements Message {
  public enum Kind {
    /** Something was done or assumed, and it is very likely right. */
    REMARK,
    /** The same of a merge, a scaling, a filled cell or a guessed encoding. */
    CHANGE,
    /** The answer may be wrong, and only a person can tell. */
    WARNING
  }

  public static Note remark(Message text) {
    return new Note(Kind.REMARK, text, "");
  }

  public static Note remark(String key, Object... details) {
    return remark(Message.of(key, details));
  }

  public static Note change(String key, Object... details) {
    return new Note(Kind.CHANGE, Message.of(key, details), "");
  }

  /** Its text says how to settle it if it is true. How to settle it otherwise is added. */
  public static Note warning(String subject, String key, Object... details) {
    return new Note(Kind.WARNING, Message.of(key, details), subject);
  }

  public boolean isWarning() {
    return kind == Kind.WARNING;
  }

  /** The same within a sentence that says where it holds, as its last detail. */
  public Note within(String key, Object... details) {
    Object[] all = Arrays.copyOf(details, details.length + 1);
    all[details.length] = text;
    return saying(Message.of(key, all));
  }

  public Note saying(Message other) {
    return new Note(kind, other, subject);
  }

  @Override
  public Note about(Concern concern) {
    return saying(text.about(concern));
  }

  /** A warning is one line. */
  @Override
  public String in(Locale locale) {
    return isWarning()
        ? Typography.oneLine(Message.of("table.warning", text, Shell.quoted(subject)).in(locale))
        : text.in(locale);
  }

  @Override
  public List<Concern> concerns() {
    return text.concerns();
  }
}
