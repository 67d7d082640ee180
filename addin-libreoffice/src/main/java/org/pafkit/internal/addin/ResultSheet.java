package org.pafkit.internal.addin;

import static org.pafkit.internal.addin.Uno.as;

import com.sun.star.awt.Point;
import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.XSheetOperation;
import com.sun.star.table.CellHoriJustify;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.util.XMergeable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.jobs.Job;
import org.pafkit.internal.presentation.Block;
import org.pafkit.internal.presentation.SheetLayout;
import org.pafkit.internal.presentation.Shown;
import org.pafkit.internal.text.FormulaText;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Typography;

/**
 * A sheet that shows an analysis in live formulas. It leads with any warnings and a sentence, over
 * the tables. The chart and the notes stand on their right, since the tables may grow downwards.
 */
record ResultSheet(OfficeServices office, Workbook book, Shown shown, JobFormulas formulas) {
  /**
   * The rows, from 0, of the source, of the warnings about its range and about the analysis, of the
   * sentence and of the tables.
   */
  static final int SOURCE = 1;

  static final int STALE = 2;
  static final int WARNINGS = 3;
  static final int SENTENCE = 4;
  static final int TOP = 6;

  /** In hundredths of a millimetre, as all lengths here. */
  private static final int ROW = 452;

  private static final int CHARACTER = 190;
  private static final int NOTES_ROWS = 90;

  /** The leading texts wrap within about this width, which a small window shows whole. */
  private static final int LEAD_WIDTH = 23_000;

  /**
   * Writes it over an earlier one, unless that would take any of the user's cells; and otherwise on
   * a new sheet.
   */
  void write(Optional<Area> earlier) {
    boolean paper = formulas.job() == Job.PAPER;
    SheetLayout layout =
        paper
            ? new SheetLayout(
                shown.plots().get(0).points().size() + 1, shown.plots().get(0).points().size())
            : SheetLayout.around(shown);
    Optional<Area> free = earlier.filter(array -> !array.isProtected() && isFree(array, layout));
    free.ifPresent(
        array ->
            as(
                    XSheetOperation.class,
                    array
                        .part(0, 0, array.rows(), SheetLayout.TEXTS + 1)
                        .rowsFrom(TOP, array.bottom())
                        .range())
                .clearContents(CellFlags.FORMULA));
    Area corner =
        new Area(
            free.map(Area::sheet)
                .orElseGet(() -> book.addSheet(office.text("sheet." + Words.of(formulas.job())))),
            0,
            0,
            1,
            1);
    Area body = corner.part(TOP, 0, layout.rows(), SheetLayout.TEXTS + 1);
    Grid cells = layout.cells(shown, office.language(), text -> text);
    int lead = widths(corner, cells);
    body.part(0, 0, body.rows(), SheetLayout.WIDTH).style("ShrinkToFit", true);
    corner.write(List.of(shown.title()));
    corner.style(
        "CharHeight",
        15f,
        "CharHeightAsian",
        15f,
        "CharWeight",
        150f,
        "CharWeightAsian",
        150f,
        "CharColor",
        Looks.BLUE);
    Area notes = corner.part(TOP, SheetLayout.TEXTS + 3, NOTES_ROWS, 1);
    // An earlier sheet has its paragraphs already.
    if (free.isEmpty()) {
      for (int row = SOURCE; row <= SENTENCE; row++) {
        paragraph(
            corner.part(row, 0, 1, lead),
            row == SOURCE ? Looks.MUTED : row == SENTENCE ? 0 : Looks.RED);
      }
      paragraph(notes, Looks.MUTED);
    }
    corner
        .part(SOURCE, 0, 1, 1)
        .first()
        .setFormula(
            office.text(
                "sheet.source",
                formulas.tables().stream().map(Area::name).collect(Collectors.joining(", "))));
    corner.part(STALE, 0, 1, 1).set(watch());
    corner.part(SENTENCE, 0, 1, 1).style("CharHeight", 11f, "CharHeightAsian", 11f);
    Area plotted = paper ? paper(body, layout, notes) : records(body, layout, notes);
    // A row's height does not follow a formula's text, so there is room for a warning that comes
    // later.
    height(
        corner.part(SOURCE, 0, 1, 1),
        List.of(corner.part(SOURCE, 0, 1, 1).first().getFormula()),
        0);
    height(corner.part(STALE, 0, 1, 1), List.of(), 2);
    height(corner.part(WARNINGS, 0, 1, 1), shown.notes().subList(0, shown.lead().warnings()), 2);
    height(corner.part(SENTENCE, 0, 1, 1), shown.lead().sentences(), 1);
    IntervalChart.draw(
        book,
        shown.plots().get(0),
        plotted,
        Uno.get(Point.class, corner.part(TOP, notes.left() - 1, 1, 1).range(), "Position"));
    book.select(corner);
  }

  private static boolean isFree(Area array, SheetLayout layout) {
    Area needed =
        new Area(
            array.sheet(),
            TOP,
            0,
            Math.max(array.bottom() + 1 - TOP, layout.rows()),
            SheetLayout.WIDTH);
    Area table = array.rowsFrom(TOP, array.bottom());
    return needed.filled().stream().allMatch(table::holds);
  }

  /**
   * A study or a burden is one array, to whose hidden columns the texts refer. Gives the chart's
   * data.
   */
  private Area records(Area body, SheetLayout layout, Area notes) {
    book.enter(body, "IFERROR(" + formulas.of(layout) + ";\"\")");
    book.nowAndOnRedo(
        body.part(0, 0, body.rows(), SheetLayout.WIDTH),
        tables -> new Looks(book).follow(tables, SheetLayout.LOOKS));
    Function<SheetLayout.Text, String> text =
        which -> local(body.part(SheetLayout.row(which), SheetLayout.TEXTS, 1, 1));
    body.part(WARNINGS - TOP, 0, 1, 1)
        .set(
            "IF(%s=1;%s;%s)"
                .formatted(
                    text.apply(SheetLayout.Text.COMPUTED),
                    text.apply(SheetLayout.Text.WARNINGS),
                    literal("sheet.broken")));
    body.part(SENTENCE - TOP, 0, 1, 1).set(text.apply(SheetLayout.Text.SENTENCE));
    notes.set(text.apply(SheetLayout.Text.NOTES));
    return body.part(0, SheetLayout.CHART, layout.points(), 7);
  }

  /** PAF_TABLE has a row for each of the paper's, and no more. */
  private Area paper(Area body, SheetLayout layout, Area notes) {
    Block block = shown.tables().get(0);
    Area table = body.part(1, 0, layout.points(), block.headers().size());
    body.write(block.headers());
    book.enter(table, "IFERROR(" + formulas.of(layout) + ";\"\")");
    Looks looks = new Looks(book);
    table.part(0, 0, table.rows(), 1).style("CellStyle", "Default");
    Map.of(
            body.part(0, 0, 1, 1),
            "header",
            body.part(0, 1, 1, 4),
            "header right",
            table.part(0, 1, table.rows() - 1, 4),
            "percent",
            table.part(table.rows() - 1, 0, 1, 1),
            "strong",
            table.part(table.rows() - 1, 1, 1, 4),
            "strong percent")
        .forEach((part, look) -> part.style("CellStyle", looks.style(look)));
    Area plotted = body.part(1, SheetLayout.CHART, layout.points(), 7);
    Object[] own =
        IntStream.range(1, 4).mapToObj(k -> local(table.part(0, k, table.rows(), 1))).toArray();
    book.enter(plotted.part(0, 0, plotted.rows(), 4), local(table.part(0, 0, table.rows(), 4)));
    List<String> series =
        List.of("0", "IF(ISNUMBER(%2$s);%1$s-%2$s;0)", "IF(ISNUMBER(%3$s);%3$s-%1$s;0)");
    for (int k = 0; k < series.size(); k++) {
      book.enter(plotted.part(0, 4 + k, plotted.rows(), 1), series.get(k).formatted(own));
    }
    Area verdict = body.part(0, SheetLayout.TEXTS, 1, 1);
    book.enter(
        verdict,
        "IFERROR(PAFKIT.PAF_CHECK(\"PAF_TABLE\";"
            + formulas.paperArguments()
            + ");"
            + literal("sheet.broken")
            + ")");
    body.part(WARNINGS - TOP, 0, 1, 1)
        .set(
            "IF(%s=\"OK\";%s;%1$s)"
                .formatted(
                    local(verdict),
                    FormulaText.literal(
                        shown.lead().warnings() > 0 ? office.text("sheet.warned") : "")));
    String joint = local(table.part(table.rows() - 1, 1, 1, 1));
    body.part(SENTENCE - TOP, 0, 1, 1)
        .set(
            "IF(ISNUMBER(%s);SUBSTITUTE(%s;\"#\";FIXED(100*%1$s;1)&\"%%\");\"\")"
                .formatted(
                    joint,
                    FormulaText.literal(Message.of("paper.sentence", "#").in(office.language()))));
    notes
        .first()
        .setFormula(formulas.job().forForm(String.join("\n", shown.texts()), office.language()));
    return plotted;
  }

  /**
   * The formula that warns when cells have been added in a table's columns but outside its range,
   * or when a filter hides rows that count.
   */
  private String watch() {
    List<String> added = new ArrayList<>();
    List<String> hidden = new ArrayList<>();
    for (Area table : formulas.tables()) {
      Area columns = table.wholeColumns();
      added.add(
          "COUNTA(%s)-COUNTA(%s)>%s"
              .formatted(columns.reference(), table.reference(), cells(columns) - cells(table)));
      if (table.shownRows().cardinality() == table.rows()) {
        hidden.add("SUBTOTAL(103;%s)<COUNTA(%1$s)".formatted(table.reference()));
      }
    }
    return "IFERROR(IF(OR(%s);%s;IF(OR(%s);%s;\"\"));\"\")"
        .formatted(
            String.join(";", added),
            literal("sheet.added"),
            hidden.isEmpty() ? "0" : String.join(";", hidden),
            literal("sheet.hidden"));
  }

  private static long cells(Area area) {
    return area.filled().stream().mapToLong(block -> (long) block.rows() * block.columns()).sum();
  }

  private String literal(String key) {
    return FormulaText.literal(office.text(key));
  }

  private static String local(Area cell) {
    return cell.reference().substring(cell.reference().lastIndexOf('.') + 1);
  }

  private static void paragraph(Area area, int colour) {
    as(XMergeable.class, area.range()).merge(true);
    area.style(
        "IsTextWrapped",
        true,
        "VertJustify",
        1,
        "HoriJustify",
        CellHoriJustify.LEFT,
        "CharColor",
        colour);
  }

  private static void height(Area row, List<String> texts, int least) {
    int lines =
        texts.stream()
            .mapToInt(text -> 1 + Typography.width(text) * CHARACTER / (LEAD_WIDTH - 3000))
            .sum();
    Uno.set(
        as(XColumnRowRange.class, row.range()).getRows(),
        "Height",
        Math.min(40_000, 60 + ROW * Math.max(least, lines)));
  }

  /**
   * Fits the columns to their text and hides the working. Gives the number of columns that the
   * leading texts span.
   */
  private static int widths(Area corner, Grid cells) {
    int lead = 0;
    for (int column = 0, total = 0; column < SheetLayout.WIDTH; column++) {
      int at = column;
      int longest =
          IntStream.range(0, cells.rows())
              .filter(row -> cells.get(row, at) instanceof Cell.Text)
              .map(row -> Typography.width(cells.get(row, at).written()))
              .reduce(0, Math::max);
      int width =
          400
              + CHARACTER
                  * (longest == 0 && total > LEAD_WIDTH
                      ? 0
                      : Math.max(9, Math.min(column == 0 ? 24 : column < 3 ? 17 : 22, longest)));
      columns(corner.part(0, column, 1, 1), "Width", width);
      lead += total + width / 2 < LEAD_WIDTH ? 1 : 0;
      total += width;
    }
    columns(
        corner.part(0, SheetLayout.LOOKS, 1, SheetLayout.TEXTS + 1 - SheetLayout.LOOKS),
        "IsVisible",
        false);
    columns(corner.part(0, SheetLayout.TEXTS + 1, 1, 1), "Width", 300);
    columns(corner.part(0, SheetLayout.TEXTS + 2, 1, 2), "Width", IntervalChart.WIDTH + 300);
    return lead;
  }

  private static void columns(Area area, Object... properties) {
    Uno.set(as(XColumnRowRange.class, area.range()).getColumns(), properties);
  }
}
