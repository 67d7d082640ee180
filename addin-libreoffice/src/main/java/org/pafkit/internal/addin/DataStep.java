package org.pafkit.internal.addin;

import static org.pafkit.internal.addin.Uno.as;

import com.sun.star.awt.XControl;
import com.sun.star.sheet.XCellRangeData;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.jobs.Inspection;
import org.pafkit.internal.jobs.Job;
import org.pafkit.internal.jobs.Preview;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.table.read.TableSource;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Vocabulary;

/**
 * The table: its range, the account of what was read there, and what is to become of hidden rows.
 */
final class DataStep implements Step {
  private final OfficeServices office;
  private final Workbook book;
  private final Consumer<Preview> listener;
  private final List<XControl> parts = new ArrayList<>();
  private final XControl range;
  private final XControl account;
  private final XControl hidden;
  private final XControl all;
  private final XControl shown;
  private final List<OptionField> sheets = new ArrayList<>();
  private Area table;
  private String read = "";
  private boolean readShown;
  private Grid values = Grid.OMITTED;

  /**
   * Takes the table, and for a burden any exposures and risks.
   *
   * @param listener is given the table whenever it has been read anew
   */
  DataStep(
      OfficeServices office,
      Workbook book,
      Dialog dialog,
      Job job,
      List<Area> tables,
      Consumer<Runnable> guarded,
      Consumer<Preview> listener) {
    this.office = office;
    this.book = book;
    this.listener = listener;
    table = tables.get(0);
    add(dialog.add("FixedText", "Label", office.text("dialog.range")), LEFT, TOP + 2, 70, 10);
    range = add(dialog.add("Edit", "Text", table.name()), LEFT + 72, TOP, 200, 13);
    add(
        dialog.button("dialog.read", () -> guarded.accept(this::read)),
        LEFT + 278,
        TOP - 1,
        70,
        15);
    int bottom = BOTTOM - 30 - (job == Job.BURDEN ? OptionField.HEIGHT + 2 : 0);
    account =
        add(
            dialog.add(
                "Edit",
                "MultiLine",
                true,
                "ReadOnly",
                true,
                "VScroll",
                true,
                "BackgroundColor",
                0xFFFFFF),
            LEFT,
            TOP + 18,
            WIDTH,
            bottom - TOP - 20);
    for (String name : job == Job.BURDEN ? List.of("exposures", "risks") : List.<String>of()) {
      OptionField field = new OptionField(office, dialog, Option.word(name));
      int place = tables.size() - 2 + sheets.size();
      field.offer(
          book::names,
          tables.size() > 1
              ? (place > 0 ? List.of(tables.get(place).sheetName()) : List.of())
              : book.names().stream()
                  .filter(Vocabulary.of("sheet." + name)::hasName)
                  .limit(1)
                  .toList());
      field.place(LEFT + 224 * sheets.size(), bottom + 2, 216);
      sheets.add(field);
    }
    hidden = dialog.add("FixedText", "TextColor", Looks.RED);
    all = dialog.add("RadioButton", "GroupName", "rows", "Label", office.text("dialog.hidden.all"));
    shown =
        dialog.add("RadioButton", "GroupName", "rows", "Label", office.text("dialog.hidden.shown"));
    Dialog.place(hidden, LEFT, BOTTOM - 26, WIDTH, 10);
    Dialog.place(all, LEFT, BOTTOM - 14, 130, 12);
    Dialog.place(shown, LEFT + 134, BOTTOM - 14, 300, 12);
  }

  private XControl add(XControl part, int x, int y, int width, int height) {
    Dialog.place(part, x, y, width, height);
    parts.add(part);
    return part;
  }

  /** Reads the range as it is now typed. */
  void read() {
    String typed = Dialog.text(range).strip();
    read = "";
    table =
        book.referred(table.sheet(), typed)
            .filter(area -> area.rows() > 1)
            .map(
                area ->
                    area.rows() > 1_000_000
                        ? area.rowsFrom(
                            area.top(),
                            Math.max(area.top() + 1, book.used(area.sheetName()).bottom()))
                        : area)
            .orElseThrow(() -> Menu.refusal("dialog.noRange", Message.quote(typed)));
    readShown = Dialog.isTicked(shown);
    values = JobDialog.values(table);
    if (readShown) {
      values = rows(values, table.shownRows());
    }
    Inspection found =
        Inspection.of(TableSource.of(values), Choices.among(Inspection.OPTIONS), stage -> {});
    List<String> lines = new ArrayList<>(found.lines(office.language()));
    TableExtent.next(table, true)
        .ifPresent(below -> lines.add(0, office.text("dialog.below", below.name())));
    Uno.set(account.getModel(), "Text", String.join("\n", lines));
    listener.accept(Preview.of(TableSource.of(values)));
    read = typed;
    show(true);
  }

  private static Grid rows(Grid grid, BitSet kept) {
    return new Grid(
        grid.columns(),
        kept.stream()
            .boxed()
            .flatMap(
                row -> IntStream.range(0, grid.columns()).mapToObj(column -> grid.get(row, column)))
            .toArray(Cell[]::new));
  }

  private int hiddenRows() {
    return table.rows() - table.shownRows().cardinality();
  }

  @Override
  public String question() {
    return "dialog.data";
  }

  @Override
  public void show(boolean visible) {
    parts.forEach(part -> Dialog.show(part, visible));
    sheets.forEach(field -> field.show(visible));
    int count = visible ? hiddenRows() : 0;
    Uno.set(hidden.getModel(), "Label", office.text("dialog.hidden", count));
    List.of(hidden, all, shown).forEach(part -> Dialog.show(part, count > 0));
  }

  @Override
  public void finish() {
    if (!read.equals(Dialog.text(range).strip())
        || read.isEmpty()
        || readShown != Dialog.isTicked(shown)) {
      read();
    }
    if (hiddenRows() > 0 && !Dialog.isTicked(all) && !Dialog.isTicked(shown)) {
      throw Menu.refusal("dialog.hidden.choose");
    }
    if (!sheets.isEmpty()
        && sheets.get(1).values().isEmpty()
        && !sheets.get(0).values().isEmpty()) {
      throw Check.refusal("option.needs", "--exposures", "--risks");
    }
  }

  /** The table, and then any exposures and risks. */
  List<Area> tables() {
    return Stream.concat(
            Stream.of(table),
            sheets.stream().flatMap(field -> field.values().stream()).map(book::used))
        .toList();
  }

  /** Their cells, without the rows that are to be left out. */
  List<Grid> values() {
    return Stream.concat(Stream.of(values), tables().stream().skip(1).map(JobDialog::values))
        .toList();
  }

  /**
   * The tables for formulas. Those cannot see a filter, so the rows that it shows are copied to a
   * sheet of their own.
   */
  List<Area> settled() {
    List<Area> tables = new ArrayList<>(tables());
    if (values.rows() < table.rows()) {
      tables.set(
          0,
          new Area(
              book.addSheet(office.text("sheet.shown")), 0, 0, values.rows(), values.columns()));
      as(XCellRangeData.class, tables.get(0).range())
          .setDataArray((Object[][]) UnoValues.fromGrid(values, true));
    }
    return tables;
  }
}
