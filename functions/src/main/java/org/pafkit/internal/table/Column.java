package org.pafkit.internal.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Typography;

/**
 * A column, as one double for each row. A cell that is not a number is a NaN whose low bits number
 * its text, with 0 for a blank, so that two million rows need no objects.
 *
 * <p>It is filled row by row, then {@link #settle}d once, and then read.
 */
public final class Column {
  private static final long NAN = Double.doubleToRawLongBits(Double.NaN);

  /** Marks a text that stands for a missing value. */
  private static final long ABSENT = 1L << 32;

  private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", ".");
  private static final double[] TENS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private final String header;
  private final Lexicon lexicon = new Lexicon();
  private double[] cells = new double[1024];
  private int size;

  /** The marks that this column's numbers have shown beyond doubt. */
  private boolean points;

  private boolean commas;

  /** The rows with numbers such as 1.234, which a table of decimal commas would mean as 1234. */
  private final BitSet doubtful = new BitSet();

  /** The rows whose text had a percent or per-mille sign. */
  private final BitSet units = new BitSet();

  public Column(String header) {
    this.header = header;
  }

  public String header() {
    return header;
  }

  /** Puts a number in a row. Rows that were passed over are blank. */
  public void put(int row, double value) {
    if (row != size || row == cells.length) {
      extend(row);
    }
    cells[size++] = value;
  }

  public void put(int row, String text) {
    put(row, text.toCharArray(), 0, text.length());
  }

  /**
   * Puts text in a row. A plain number is read at once, and anything else when the column is
   * settled.
   */
  public void put(int row, char[] text, int from, int to) {
    int start = from < to && text[from] == '-' ? from + 1 : from;
    long digits = 0;
    int mark = -1;
    boolean plain = start < to;
    for (int i = start; i < to && plain; i++) {
      char c = text[i];
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
      } else {
        plain = mark < 0 && i > start && i < to - 1 && (c == '.' || c == ',');
        mark = i;
      }
    }
    boolean unsure = mark == to - 4 && mark - start <= 3 && mark > start && text[start] != '0';
    if (!plain || to - start > 40 || (unsure && text[mark] == ',')) {
      put(
          row,
          from == to
              ? Double.NaN
              : Double.longBitsToDouble(NAN | lexicon.numberOf(text, from, to) + 1));
    } else if (mark < 0 && to - start < TENS.length) {
      put(row, (double) (start > from ? -digits : digits));
    } else {
      putDecimal(
          row,
          text,
          from,
          to,
          mark,
          to - start < TENS.length
              ? (start > from ? -digits : digits) / TENS[to - 1 - mark]
              : Double.NaN,
          unsure);
    }
  }

  /** Up to 15 digits over a power of ten is exact. Longer numbers come with NaN, and are parsed. */
  private void putDecimal(
      int row, char[] text, int from, int to, int mark, double value, boolean unsure) {
    put(
        row,
        Double.isNaN(value)
            ? Double.parseDouble(new String(text, from, to - from).replace(',', '.'))
            : value);
    if (unsure) {

      doubtful.set(row);
    } else if (mark >= 0) {
      points |= text[mark] == '.';
      commas |= text[mark] == ',';
    }
  }

  private void extend(int rows) {
    if (rows >= cells.length) {
      cells =
          Arrays.copyOf(
              cells,
              Math.max(
                  rows + 1, cells.length + (cells.length >> (cells.length < 1 << 20 ? 0 : 2))));
    }
    Arrays.fill(cells, size, rows, Double.NaN);
    size = rows;
  }

  /** The decimal marks that its numbers show beyond doubt, those such as 12,5% among them. */
  Set<DecimalMark> marksShown() {
    Set<DecimalMark> marks = new HashSet<>();
    for (int i = 0; i < lexicon.size(); i++) {
      marks.addAll(TableNumbers.markShown(lexicon.word(i)));
    }
    marks.addAll(points ? List.of(DecimalMark.POINT) : List.of());
    marks.addAll(commas ? List.of(DecimalMark.COMMA) : List.of());
    return marks;
  }

  /**
   * Ends the filling: turns the texts that are numbers into numbers, and those for "missing" into
   * blanks.
   *
   * @param mark the table's decimal mark, if it is known or shown
   * @param mixed whether the table shows both marks, so that nothing settles a doubt
   */
  void settle(int rows, Optional<DecimalMark> mark, boolean mixed) {
    extend(rows);
    if (mixed || mark.equals(Optional.of(DecimalMark.COMMA))) {
      doubtful.stream()
          .forEach(
              row ->
                  cells[row] =
                      mixed ? asText(Decimals.fixed(cells[row], 3)) : Math.rint(1000 * cells[row]));
    }
    if (lexicon.size() == 0) {
      return;
    }
    double[] meanings = new double[lexicon.size() + 1];
    BitSet withUnit = new BitSet();
    meanings[0] = Double.NaN;
    for (int i = 0; i < lexicon.size(); i++) {
      String word = lexicon.word(i);
      withUnit.set(i + 1, Typography.plain(word).contains("%") || word.contains("‰"));
      meanings[i + 1] =
          MISSING.contains(Names.level(word))
              ? Double.longBitsToDouble(NAN | ABSENT | i + 1)
              : TableNumbers.read(word, mark, mixed).orElse(Double.longBitsToDouble(NAN | i + 1));
    }
    for (int row = 0; row < rows; row++) {
      if (!isNumber(row)) {
        if (withUnit.get(textNumber(row))) {
          units.set(row);
        }
        cells[row] = meanings[textNumber(row)];
      }
    }
  }

  private double asText(String text) {
    return Double.longBitsToDouble(
        NAN | lexicon.numberOf(text.toCharArray(), 0, text.length()) + 1);
  }

  public boolean isNumber(int row) {
    return !Double.isNaN(cells[row]);
  }

  public boolean isMissing(int row) {
    long bits = Double.doubleToRawLongBits(cells[row]);
    return bits == NAN || (bits & (NAN | ABSENT)) == (NAN | ABSENT);
  }

  public boolean hasUnit(int row) {
    return units.get(row);
  }

  /** The number in a row, or NaN. */
  public double number(int row) {
    return cells[row];
  }

  /**
   * For a row that holds no number: 0 if it is blank, else a number from 1 that its text alone has.
   */
  public int textNumber(int row) {
    return (int) Double.doubleToRawLongBits(cells[row]);
  }

  public int texts() {
    return lexicon.size();
  }

  /** What a row holds, without surrounding spaces. */
  public String text(int row) {
    return isMissing(row) ? "" : written(row);
  }

  /** The same, but with words such as NA as they stand. */
  public String written(int row) {
    if (isNumber(row)) {
      return Decimals.shortest(cells[row]);
    }
    return textNumber(row) == 0 ? "" : Typography.oneLine(lexicon.word(textNumber(row) - 1));
  }

  /** Why a row's text is no number. */
  public Message whyNoNumber(int row) {
    return Message.of(
        TableNumbers.isDoubtful(text(row)) ? "table.doubtful" : "table.word",
        Message.quote(text(row)));
  }
}
