package org.pafkit.internal.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NomogramCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--rr 1:5|must be greater than 1",
        "--rr 0.5:5|must be greater than 1",
        "--rr 5:2|minimum must be less",
        "--prevalence 0.5:0.5|minimum must be less",
        "--prevalence 1:90|write 90%",
        "--prevalence 0:0.5|greater than 0",
        "--prevalence 0.5|MIN:MAX",
        "--rr 2:x|--rr: \"x\" is not a number",
        "--height 1|from 5 to 100",
        "--rr 2:2.001|too narrow",
        "--preset strong|standard, weak",
        "--mark 0.95,2|off the scales",
        "--mark 15,2|write 15%",
        "--mark 0,15,5,5|decimal points",
        "--colour red|Unknown option"
      })
  void badFlagsAreRefusedAndNothingIsWritten(String flags, String cause) {
    Run.line("nomogram " + flags + " -o", folder.resolve("n.xlsx")).refused(cause);
    assertArrayEquals(new String[0], folder.toFile().list());
  }

  @Test
  void aFileIsReplacedOnlyWithForce() throws IOException {
    Path file = Files.writeString(folder.resolve("列线图 1.xlsx"), "mine");
    Run.of("nomogram", "-o", file).refused("--force");
    assertEquals("mine", Files.readString(file));
    Run.of("nomogram", "-o", file, "--force").succeeded();
    assertTrue(Files.size(file) > 10_000);
    assertEquals(1, folder.toFile().list().length);
  }

  @Test
  void aPlaceThatCannotBeWrittenIsNamed() {
    Run.of("nomogram", "-o", folder.resolve("no/n.xlsx")).refused("does not exist");
    Run.of("nomogram", "-o", folder.resolve("n.doc")).refused("must end in .xlsx");
    Run.of("nomogram", "-o", folder).refused("is a folder");
  }

  @Test
  void helpHasAnExample() {
    assertTrue(
        Run.line("nomogram --help")
            .succeeded()
            .out()
            .contains("pafkit nomogram --prevalence 5%:60%"));
    Run.of().refused("subcommand");
  }
}
