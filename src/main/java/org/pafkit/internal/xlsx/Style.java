package org.pafkit.internal.xlsx;

import java.util.Set;

/** How a cell looks: what it is for, and its number format. */
public record Style(Role role, String format, boolean right, boolean indented, boolean unlocked) {
  /** The size of the usual font. */
  static final int POINTS = 11;

  Style(Role role, String format) {
    this(
        role,
        format,
        role == Role.NUMBER_HEADER,
        role == Role.PROBLEM || role == Role.REMARK,
        role == Role.INPUT);
  }

  /** For text in a column of numbers. */
  public Style onTheRight() {
    return new Style(role, format, true, false, unlocked);
  }

  /** For text on the right of a column of numbers. */
  public Style apart() {
    return new Style(role, format, right, true, unlocked);
  }

  /** For a cell that is no input, but must move with them when they are sorted. */
  public Style open() {
    return new Style(role, format, right, indented, true);
  }

  boolean isBold() {
    return Set.of(Role.TITLE, Role.SECTION, Role.HEADER, Role.NUMBER_HEADER, Role.RESULT)
        .contains(role);
  }

  boolean wraps() {
    return role == Role.HEADER
        || role == Role.NUMBER_HEADER
        || role == Role.NOTE
        || role == Role.PARAGRAPH
        || role == Role.WRAPPED_PROBLEM;
  }

  /** Whether it is for text on which no position depends. */
  boolean isProse() {
    return role == Role.TITLE || role == Role.NOTE || role == Role.LINK || role == Role.PARAGRAPH;
  }

  int points() {
    return role == Role.TITLE ? 16 : role == Role.NOTE ? 10 : POINTS;
  }

  public enum Role {
    TITLE,
    NOTE,
    SECTION,
    HEADER,
    NUMBER_HEADER,
    BODY,
    COMPUTED,
    PARAGRAPH,
    INPUT,
    RESULT,
    PROBLEM,
    WRAPPED_PROBLEM,
    REMARK,
    LINK
  }

  public static final String GENERAL = "General";

  /** Keeps what is typed or edited in a cell as text, even if it starts like a formula. */
  public static final String VERBATIM = "@";

  public static final String PERCENT = "0.0%";
  public static final String FINE_PERCENT = "0.00%";
  public static final String RATIO = "0.00";
  public static final String FINE = "0.000";
  public static final String COUNT = "#,##0";

  public static final Style TEXT = body(GENERAL);
  public static final Style PROBLEM = new Style(Role.PROBLEM, GENERAL);

  public static final Style WRAPPED_PROBLEM = new Style(Role.WRAPPED_PROBLEM, GENERAL);

  public static final Style REMARK = new Style(Role.REMARK, GENERAL);

  public static Style body(String format) {
    return new Style(Role.BODY, format);
  }

  /** A cell that the user is to change. */
  public static Style input(String format) {
    return new Style(Role.INPUT, format);
  }

  /** A fixed value among live ones, which does not follow the inputs. */
  public static Style computed(String format) {
    return new Style(Role.COMPUTED, format);
  }

  /** What the user came for. */
  public static Style result(String format) {
    return new Style(Role.RESULT, format);
  }
}
