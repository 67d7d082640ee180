package org.pafkit.internal.calculator;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.xlsx.Formulas;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.Style;

/**
 * Reads a cell such as "1.59 (95% CI 1.15–2.20)" by native formulas, in a row of plain cells. No
 * step depends on the spreadsheet's own decimal mark. What is not read for certain comes out blank.
 */
final class PastedText {
  /** Each character that is replaced, followed by what it becomes. */
  private static final String DIGITS = "０0１1２2３3４4５5６6７7８8９9．.·.‧.％%，,；;";

  private static final String MARKS =
      "（(）)[(])［(］)【(】)–-—-−-‐-‑-－-~-～-〜-∼-至-到-: ： = ＝ * † ‡ \u00a0 \u3000 \u2009 \u202f \n ";

  /** What follows "95%" in the words that announce limits. Any other level is not read. */
  private static final List<String> LABELS =
      List.of(
          "confidence interval",
          "c.i.",
          "-ci",
          "cri",
          "ci",
          "ui",
          "可信区间",
          "置信区间",
          "信赖区间",
          "可信區間",
          "置信區間",
          "信賴區間");

  private final Page page;
  private final int row;
  private int columns;

  /** Starts a row whose cells are blank unless the given cell holds text. */
  private PastedText(Page page, int row, int firstColumn) {
    this.page = page;
    this.row = row;
    this.columns = firstColumn;
  }

  /** The cells of a value and its limits, each a number or blank. */
  record Parts(String value, String lower, String upper) {}

  /** The columns that {@link #estimate} takes at most. */
  static final int COLUMNS = 20;

  static Parts estimate(Page page, int row, String cell) {
    PastedText steps = new PastedText(page, row, 0);
    String text = steps.plain(cell);
    text =
        steps.next(
            substituted(
                "SUBSTITUTE(SUBSTITUTE(SUBSTITUTE("
                    + text
                    + ",\"95 %\",\"95%\"),\"95% \",\"95%\"),\"ci 95%\",\"§\")",
                LABELS.stream().flatMap(label -> Stream.of("95%" + label, "§")).toList()));
    text =
        steps.next(
            "TRIM(MID(%s,IF(OR(LEFT(%1$s,2)=\"rr\",LEFT(%1$s,2)=\"hr\",LEFT(%1$s,2)=\"or\"),3,1),200))"
                .formatted(text));
    // Brackets must close, or the last limit may have lost digits.
    String closed =
        steps.next(
            "IF(%s<>%s,\"?\",IF(RIGHT(%s,1)=\")\",LEFT(%3$s,LEN(%3$s)-1),%3$s))"
                .formatted(count(text, "("), count(text, ")"), text));
    text =
        steps.next(
            substituted(
                closed,
                List.of(
                    " §", "§", "§ ", "§", ",§", "§", ";§", "§", "§,", "§", "( ", "(", "§", "(",
                    "((", "(", "to", "-", ";", "-")));
    String value = steps.next("LEFT(%s,FIND(\"(\",%1$s&\"(\")-1)".formatted(text));
    String inner = steps.next("TRIM(MID(%s,LEN(%s)+2,200))".formatted(text, value));
    String limits =
        steps.next(
            "IF(%s>0,%s,SUBSTITUTE(%2$s,IF(%s>0,\", \",\",\"),\"-\"))"
                .formatted(count(inner, "-"), inner, count(inner, ", ")));
    String lower = steps.number("LEFT(%s,FIND(\"-\",%1$s&\"-\")-1)".formatted(limits));
    String upper = steps.number("MID(%s,FIND(\"-\",%1$s&\"-\")+1,200)".formatted(limits));
    String point = steps.number(value);
    String whole =
        steps.next(
            Formulas.when("OR(%s=%s,COUNT(%s,%s)=2)".formatted(text, value, lower, upper), point));
    return new Parts(steps.reference(whole), steps.reference(lower), steps.reference(upper));
  }

  /** The cell of a proportion that was written as text, such as "15 %" or "０．１５". */
  static String proportion(Page page, int row, String cell) {
    PastedText steps = new PastedText(page, row, COLUMNS);
    String text = steps.plain(cell);
    String percent = "(RIGHT(%s,1)=\"%%\")".formatted(text);
    String number = steps.number("LEFT(%s,LEN(%1$s)-IF(%s,1,0))".formatted(text, percent));
    return steps.reference(
        steps.next(
            Formulas.when("ISNUMBER(" + number + ")", number + "/IF(" + percent + ",100,1)")));
  }

  private String plain(String cell) {
    String text =
        next(
            Formulas.when(
                "ISTEXT(" + cell + ")", substituted("LOWER(" + cell + ")", characters(DIGITS))));
    return next("TRIM(" + substituted(text, characters(MARKS)) + ")");
  }

  /** Digits with at most one decimal mark. 1,234 may be over a thousand, and is not read. */
  private String number(String text) {
    String token = next("TRIM(" + text + ")");
    String digits = "SUBSTITUTE(SUBSTITUTE(%s,\",\",\".\"),\".\",\"\",1)".formatted(token);
    String decimals =
        "MAX(0,LEN(%s)-FIND(\".\",SUBSTITUTE(%1$s,\",\",\".\")&\".\"))".formatted(token);
    String doubtful =
        "AND(%s>0,%s=3,LEFT(%s,1)<>\"0\")".formatted(count(token, ","), decimals, token);
    String others =
        substituted(
            digits,
            IntStream.range(0, 10).boxed().flatMap(digit -> Stream.of("" + digit, "")).toList());
    return next(
        Formulas.when(
            "AND(LEN(%s)>0,LEN(%1$s)<16,%s=\"\",NOT(%s))".formatted(digits, others, doubtful),
            "VALUE(" + digits + ")/10^" + decimals));
  }

  private static String count(String text, String part) {
    return "(LEN(%s)-LEN(SUBSTITUTE(%1$s,\"%s\",\"\")))".formatted(text, part);
  }

  private static List<String> characters(String pairs) {
    return pairs.chars().mapToObj(Character::toString).toList();
  }

  private static String substituted(String text, List<String> pairs) {
    for (int i = 0; i < pairs.size(); i += 2) {
      text =
          "SUBSTITUTE(%s,%s,%s)"
              .formatted(
                  text,
                  pairs.get(i).equals("\n") ? "CHAR(10)" : Formulas.literal(pairs.get(i)),
                  Formulas.literal(pairs.get(i + 1)));
    }
    return text;
  }

  private String next(String formula) {
    String column = Formulas.column("A", columns++);
    page.formula(column + row, formula, Cell.blank(), Style.TEXT);
    return column + row;
  }

  private String reference(String cell) {
    return page.reference(cell);
  }
}
