package org.pafkit.internal.office;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pafkit.internal.cli.Run;

/** Windows and macOS are stood in for by folders that are laid out as theirs are. */
class OfficeTest {
  @TempDir Path folder;

  private Path programs(String place, String ending) throws IOException {
    Path programs = Files.createDirectories(folder.resolve(place));
    Files.createFile(programs.resolve("soffice" + ending));
    Files.createFile(programs.resolve("unopkg" + ending));
    return programs.toRealPath();
  }

  @Test
  void isFoundOnWindows() throws IOException {
    Platform windows =
        new Platform(
            "Windows 11",
            Map.of("ProgramFiles", folder.toString(), "APPDATA", folder + "/Roaming"),
            folder);
    assertTrue(
        assertThrows(IOException.class, () -> Office.find(windows))
            .getMessage()
            .contains("--office DIR"));
    assertEquals(programs("LibreOffice/program", ".com"), Office.find(windows).program());
    assertEquals(folder.resolve("Roaming/LibreOffice/4"), windows.usualProfile());
  }

  @Test
  void isFoundOnMacOs() throws IOException {
    Platform mac = new Platform("Mac OS X", Map.of(), folder);
    assertEquals(
        programs("Applications/LibreOffice.app/Contents/MacOS", ""), Office.find(mac).program());
    assertEquals(folder.resolve("Library/Application Support/LibreOffice/4"), mac.usualProfile());
  }

  @Test
  void aFolderWithoutItIsRefused() {
    Run.of("doctor", "--office", folder).refused("no LibreOffice in");
  }

  @ParameterizedTest
  @CsvSource({
    "'', has no Java",
    "<enabled xsi:nil=\"false\">false</enabled><version>17.0.2</version>, switched off",
    "<version>1.8.0_292</version>, 'Java 8, which is too old'",
    "<version>11.0.2</version>, 'Java 11, which is too old'",
    "<version>21</version>, libreoffice-java-common"
  })
  void eachJavaFaultHasItsRemedy(String settings, String remedy) {
    String given = Doctor.javaRemedy(new Platform("Linux", Map.of(), folder), settings);
    assertTrue(given.contains(remedy), given);
  }

  @ParameterizedTest
  @CsvSource({
    "Windows 11, '', usually 64",
    "Windows 11, <version>21</version>, Repair",
    "Mac OS X, <version>11</version>, /Library/Java/JavaVirtualMachines",
    "Mac OS X, '', Preferences"
  })
  void aRemedySuitsItsPlatform(String system, String settings, String remedy) {
    String given = Doctor.javaRemedy(new Platform(system, Map.of(), folder), settings);
    assertTrue(given.contains(remedy) && !given.contains("Debian"), given);
  }
}
