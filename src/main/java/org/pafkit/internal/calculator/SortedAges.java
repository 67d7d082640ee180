package org.pafkit.internal.calculator;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.pafkit.internal.xlsx.Checks;
import org.pafkit.internal.xlsx.Formulas;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.Rows;
import org.pafkit.internal.xlsx.Rule;
import org.pafkit.internal.xlsx.Style;

/**
 * A calculator's bands of age, in any order and with gaps between their rows, as the first rows of
 * its working sheet in the order of their ages. Column A there has a band's first age, and B its
 * place among the inputs, or 0 in a spare row.
 */
record SortedAges(Rows inputs, Page working, int examples) {
  /** The ages and counts of the worked example, which are invented. */
  static final List<Double> AGES =
      List.of(0.0, 1.0, 5.0, 15.0, 25.0, 35.0, 45.0, 55.0, 65.0, 75.0, 85.0);

  static final List<Double> DEATHS =
      List.of(41.0, 9.0, 14.0, 52.0, 88.0, 171.0, 402.0, 905.0, 1610.0, 2480.0, 1790.0);
  static final List<Double> PEOPLE =
      List.of(
          9800.0, 40_500.0, 104_000.0, 112_000.0, 128_000.0, 131_000.0, 124_000.0, 109_000.0,
          78_000.0, 41_000.0, 11_500.0);

  /** In a formula of the working sheet, whether its row is the open band. */
  static final String IS_LAST = "ROW()=COUNT(@ages)";

  static double[] array(List<Double> values) {
    return values.stream().mapToDouble(value -> value).toArray();
  }

  /**
   * Writes the inputs' columns A to C: ages, counts under this name, and populations. The working
   * sheet gets the last two in C and D.
   */
  static SortedAges start(Frame frame, Rows rows, String counts) {
    rows.inputs("A", "ages", Style.GENERAL, Rule.between(0, 150), array(AGES));
    rows.inputs("B", counts, Style.GENERAL, Rule.between(0, 1e12), array(DEATHS));
    rows.inputs("C", "populations", Style.COUNT, Rule.between(1e-6, 1e12), array(PEOPLE));
    SortedAges sorted = new SortedAges(rows, frame.working(), AGES.size());
    for (int i = 0; i < rows.count(); i++) {
      sorted.working.formula(
          "B" + (i + 1),
          "IF(@problem<>\"\",0,IF(ROW()>COUNT(@ages),0,MATCH(SMALL(@ages,ROW()),@ages,0)))",
          i < AGES.size() ? i + 1 : 0,
          Style.TEXT);
    }
    sorted.column("A", "INDEX(@ages,B#)", AGES::get);
    sorted.column("C", "INDEX(@" + counts + ",B#)", DEATHS::get);
    sorted.column("D", "INDEX(@populations,B#)", PEOPLE::get);
    return sorted;
  }

  /** The checks of a row's first three inputs, if any up to this column is filled. */
  static Checks checks(Frame frame, String lastInput) {
    return frame
        .checks()
        .unlessEmpty("A#:" + lastInput + "#")
        .number("A#", "ages.age", Rule.between(0, 150))
        .number("B#", "ages.count", Rule.between(0, 1e12))
        .number("C#", "ages.population", Rule.between(1e-6, 1e12))
        .fault("COUNTIF(@ages,A#)>1", "ages.twice");
  }

  /**
   * Fills a column of the working sheet, with 0 in its spare rows. In the formula, a letter with ++
   * or -- is that column in the next row or the one before.
   */
  void column(String letter, String formula, IntToDoubleFunction example) {
    for (int i = 0; i < inputs.count(); i++) {
      working.formula(
          letter + (i + 1),
          "IF(B#=0,0,"
              + formula
                  .replaceAll("\\b([A-Z])\\+\\+", "$1" + (i + 2))
                  .replaceAll("\\b([A-Z])--", i == 0 ? "0" : "$1" + i)
              + ")",
          i < examples ? example.applyAsDouble(i) : 0,
          Style.TEXT);
    }
  }

  /** A whole column of the working sheet. */
  String all(String letter) {
    return working.reference(letter + "1:" + letter + inputs.count());
  }

  /** The formula that shows a column of the working sheet beside the inputs. */
  String beside(String letter) {
    return Formulas.when(
        "AND(@problem=\"\",ISNUMBER(A#))",
        "INDEX(" + all(letter) + ",MATCH(ROW()-" + (inputs.first() - 1) + "," + all("B") + ",0))");
  }
}
