package org.pafkit.internal.xlsx;

/** How a cell looks: what it is for, and its number format. */
public record Style(Role role, String format, boolean right) {
  Style(Role role, String format) {
    this(role, format, false);
  }

  /** For text in a column of numbers. */
  public Style onTheRight() {
    return new Style(role, format, true);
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
