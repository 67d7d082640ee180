package org.pafkit.internal.table;

import java.util.BitSet;
import java.util.function.Predicate;

/**
 * A column's cells, as one double each. A blank is NaN, and a text a number below any that a table
 * holds, so that two million rows need no objects. A NaN's own bits would not survive every
 * browser.
 */
abstract sealed class ColumnCells permits Column {
  /** The texts are numbered downwards from here, in steps that a double holds exactly. */
  private static final double TEXTS = -0x1p1023;

  private static final double STEP = 0x1p983;

  /** Added to the number of a text that stands for a missing value. */
  private static final double ABSENT = 0x1p32;

  private static final double[] TENS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  final Lexicon lexicon;
  Spellings spellings = new Spellings();
  private final PackedDoubles store;
  private boolean gaps;
  private boolean figures;
  public int size;

  /** How many of the plain numbers have shown each decimal mark beyond doubt. */
  int points;

  int commas;

  /** The rows with numbers such as 1.234, which a table of decimal commas would mean as 1234. */
  public BitSet doubtful = new BitSet();

  ColumnCells(Lexicon lexicon, int capacity) {
    store = new PackedDoubles(capacity);
    this.lexicon = lexicon;
  }

  public final double cell(int row) {
    return store.get(row);
  }

  final void set(int row, double cell) {
    gaps |= isGap(cell);
    figures |= isFigure(cell);
    store.set(row, cell);
  }

  /** Puts a number in a row. Rows that were passed over are blank. */
  public final void put(int row, double value) {
    store(row, value <= TEXTS ? ofText(lexicon.numberOf("#NUM!".toCharArray(), 0, 5) + 1) : value);
  }

  private void store(int row, double value) {
    if (row != size) {
      end(row);
    }
    set(size++, value);
  }

  /** Puts text in a row. A plain number is read at once, and anything else when all is there. */
  public final void put(int row, char[] text, int from, int to) {
    boolean digit = to - from == 1 && text[from] >= '0' && text[from] <= '9';
    store(row, digit ? text[from] - '0' : read(row, text, from, to));
  }

  private double read(int row, char[] text, int from, int to) {
    int start = from < to && text[from] == '-' ? from + 1 : from;
    double digits = 0;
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
    if (!plain || to - start > (mark < 0 ? 15 : 40) || (unsure && text[mark] == ',')) {
      return from == to ? Double.NaN : ofText(lexicon.numberOf(text, from, to) + 1);
    }
    if (text[start] == '0' || (mark >= 0 && text[to - 1] == '0')) {
      spellings.record(row, text, start, mark, to);
    }
    if (unsure) {
      doubtful.set(row);
    } else if (mark >= 0 && text[mark] == '.') {
      points++;
    } else if (mark >= 0) {
      commas++;
    }
    // Up to 15 digits over a power of ten is exact. Longer numbers are parsed.
    return to - start < TENS.length
        ? (start > from ? 0 - digits : digits) / TENS[mark < 0 ? 0 : to - 1 - mark]
        : Double.parseDouble(new String(text, from, to - from).replace(',', '.'));
  }

  /** Makes it so many rows long. */
  public final void end(int rows) {
    for (int row = size; row < rows; row++) {
      set(row, Double.NaN);
    }
    size = rows;
  }

  static double ofText(int textNumber) {
    return TEXTS - STEP * textNumber;
  }

  /** Makes the cells missing, and unless they are to be emptied, keeps what was written in them. */
  public final void setMissing(BitSet rows, boolean empty) {
    for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
      set(row, empty ? Double.NaN : TEXTS - STEP * (ABSENT + textNumber(row)));
    }
  }

  static boolean isFigure(double cell) {
    return cell > TEXTS;
  }

  public final boolean isNumber(int row) {
    return isFigure(cell(row));
  }

  private static boolean isGap(double cell) {
    return !(cell > TEXTS - STEP * ABSENT);
  }

  public final boolean isMissing(int row) {
    return isGap(cell(row));
  }

  /** Whether a row may be missing. Where none can be, that spares a search. */
  public final boolean mayHaveGaps() {
    return gaps;
  }

  /** The same for a number. */
  public final boolean mayHaveNumbers() {
    return figures;
  }

  /** The number in a row, or NaN. */
  public final double number(int row) {
    double cell = cell(row);
    return isFigure(cell) ? cell : Double.NaN;
  }

  /**
   * For a row that holds no number: 0 if it is blank, else a number from 1 that its text alone has.
   */
  public final int textNumber(int row) {
    double code = (TEXTS - cell(row)) / STEP;
    return (int) (code >= ABSENT ? code - ABSENT : code);
  }

  public final int texts() {
    return lexicon.size();
  }

  public final String word(int textNumber) {
    return lexicon.word(textNumber - 1);
  }

  /** The rows whose text passes a test, which is made once for each distinct text. */
  public final BitSet rowsWhere(Predicate<String> test) {
    BitSet words = new BitSet();
    for (int word = 1; word <= texts(); word++) {
      words.set(word, test.test(word(word)));
    }
    BitSet rows = new BitSet();
    for (int row = 0; row < size && !words.isEmpty(); row++) {
      if (!isNumber(row) && words.get(textNumber(row))) {
        rows.set(row);
      }
    }
    return rows;
  }

  public final BitSet rowsWith(String text) {
    return rowsWhere(text::equals);
  }

  public final BitSet rowsWith(double number) {
    BitSet rows = new BitSet();
    for (int row = 0; row < size; row++) {
      if (cell(row) == number) {
        rows.set(row);
      }
    }
    return rows;
  }

  public final int size() {
    return size;
  }

  final byte[] codes() {
    return store.codes();
  }
}
