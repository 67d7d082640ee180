package org.pafkit.internal.calculator;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.pafkit.internal.cli.Run;
import org.pafkit.testing.Calc;
import org.pafkit.testing.Engines;

/** For tests that write the calculators once, and open them in a Calc without the extension. */
abstract class OpenedCalculators {
  static final double NONE = Double.NaN;

  @TempDir static Path folder;
  static Calc calc;

  @BeforeAll
  static void start() throws Exception {
    calc = Calc.withoutExtension();
  }

  @AfterAll
  static void stop() throws Exception {
    calc.close();
  }

  static Path written(String name) {
    Path file = folder.resolve(name + ".xlsx");
    if (!Files.exists(file)) {
      Run.of("template", name, "-o", file).succeeded();
    }
    return file;
  }

  static Engines open(String name) {
    return new Engines(calc, written(name));
  }
}
