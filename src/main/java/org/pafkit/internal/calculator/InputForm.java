package org.pafkit.internal.calculator;

import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.xlsx.Checks;
import org.pafkit.internal.xlsx.Formulas;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.Rows;
import org.pafkit.internal.xlsx.Style;

/**
 * A sheet that the command reads, and so may grow by any number of rows. It has no results, only a
 * check beside each row, which reads that row by its position.
 */
record InputForm(Page page, Rows rows, String checkColumn) {
  private static final Pattern OWN_CELL = Pattern.compile("\\b([A-Z])#(?::([A-Z])#)?");
  private static final int WATCHED_ROWS = 5000;

  /**
   * Starts a sheet. Anything under the table would be read as a row of it, so the notes stand
   * above.
   */
  static InputForm start(
      Page page,
      String title,
      String purpose,
      String method,
      String headers,
      int rows,
      int... widths) {
    String last = Formulas.column("A", widths.length - 1);
    page.widths(widths);
    page.heading(title, purpose, last);
    page.note("A3:" + last + "3", method);
    page.headers("A5", headers + "|<Check");
    page.freeze(5);
    page.printLong("A1:" + last + (5 + rows), 5);
    page.protect(true);
    return new InputForm(page, new Rows(page, 6, rows), last);
  }

  /**
   * Adds the checks, and a line that says when a row has none.
   *
   * @param filled a column that every row of figures fills
   */
  void check(Checks checks, String filled) {
    rows.problems(
        checkColumn,
        OWN_CELL
            .matcher(checks.formula())
            .replaceAll(
                cell ->
                    Matcher.quoteReplacement(
                        inRow(cell.group(1), "ROW()")
                            + (cell.group(2) == null ? "" : ":" + inRow(cell.group(2), "ROW()")))));
    UnaryOperator<String> column =
        letter -> inRow(letter, "ROW()+2") + ":" + inRow(letter, "" + WATCHED_ROWS);
    page.formula(
        "A4",
        new Checks(page.book())
            .fault(
                "SUMPRODUCT(1*NOT(ISBLANK(%s))*ISBLANK(%s))>0"
                    .formatted(column.apply(filled), column.apply(checkColumn)),
                "form.unchecked")
            .formula(),
        Cell.blank(),
        Style.PROBLEM);
  }

  private static String inRow(String column, String row) {
    return "INDEX($" + column + ":$" + column + "," + row + ")";
  }
}
