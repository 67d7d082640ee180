package org.pafkit.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files that are generated and committed. bin/remake rewrites them; any other run compares. */
public final class Committed {
  /** The project's root, seen from the module whose tests are running. */
  public static final Path ROOT =
      Path.of(System.getProperty("pafkit.root", "..")).toAbsolutePath().normalize();

  public static final boolean REMAKING = Boolean.getBoolean("pafkit.update");

  private Committed() {}

  public static String stale(String file) {
    return file + " is stale: run bin/remake";
  }

  public static void check(String file, String current) throws IOException {
    if (REMAKING) {
      Files.writeString(ROOT.resolve(file), current);
    }
    assertEquals(current, Files.readString(ROOT.resolve(file)), stale(file));
  }
}
