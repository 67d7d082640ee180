package org.pafkit.internal.office;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pafkit.internal.cli.Run;
import org.pafkit.testing.Calc;
import org.pafkit.testing.Committed;
import org.pafkit.testing.Document;

/** Installing, examining and removing the extension in real LibreOffice. */
class InstallIT {
  @TempDir Path folder;

  private static void assertDoctor(int status, String words, Path profile) {
    Run run = Run.of("doctor", "--profile", profile);
    assertTrue(run.out().contains(words), run.out() + run.err());
    assertEquals(status, run.status(), run.out());
  }

  @Test
  void installsOverAnOlderCopyAndUninstalls() throws Exception {
    Path profile = folder.resolve("我的 profile");
    assertDoctor(1, "not installed", profile);
    try (InputStream older = Files.newInputStream(older())) {
      new Extensions(Office.find(Platform.current()), profile).install(older);
    }
    assertDoctor(1, "outdated", profile);
    assertTrue(Run.of("install", "--profile", profile).succeeded().err().startsWith("Installed"));
    assertTrue(Run.of("install", "--profile", profile).succeeded().err().contains("already"));
    assertDoctor(0, "40.3%", profile);
    assertTrue(Run.of("uninstall", "--profile", profile).succeeded().err().startsWith("Removed"));
    assertTrue(
        Run.of("uninstall", "--profile", profile).succeeded().err().contains("not installed"));
    assertDoctor(1, "not installed", profile);
  }

  private Path older() throws IOException {
    Path older =
        Files.copy(
            Committed.ROOT.resolve("addin-libreoffice/target/pafkit.oxt"),
            folder.resolve("older.oxt"));
    try (FileSystem zip = FileSystems.newFileSystem(older)) {
      Path description = zip.getPath("description.xml");
      Files.writeString(
          description,
          Files.readString(description)
              .replaceFirst("<version value=\"[^\"]+", "<version value=\"0.0.1"));
    }
    return older;
  }

  @Test
  void aRunningLibreOfficeAndJavaSwitchedOffAreNamed() throws Exception {
    try (Calc calc = Calc.withExtension();
        Document document = calc.create()) {
      document.type("A1", "PAF(15%, 5.5)");
      assertEquals(0.403, document.number("A1"), 5e-4);
      Run refused = Run.of("uninstall", "--profile", calc.profile());
      assertEquals(1, refused.status());
      assertTrue(refused.err().contains("LibreOffice is running"), refused.err());
      assertDoctor(1, "LibreOffice is running", calc.profile());
      for (Path file : Scratch.tree(calc.profile().resolve("user/config"))) {
        if (file.toString().contains("javasettings")) {
          Files.writeString(
              file,
              Files.readString(file)
                  .replaceFirst(
                      "<enabled[^>]*/>|<enabled.*</enabled>",
                      "<enabled xsi:nil=\"false\">false</enabled>"));
        }
      }
      assertDoctor(1, "Java is switched off", calc.profile());
    }
  }
}
