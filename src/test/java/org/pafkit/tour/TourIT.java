package org.pafkit.tour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.testing.Calc;
import org.pafkit.testing.Committed;
import org.pafkit.testing.Document;

@Tag("committed")
class TourIT {
  private static final String FILE = "samples/tour.ods";

  @Test
  void theCommittedTourIsCurrentAndAgreesWithThePapers(@TempDir Path folder) throws Exception {
    Tour tour = new Tour();
    Path made = Committed.REMAKING ? Committed.ROOT.resolve(FILE) : folder.resolve("made.ods");
    try (Calc calc = Calc.withExtension()) {
      try (Document document = tour.open(calc, folder)) {
        document.save(made);
      }
      try (Document fresh = calc.open(Files.copy(made, folder.resolve("fresh.ods")));
          Document committed =
              calc.open(
                  Files.copy(Committed.ROOT.resolve(FILE), folder.resolve("committed.ods")))) {
        assertEquals(fresh.sheets(), committed.sheets(), Committed.stale(FILE));
        committed.recalculate();
        for (String sheet : fresh.sheets()) {
          assertEquals(fresh.entries(sheet), committed.entries(sheet), Committed.stale(FILE));
          Grid cells = Document.values(committed.used(sheet));
          assertTrue(
              IntStream.range(0, cells.size()).noneMatch(i -> cells.get(i) instanceof Cell.Refused),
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
