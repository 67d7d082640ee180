package org.pafkit.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pafkit.internal.table.parse.CellErrors;
import org.pafkit.internal.table.parse.Dates;
import org.pafkit.internal.table.parse.DecimalMark;
import org.pafkit.internal.table.parse.MarkMeanings;
import org.pafkit.internal.table.parse.TableNumbers;
import org.pafkit.internal.table.parse.Units;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.EstimateParser;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Typography;

/** A column of a table. It is filled row by row, then {@link #settle}d once, and then read. */
public final class Column extends ColumnCells {
  private final int place;
  private final String header;
  private String caption;
  private boolean unitGiven;
  Set<String> metCodes = Set.of();
  private RowBytes indents = new RowBytes();

  /** The rows that were written, or are shown, with a percent or per-mille sign. */
  private BitSet units = new BitSet();

  /** The rows that have their value from a merged cell above them. */
  private BitSet merged = new BitSet();

  /** The rows in which a doubtful mark was taken to part thousands. */
  private BitSet grouped = new BitSet();

  private Map<Double, String> labels = Map.of();

  public Column(int place, String header, String caption) {
    this(place, header, caption, new Lexicon(), 64);
  }

  private Column(int place, String header, String caption, Lexicon lexicon, int capacity) {
    super(lexicon, capacity);
    this.place = place;
    this.header = header;
    this.caption = caption;
  }

  /** A column that the source does not have, with a label or a number for each row. */
  public static Column ofLabels(int place, String header, int rows, IntFunction<String> label) {
    Column column = new Column(place, header, header);
    for (int row = 0; row < rows; row++) {
      char[] text = label.apply(row).toCharArray();
      column.put(row, text, 0, text.length);
    }
    return column;
  }

  /**
   * The first rows of some settled columns, then their second rows, and so on. They must have one
   * unit.
   */
  public static Column interleaved(String header, List<Column> sources) {
    Column first = sources.get(0);
    Units unit = first.units();
    Column all =
        new Column(
            first.place,
            header,
            unit.per() != 0 || unit.times() != 1 || unit.rate() ? first.caption : header);
    all.unitGiven = first.unitGiven;
    for (int row = 0; row < first.size * sources.size(); row++) {
      Column source = sources.get(row % sources.size());
      int from = row / sources.size();
      if (source.isNumber(from)) {
        all.put(row, source.number(from));
      } else {
        char[] text = source.text(from).toCharArray();
        all.put(row, text, 0, text.length);
      }
      all.units.set(row, source.units.get(from));
      all.doubtful.set(row, source.doubtful.get(from));
      all.grouped.set(row, source.grouped.get(from));
    }
    all.metCodes =
        sources.stream().flatMap(source -> source.metCodes.stream()).collect(Collectors.toSet());
    return all;
  }

  /** Its place among all the source's columns, from 0. */
  public int place() {
    return place;
  }

  public String header() {
    return header;
  }

  /** What its header, and any row of units, says of its figures. */
  public Units units() {
    return Units.of(caption);
  }

  /** Takes the user's word for its unit, in the place of its header's. */
  public void inUnit(String unit) {
    caption = Units.of(header).stem() + " (" + (unit.matches("\\d[\\d,]*") ? "x" : "") + unit + ")";
    unitGiven = true;
  }

  public boolean isUnitGiven() {
    return unitGiven;
  }

  /** Whether the user or the header has said what its unit is. */
  public boolean hasStatedUnit() {
    return unitGiven || units().per() != 0 || units().times() != 1 || units().rate();
  }

  /** How far a row's text is indented, in spaces. */
  public int indent(int row) {
    return indents.get(row);
  }

  public void setIndent(int row, int indent) {
    indents.set(row, indent);
  }

  /** Puts a label or a number in the place of what some rows hold. */
  public void replace(BitSet rows, String text) {
    double cell =
        EstimateParser.number(text)
            .orElseGet(() -> ofText(lexicon.numberOf(text.toCharArray(), 0, text.length()) + 1));
    rows.stream()
        .forEach(
            row -> {
              set(row, cell);
              spellings.clear(row);
            });
  }

  /** The numbers that it spells in more ways than one, as 250.1 and 250.10. */
  public Set<Double> speltTwice() {
    return spellings.several(this);
  }

  /** Whether, as a label, a row's number goes by its spelling. 1.0 is the level 1 in any case. */
  public boolean isSpeltApart(int row) {
    return !speltTwice().isEmpty()
        && speltTwice().contains(cell(row))
        && !(cell(row) >= 0 && cell(row) < 10 && cell(row) == Math.rint(cell(row)));
  }

  /** A row's number with all the zeros that it was written with. */
  public String spelt(int row) {
    return spellings.of(row, cell(row));
  }

  /** Empties the rows that hold a code of --missing, which is given as the user wrote it. */
  public void empty(BitSet rows, String code) {
    setMissing(rows, true);
    metCodes = new HashSet<>(metCodes);
    metCodes.add(code);
  }

  public String caption() {
    return caption;
  }

  public void putFraction(int row, double value) {
    put(row, value);
    units.set(row);
  }

  public void label(Map<Double, String> given) {
    labels = given;
  }

  public void copy(int from, int to) {
    set(to, cell(from));
    doubtful.set(to, doubtful.get(from));
    spellings.copy(from, to);
    indents.set(to, indents.get(from));
    units.set(to, units.get(from));
  }

  /** Puts the last row in the place of the one before it. */
  public void moveUp(int last) {
    copy(last, last - 1);
    doubtful.clear(last);
    units.clear(last);
    spellings.clear(last);
    indents.set(last, 0);
    size = last;
  }

  public void merge(int from, int to) {
    copy(from, to);
    merged.set(to);
  }

  /** The same column with only these rows. */
  public Column select(int[] rows) {
    return select(rows, place, header, caption);
  }

  /** The same under another header. */
  public Column select(int[] rows, int place, String header, String caption) {
    Column part = new Column(place, header, caption, lexicon, rows.length);
    for (int i = 0; i < rows.length; i++) {
      part.set(i, cell(rows[i]));
    }
    part.size = rows.length;
    part.points = points;
    part.commas = commas;
    part.doubtful = select(doubtful, rows);
    part.units = select(units, rows);
    part.merged = select(merged, rows);
    part.grouped = select(grouped, rows);
    part.labels = labels;
    part.spellings = spellings.select(rows);
    part.indents = indents.select(rows);
    part.unitGiven = unitGiven;
    part.metCodes = metCodes;
    return part;
  }

  private static BitSet select(BitSet all, int[] rows) {
    BitSet some = new BitSet();
    for (int i = 0; i < rows.length && !all.isEmpty(); i++) {
      some.set(i, all.get(rows[i]));
    }
    return some;
  }

  /** Whether any of its first rows is a number. */
  public boolean hasFigures() {
    return IntStream.range(0, Math.min(size, 100)).anyMatch(this::isNumber);
  }

  public boolean hasDoubts() {
    return !doubtful.isEmpty() || !rowsWhere(TableNumbers::isDoubtful).isEmpty();
  }

  /** How many of its numbers show this decimal mark beyond doubt. */
  public int shows(DecimalMark mark) {
    int[] byWord = new int[texts() + 1];
    boolean any = false;
    for (int word = 1; word <= texts(); word++) {
      byWord[word] = TableNumbers.shows(word(word), mark);
      any |= byWord[word] > 0;
    }
    int count = mark == DecimalMark.POINT ? points : commas;
    for (int row = 0; row < size && any; row++) {
      count += isNumber(row) ? 0 : byWord[textNumber(row)];
    }
    return count;
  }

  /** The largest size among its numbers that are not in doubt. */
  public double largestCertain() {
    double largest = 0;
    for (int row = 0; row < size; row++) {
      largest = isNumber(row) ? Math.max(largest, Math.abs(cell(row))) : largest;
    }
    for (int word = 1; word <= texts(); word++) {
      largest =
          Math.max(
              largest, Math.abs(TableNumbers.read(word(word), MarkMeanings.NEITHER).orElse(0)));
    }
    return largest;
  }

  /** Ends the filling, and turns the texts that are numbers into numbers. */
  public List<Note> settle(MarkMeanings meanings) {
    List<Note> notes = new ArrayList<>();
    if (meanings.point() != MarkMeanings.Meaning.DECIMALS) {
      for (int row = doubtful.nextSetBit(0);
          row >= 0 && row < size;
          row = doubtful.nextSetBit(row + 1)) {
        String text = Decimals.fixed(cell(row), 3);
        set(row, ofText(lexicon.numberOf(text.toCharArray(), 0, text.length()) + 1));
        spellings.clear(row);
      }
    }
    double[] values = new double[texts() + 1];
    BitSet withUnit = new BitSet();
    BitSet withThousands = new BitSet();
    values[0] = Double.NaN;
    boolean changes = false;
    for (int i = 1; i <= texts(); i++) {
      String word = word(i);
      values[i] = TableNumbers.read(word, meanings).orElse(ofText(i));
      values[i] = isFigure(values[i]) ? values[i] : ofText(i);
      withUnit.set(i, Typography.plain(word).contains("%") || word.contains("‰"));
      withThousands.set(
          i,
          isFigure(values[i])
              && TableNumbers.isDoubtful(word)
              && (Typography.plain(word).contains(",") ? meanings.comma() : meanings.point())
                  == MarkMeanings.Meaning.THOUSANDS);
      changes |= withUnit.get(i) || isFigure(values[i]);
    }
    for (int row = 0; row < size && changes; row++) {
      if (!isNumber(row)) {
        int word = textNumber(row);
        if (withUnit.get(word)) {
          units.set(row);
        }
        if (withThousands.get(word)) {
          if (grouped.isEmpty() && meanings.point() == MarkMeanings.Meaning.THOUSANDS) {
            notes.add(
                Note.change(
                    "table.thousands",
                    Concern.column(header),
                    Message.quote(word(word)),
                    values[word]));
          }
          grouped.set(row);
        }
        set(row, values[word]);
      }
    }
    return notes;
  }

  /** Whether two rows hold the same, but for letter case and spaces. */
  public boolean isSame(int row, int other) {
    return cell(row) == cell(other)
        || Names.level(written(row)).equals(Names.level(written(other)));
  }

  /** Whether the row's 1.234 was read as decimals, though nothing in its own column showed that. */
  public boolean isUnproven(int row) {
    return doubtful.get(row) && !grouped.get(row);
  }

  public boolean hasUnit(int row) {
    return units.get(row);
  }

  public boolean hasMerged() {
    return !merged.isEmpty();
  }

  public boolean isMerged(int row) {
    return merged.get(row);
  }

  /** Whether the row's number was written as 1,234 or 1.234, and read as over a thousand. */
  public boolean isGrouped(int row) {
    return grouped.get(row);
  }

  /** The word that a statistical package's file has for one of its numbers. */
  public Optional<String> labelOf(double number) {
    return Optional.ofNullable(labels.get(number));
  }

  public boolean hasLabels() {
    return !labels.isEmpty();
  }

  /** What a row holds, without surrounding spaces. */
  public String text(int row) {
    return isMissing(row) ? "" : written(row);
  }

  /** The same, but with words such as NA as they stand. */
  public String written(int row) {
    if (isNumber(row)) {
      return labels.isEmpty()
          ? (isSpeltApart(row) ? spelt(row) : Decimals.shortest(cell(row)))
          : labelOf(cell(row)).orElse(Decimals.shortest(cell(row)));
    }
    return textNumber(row) == 0 ? "" : Typography.oneLine(word(textNumber(row)));
  }

  /** The first row that holds a spreadsheet's error and was not declared missing, or -1. */
  public int firstError() {
    BitSet rows = rowsWhere(CellErrors::isError);
    int row = rows.nextSetBit(0);
    while (row >= 0 && isMissing(row)) {
      row = rows.nextSetBit(row + 1);
    }
    return row;
  }

  /** Why a row's text is no number. */
  public Message whyNoNumber(int row) {
    String text = text(row);
    String key =
        TableNumbers.isDoubtful(text)
            ? "table.doubtful"
            : CellErrors.isError(text)
                ? "table.error"
                : Dates.isDate(text) ? "table.date" : "table.word";
    return Message.of(key, Message.quote(text));
  }

  /** Whether two of its labels are spellings of one level. */
  public boolean isSameLevel(String label, String other) {
    return LevelCodes.key(this, label).equals(LevelCodes.key(this, other));
  }
}
