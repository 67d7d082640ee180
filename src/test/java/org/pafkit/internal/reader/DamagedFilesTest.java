package org.pafkit.internal.reader;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A quick, seeded round of what bin/fuzz does at length. */
class DamagedFilesTest {
  private static final Path STUDIES = Path.of("test/resources/studies");

  @TempDir Path folder;

  private OptionalInt rows(String name, byte[] bytes) throws IOException {
    return DamagedFiles.rows(
        Files.write(
            folder.resolve("damaged"), name.endsWith(".xml") ? DamagedFiles.ods(bytes) : bytes));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "study.sav",
        "uncompressed.sav",
        "pspp.sav",
        "study.zsav",
        "study-8.dta",
        "study-13.dta",
        "long-strings.dta",
        "study-5.xpt",
        "study-8.xpt",
        "content.xml"
      })
  void aCutFileIsNeverAShorterTableAndAFlippedOneNeverAFault(String name) throws IOException {
    byte[] whole = Files.readAllBytes(STUDIES.resolve(name));
    int rows = rows(name, whole).orElseThrow();
    Random random = new Random(name.hashCode());
    for (int round = 0; round < 150; round++) {
      int size = 120 + random.nextInt(whole.length - 120);
      // A transport file has no count, so one that is cut at the end of a record and of a case is
      // whole.
      if (!name.endsWith(".xpt") || size % 80 != 0) {
        assertEquals(rows, rows(name, Arrays.copyOf(whole, size)).orElse(rows), "cut at " + size);
      }
      byte[] flipped = whole.clone();
      int place = random.nextInt(Math.min(whole.length, round % 2 == 0 ? 1500 : whole.length));
      flipped[place] ^= (byte) (1 << random.nextInt(8));
      assertDoesNotThrow(() -> rows(name, flipped), "flipped at " + place);
    }
  }
}
