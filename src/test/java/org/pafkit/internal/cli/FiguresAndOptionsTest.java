package org.pafkit.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FiguresAndOptionsTest {
  private static final String STUDY =
      "cohort ../samples/cohort.csv --model cox --outcome cancer --time years --factor"
          + " smoking=never";

  @TempDir Path folder;

  @Test
  void savedOptionsGiveWhatTheFlagsDo() throws Exception {
    Path saved =
        Files.writeString(
            folder.resolve("my options.txt"),
            "# Saved\n--model cox\n--outcome cancer\n--time years\n--factor smoking=never\n");
    assertEquals(
        Run.line(STUDY).succeeded().out(),
        Run.line("cohort ../samples/cohort.csv --options", saved).succeeded().out());
    Files.writeString(saved, "--output other.csv");
    assertEquals(2, Run.line("cohort ../samples/cohort.csv --options", saved).status());
  }

  @Test
  void aFigureGoesToAFileByItsNumber() throws Exception {
    Path file = folder.resolve("figure.svg");
    Run.line(STUDY + " --measured activity>=100 --figure 2 -o", file).succeeded();
    assertTrue(Files.readString(file).contains("<polygon"));
    Run.line("burden ../samples/burden.csv --draws 0 --figure 2 -o", folder.resolve("bars.pdf"))
        .succeeded();
    assertTrue(
        Run.line(STUDY + " --figure 2 -o", folder.resolve("none.svg")).err().contains("1: "));
    assertFalse(Files.exists(folder.resolve("none.svg")));
  }
}
