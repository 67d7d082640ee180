package org.pafkit.internal.office;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.pafkit.internal.io.BadInput;

/** An installation of LibreOffice, by the folder of its programs. */
public record Office(Platform platform, Path program) {
  public static Office find(Platform platform) throws IOException {
    for (Path folder : platform.usualFolders()) {
      Optional<Office> office = within(platform, folder);
      if (office.isPresent()) {
        return office.get();
      }
    }
    throw new IOException(
        "LibreOffice was not found. Install LibreOffice 7.4 or later"
            + (platform.isWindows() || platform.isMac()
                ? ""
                : " (on Debian: libreoffice-calc and libreoffice-java-common)")
            + ", or name its folder with --office DIR.");
  }

  /** The installation in a folder that the user has named: its top, or that of its programs. */
  public static Office at(Platform platform, Path folder) throws IOException {
    return within(platform, folder)
        .orElseThrow(
            () ->
                BadInput.of(
                    "There is no LibreOffice in "
                        + folder
                        + ". Give --office the folder that it is installed in, which holds"
                        + " program/soffice."));
  }

  private static Optional<Office> within(Platform platform, Path folder) throws IOException {
    for (String inside : List.of("", "program", "Contents/MacOS")) {
      Path soffice = folder.resolve(inside).resolve(platform.executable("soffice"));
      if (Files.isRegularFile(soffice)
          && Files.exists(soffice.toRealPath().resolveSibling(platform.executable("unopkg")))) {
        return Optional.of(
            new Office(platform, Objects.requireNonNull(soffice.toRealPath().getParent())));
      }
    }
    return Optional.empty();
  }

  /** The start of a command line that runs one of LibreOffice's programs on a profile. */
  List<String> command(String tool, Path profile) {
    return List.of(
        program.resolve(platform.executable(tool)).toString(),
        "-env:UserInstallation="
            + profile.toAbsolutePath().toUri().toASCIIString().replaceFirst("/$", ""));
  }

  /**
   * Whether LibreOffice is open on a profile. A crash leaves the lock file behind, so a process
   * must exist too.
   */
  boolean isRunning(Path profile) {
    return Files.exists(profile.resolve(".lock"))
        && ProcessHandle.allProcesses()
            .anyMatch(
                process ->
                    process.info().command().orElse("").matches(".*[/\\\\]soffice(\\.bin)?"));
  }
}
