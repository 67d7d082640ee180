package org.pafkit.internal.xlsx;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pafkit.internal.cli.Run;
import org.pafkit.samples.SimulatedCohort;
import org.pafkit.testing.Clipping;

class LooksTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"en", "zh-CN", "zh-TW"})
  void nothingIsClippedOrRunsTogether(String language) throws IOException {
    for (String command :
        List.of(
            "template all",
            "template lambda",
            "burden ../samples/burden.csv --draws 100",
            "cohort ../samples/cohort.csv " + SimulatedCohort.FLAGS)) {
      Run.line(command + " --force --lang " + language + " -o", folder.resolve("a.xlsx"))
          .succeeded();
      Clipping.assertNone(folder.resolve("a.xlsx"));
    }
  }

  @Test
  void theMeasuringFindsAClippedCell() throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(folder.resolve("a.xlsx"))) {
      var row = book.createSheet().createRow(0);
      row.createCell(0).setCellValue("Prevalence among men");
      row.createCell(1).setCellValue("x");
      book.write(out);
    }
    assertThrows(AssertionError.class, () -> Clipping.assertNone(folder.resolve("a.xlsx")));
  }
}
