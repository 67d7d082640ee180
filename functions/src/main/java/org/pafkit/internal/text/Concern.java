package org.pafkit.internal.text;

import java.io.Serializable;

/**
 * What a message is about, so that a form can point to it in any language. As a detail of a message
 * it is written as users know it: a flag, a header in quotation marks, or a row's number.
 */
public record Concern(Kind kind, String name) implements Serializable {
  public enum Kind {
    OPTION,
    COLUMN,
    ROW
  }

  public static Concern option(String name) {
    return new Concern(Kind.OPTION, name);
  }

  public static Concern column(String header) {
    return new Concern(Kind.COLUMN, header);
  }

  /** By the number that the user sees beside it. */
  public static Concern row(long number) {
    return new Concern(Kind.ROW, Long.toString(number));
  }

  @Override
  public String toString() {
    return kind == Kind.OPTION ? "--" + name : kind == Kind.COLUMN ? Message.quote(name) : name;
  }
}
