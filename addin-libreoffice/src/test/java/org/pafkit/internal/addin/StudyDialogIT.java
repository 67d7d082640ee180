package org.pafkit.internal.addin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pafkit.testing.Calc.as;

import com.sun.star.accessibility.AccessibleRole;
import com.sun.star.beans.XPropertySet;
import com.sun.star.chart.XAxisYSupplier;
import com.sun.star.chart.XChartDocument;
import com.sun.star.document.XEmbeddedObjectSupplier;
import com.sun.star.frame.XTitle;
import com.sun.star.sheet.XSheetCondition;
import com.sun.star.sheet.XSheetConditionalEntries;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.table.XTableCharts;
import com.sun.star.table.XTableChartsSupplier;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pafkit.internal.burden.options.BurdenOptions;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.form.ColumnRole;
import org.pafkit.internal.form.StudyDesign;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.presentation.SheetLayout;
import org.pafkit.internal.study.StudyAnalysis;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.text.Decimals;
import org.pafkit.testing.Document;
import org.pafkit.testing.Tables;

/**
 * Studies of each design in a real window, and what people then do to their data. Each expected
 * value is the core's for the options that are named beside it.
 */
class StudyDialogIT {
  private static final int PEOPLE = 240;
  private static final String HEADERS = "ill,smoker,diet,age,site";

  private static final String PLAIN = "--model logistic --factor diet=lean";

  private static Screen screen;
  private static StudyDialog dialog;
  private final Random random = new Random(23);
  private final List<String> lines = new ArrayList<>();
  private Document document;

  @BeforeAll
  static void start() throws Exception {
    screen = new Screen("en-US");
    dialog = new StudyDialog(screen, Locale.US);
  }

  @AfterAll
  static void stop() throws Exception {
    screen.close();
  }

  @BeforeEach
  void create() throws Exception {
    document = screen.calc.createInWindow();
    screen.fill(as(XTitle.class, document.component()).getTitle());
  }

  @AfterEach
  void close() throws Exception {
    for (int tries = 0; tries < 3 && !screen.dialogs().isEmpty(); tries++) {
      screen.press("Escape");
    }
    document.close();
  }

  /** In each three people the first is ill, and more often exposed. */
  private String person(int i, String diet) {
    boolean ill = i % 3 == 0;
    return "%s,%s,%s,%s,%s"
        .formatted(
            ill ? 1 : 0,
            random.nextDouble() < (ill ? 0.6 : 0.3) ? "yes" : "no",
            diet,
            40 + random.nextInt(30),
            1 + random.nextInt(3));
  }

  /** Puts an invented study at A1, with more columns. */
  private void study(String headers, IntFunction<String> more) throws Exception {
    lines.add(HEADERS + headers);
    IntStream.range(0, PEOPLE)
        .forEach(i -> lines.add(person(i, random.nextBoolean() ? "fat" : "lean") + more.apply(i)));
    paste(1, lines);
  }

  private void paste(int row, List<String> some) throws Exception {
    MenuIT.paste(
        document,
        "A"
            + row
            + ":"
            + (char) ('A' + lines.get(0).split(",", -1).length - 1)
            + (row + some.size() - 1),
        String.join("\n", some));
  }

  private double expected(String words) {
    return StudyAnalysis.of(
            Tables.of(lines.toArray(String[]::new)),
            Choices.among(StudyAnalysis.OPTIONS)
                .withWords("--outcome ill --factor smoker=no " + words),
            stage -> {})
        .parts()
        .get(0)
        .all()
        .estimate();
  }

  /** The row of all factors. */
  private int whole(String sheet) throws Exception {
    Grid labels = document.get(sheet + "A1:A60");
    return 1
        + IntStream.range(0, labels.size())
            .filter(row -> labels.get(row).written().equals("All factors"))
            .findFirst()
            .orElseThrow();
  }

  private void assertResult(double fraction, String sheet) throws Exception {
    assertEquals(fraction, document.number(sheet + "G" + whole(sheet)), 1e-9);
    assertEquals("strong percent", document.text(sheet + "S" + whole(sheet)));
    assertTrue(
        document.text(sheet + "A5").contains(Decimals.percent(fraction, 1)),
        document.text(sheet + "A5"));
  }

  private String plain() throws Exception {
    dialog.design(StudyDesign.COHORT);
    dialog.role("smoker", ColumnRole.FACTOR);
    dialog.factor("diet", 1);
    return dialog.finish(document);
  }

  @Test
  void theToursTableOfCounts() throws Exception {
    screen.choose(document, "t");
    screen.await("the tour", () -> screen.calc.documents().size() == 2);
    try (Document tour =
        screen.calc.documents().stream()
            .filter(other -> other.sheets().contains("Study"))
            .findFirst()
            .orElseThrow()) {
      screen.fill(as(XTitle.class, tour.component()).getTitle());
      dialog.open(tour, "Study!B6", "A4:D12");
      dialog.design(StudyDesign.COUNTS);
      screen.press("alt+o");
      screen.meet(dialog.title(), "Choose the model", "study-unchosen");
      dialog.model(0);
      dialog.role("smoker", ColumnRole.FACTOR);
      dialog.role("drinker", ColumnRole.FACTOR);
      String sheet = dialog.finish(tour);
      assertTrue(tour.text(sheet + "A5").contains("52.8%"), tour.text(sheet + "A5"));
    }
  }

  @Test
  void matchedSetsAreAskedAboutAndNothingRunsOnAGuess() throws Exception {
    study(",set", i -> "," + i / 3);
    dialog.open(document, "B2", "A1:F241");
    screen.press("alt+n", "alt+n");
    screen.meet(dialog.title(), "Choose the study's design", "study-unchosen");
    screen.press("alt+b");
    dialog.design(StudyDesign.CASE_CONTROL);
    screen.press("alt+o");
    screen.meet(dialog.title(), "[Risk factor]", "study-unchosen");
    dialog.role("smoker", ColumnRole.FACTOR);
    screen.press("alt+o");
    screen.meet("^pafkit$", "looks like matched sets", "study-question");
    screen.leave("alt+y");
    screen.await("the result", () -> document.sheets().size() == 2 && screen.dialogs().isEmpty());
    assertResult(expected("--model case-control"), "Study 1!");
    assertTrue(document.text("Study 1!A4").contains("[Matched sets]"), document.text("Study 1!A4"));
    change();
    dialog.design(StudyDesign.MATCHED);
    assertResult(expected("--model case-control --match set"), dialog.finish(document));
    assertEquals("", document.text("Study 1!A4"));
    assertEquals(2, document.sheets().size());
  }

  private void change() throws Exception {
    screen.choose(document, "g");
    screen.meet(dialog.title(), dialog.text("dialog.data"), "study-again");
  }

  @Test
  void followUpWithLateEntryKeepsBothCovariates() throws Exception {
    study(",start,stop", i -> "," + i % 7 + "," + (i % 7 + 1 + random.nextInt(9)));
    dialog.open(document, "B2", "A1:G241");
    dialog.design(StudyDesign.FOLLOW_UP);
    dialog.role("smoker", ColumnRole.FACTOR);
    dialog.role("age", ColumnRole.ADJUST);
    dialog.role("site", ColumnRole.CATEGORICAL);
    screen.press("alt+m");
    dialog.further(StudyOptions.UNTIL, "9");
    screen.shoot("study-more");
    double right =
        expected(
            "--model cox --time stop --entry start --adjust age --adjust site --categorical site"
                + " --until 9");
    assertResult(right, dialog.finish(document));
    change();
    screen.press("alt+n", "alt+n");
    assertResult(right, dialog.finish(document));
  }

  @Test
  void aSurvey() throws Exception {
    study(
        ",weight,stratum,psu",
        i -> "," + (300 + random.nextInt(50) * random.nextInt(50)) + "," + i / 60 + "," + i / 15);
    dialog.open(document, "B2", "A1:H241");
    dialog.design(StudyDesign.SURVEY);
    dialog.role("smoker", ColumnRole.FACTOR);
    dialog.role("age", ColumnRole.MEASURED);
    screen.replace(screen.beside("age").get(1), "<=50");
    assertResult(
        expected(
            "--model logistic --measured age<=50 --survey-weight weight --survey-strata stratum"
                + " --cluster psu"),
        dialog.finish(document));
  }

  @Test
  void aResultIsNeverStaleOrCutInSilence() throws Exception {
    study("", i -> "");
    dialog.open(document, "B2", "A1:E241");
    String sheet = plain();
    double first = expected(PLAIN);
    screen.focus(as(XTitle.class, document.component()).getTitle());
    screen.press("ctrl+z");
    screen.await("the sheet go", () -> document.sheets().size() == 1);
    screen.press("ctrl+y");
    screen.await("it come back", () -> document.sheets().size() == 2);
    assertResult(first, sheet);
    assertEquals("", document.text(sheet + "A3"));

    int before = whole(sheet);
    for (int i = 0; i < 40; i++) {
      lines.set(1 + i, person(i, "diet " + (char) ('a' + i % 4)));
    }
    paste(1, lines);
    assertEquals(before + 4, whole(sheet));
    assertResult(expected(PLAIN), sheet);
    assertChartHoldsItsIntervals(document, sheet);
    assertHeaderIsFormatted(sheet);
    List<String> added = IntStream.range(0, 60).mapToObj(i -> person(i, "lean")).toList();
    paste(PEOPLE + 3, added);
    lines.addAll(added);
    assertEquals(dialog.text("sheet.added"), document.text(sheet + "A3"));
    screen.choose(document, "h");
    screen.meet("Check This", "goes on to row 302", "study-check");
    screen.leave("Escape");
    WindowIT.select(document, sheet + "A1");
    change();
    screen.press("alt+n", "alt+n");
    assertEquals(sheet, dialog.finish(document));
    assertResult(expected(PLAIN), sheet);
    assertEquals("", document.text(sheet + "A3"));

    as(XColumnRowRange.class, document.range("C1")).getColumns().removeByIndex(0, 1);
    assertTrue(document.text(sheet + "A4").contains("\"diet\""), document.text(sheet + "A4"));
    assertEquals(Optional.empty(), Document.values(document.used("Study 1")).firstRefusal());
    screen.shoot("study-deleted");
    document.type("A2", "1/0");
    assertEquals(dialog.text("sheet.broken"), document.text(sheet + "A4"));
  }

  /**
   * Calc does not tell what a conditional format shows, so its condition for the first cell is
   * computed in another.
   */
  private void assertHeaderIsFormatted(String sheet) throws Exception {
    XSheetConditionalEntries formats =
        as(
            XSheetConditionalEntries.class,
            as(XPropertySet.class, document.range(sheet + "A7"))
                .getPropertyValue("ConditionalFormat"));
    document.type(
        sheet + "AK1",
        "N("
            + as(XSheetCondition.class, formats.getByIndex(SheetLayout.looks().indexOf("header")))
                .getFormula1()
            + ")");
    assertEquals(1, document.number(sheet + "AK1"));
    WindowIT.select(document, sheet + "AH7");
    screen.shoot("study-chart");
  }

  /** By the scale that Calc has given the axis. */
  static void assertChartHoldsItsIntervals(Document document, String sheet) throws Exception {
    XTableCharts charts =
        as(XTableChartsSupplier.class, document.sheet(sheet.replace("!", ""))).getCharts();
    assertEquals(1, charts.getElementNames().length);
    XChartDocument chart =
        as(
            XChartDocument.class,
            as(XEmbeddedObjectSupplier.class, charts.getByName(charts.getElementNames()[0]))
                .getEmbeddedObject());
    Grid data = document.get(sheet + "Z7:AC20");
    DoubleSummaryStatistics drawn =
        IntStream.range(0, data.size())
            .mapToObj(data::get)
            .filter(Cell.Numeric.class::isInstance)
            .mapToDouble(cell -> ((Cell.Numeric) cell).value())
            .summaryStatistics();
    XPropertySet axis = as(XAxisYSupplier.class, chart.getDiagram()).getYAxis();
    assertTrue(drawn.getMin() <= 0 && drawn.getMax() > 0);
    assertEquals(
        List.of(true, true),
        List.of(axis.getPropertyValue("AutoMin"), axis.getPropertyValue("AutoMax")));
    soon(
        () ->
            (Double) axis.getPropertyValue("Min") <= drawn.getMin()
                && (Double) axis.getPropertyValue("Max") >= drawn.getMax());
  }

  /** A chart follows its cells a moment later. */
  private static void soon(Callable<Boolean> holds) throws Exception {
    for (int tries = 0; tries < 50 && !holds.call(); tries++) {
      Thread.sleep(200);
    }
    assertTrue(holds.call());
  }

  @Test
  void aBlankRowIsCrossedAndHiddenRowsAreAskedAbout() throws Exception {
    study("", i -> "");
    as(XColumnRowRange.class, document.range("A100")).getRows().insertByIndex(0, 1);
    as(XPropertySet.class, as(XColumnRowRange.class, document.range("A2:A31")).getRows())
        .setPropertyValue("IsVisible", false);
    dialog.open(document, "B150", "A1:E242");
    screen.press("alt+n");
    screen.meet(dialog.title(), dialog.text("dialog.hidden.choose"), "study-hidden");
    screen.click(screen.control(AccessibleRole.RADIO_BUTTON, dialog.text("dialog.hidden.shown")));
    lines.subList(1, 31).clear();
    assertResult(expected(PLAIN), plain());
  }

  @Test
  void aLongFitShowsProgressAndCanBeCancelled() throws Exception {
    lines.add("disease,factor,prevalence,rr,deaths");
    IntStream.range(0, 400)
        .forEach(
            i ->
                lines.add(
                    "d%s,f%s,0.%s (0.1 to 0.9),2 (1.5 to 3),100"
                        .formatted(i / 20, i % 20, 200 + i)));
    paste(1, lines);
    WindowIT.select(document, "B2");
    screen.choose(document, "b");
    screen.meet("Burden Report", "A1:E401", "burden-data");
    screen.press("alt+n", "alt+m");
    dialog.further(BurdenOptions.DRAWS, "1000000");
    screen.press("alt+o");
    screen.await("progress", () -> screen.dialogs().contains("drawing factor"));
    screen.click(screen.control(AccessibleRole.PUSH_BUTTON, "Cancel"));
    screen.meet("Burden Report", dialog.text("dialog.stopped"), "burden-stopped");
    screen.leave("Escape");
    assertEquals(1, document.sheets().size());
  }

  /** Levin's formula gives 0.2. */
  @Test
  void anExportTakesTwoFiltersAndTwoMoreSheets() throws Exception {
    MenuIT.paste(
        document,
        "A1:D5",
        "measure,year,cause,val\n"
            + "Deaths,2020,stroke,900\n"
            + "Deaths,2021,stroke,1000\n"
            + "DALYs,2020,stroke,7000\n"
            + "DALYs,2021,stroke,8000");
    for (String name : List.of("Exposures", "Risks")) {
      as(XSpreadsheetDocument.class, document.component())
          .getSheets()
          .insertNewByName(name, (short) 1);
    }
    MenuIT.paste(document, "Exposures!A1:B2", "factor,prevalence\nsmoking,0.25");
    MenuIT.paste(document, "Risks!A1:C2", "cause,factor,rr\nstroke,smoking,2 (0.7 to 3)");
    WindowIT.select(document, "B2");
    screen.choose(document, "b");
    screen.meet("Burden Report", "A1:D5", "burden-data");
    screen.press("alt+n");
    screen.click(
        screen.controls().stream()
            .filter(one -> one.role() == AccessibleRole.PUSH_BUTTON)
            .findFirst()
            .orElseThrow());
    screen.meet("Only rows with", "year=2021", "burden-filters");
    screen.click(screen.control(AccessibleRole.CHECK_BOX, "measure=Deaths"));
    screen.click(screen.control(AccessibleRole.CHECK_BOX, "year=2021"));
    screen.shoot("burden-filters");
    screen.leave("alt+o");
    screen.meet("Burden Report", "measure=Deaths; year=2021", "burden-options");
    String sheet = dialog.finish(document);
    assertEquals(200, document.number(sheet + "G8"), 1e-9);
    assertChartHoldsItsIntervals(document, sheet);
  }

  /** Its formula is as 0.2.0 wrote it. */
  @Test
  void anEarlierReleasesSheetIsOpenedAgain() throws Exception {
    study("", i -> "");
    as(XSpreadsheetDocument.class, document.component())
        .getSheets()
        .insertNewByName("Old", (short) 1);
    document.type(
        "Old!A4:J20",
        "PARP_FIT($Sheet1.$A$1:$E$200, \"logistic\", \"ill\", \"\", \"\", , , \"--factor smoker=no"
            + " --factor diet=lean --show tables\")");
    WindowIT.select(document, "Old!A1");
    change();
    screen.press("alt+n", "alt+n");
    assertResult(expected(PLAIN), dialog.finish(document));
    assertEquals("All factors", document.text("Old!A" + whole("Old!")));
  }
}
