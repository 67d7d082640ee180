package org.pafkit.tour;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.testing.Calc;
import org.pafkit.testing.Committed;
import org.pafkit.testing.Document;

@Tag("committed")
class TourIT {

  @ParameterizedTest
  @CsvSource({
    "en-US, samples/tour.ods",
    "zh-CN, samples/zh-CN/tour.ods",
    "zh-TW, samples/zh-TW/tour.ods"
  })
  void theCommittedTourIsCurrentAndAgreesWithThePapers(
      String language, String file, @TempDir Path folder) throws Exception {
    Tour tour = new Tour(Locale.forLanguageTag(language));
    Path made = Committed.REMAKING ? Committed.ROOT.resolve(file) : folder.resolve("made.ods");
    try (Calc calc = Calc.withExtension()) {
      try (Document document = tour.open(calc, folder)) {
        document.save(made);
      }
      try (Document fresh = calc.open(Files.copy(made, folder.resolve("fresh.ods")));
          Document committed =
              calc.open(
                  Files.copy(Committed.ROOT.resolve(file), folder.resolve("committed.ods")))) {
        assertEquals(fresh.sheets(), committed.sheets(), Committed.stale(file));
        committed.recalculate();
        for (String sheet : fresh.sheets()) {
          assertEquals(fresh.entries(sheet), committed.entries(sheet), Committed.stale(file));
          Grid cells = Document.values(committed.used(sheet));
          assertEquals(
              sheet.equals(tour.word("Qiu and Yu")) ? 1 : 0,
              IntStream.range(0, cells.size())
                  .filter(i -> cells.get(i) instanceof Cell.Refused)
                  .count(),
              sheet);
        }
        for (Tour.Printed printed : tour.printed()) {
          assertEquals(
              printed.value(),
              committed.number(printed.cell()),
              printed.tolerance(),
              printed.cell());
        }
      }
    }
  }
}
