package org.pafkit.internal.office;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** An installation of LibreOffice. */
public record Office(Path program) {
  public static Office find() throws IOException {
    for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
      Path soffice = Path.of(folder, "soffice");
      if (Files.isExecutable(soffice)) {
        return new Office(Objects.requireNonNull(soffice.toRealPath().getParent()));
      }
    }
    throw new IOException("LibreOffice was not found. Install it first.");
  }

  public Path usualProfile() {
    Map<String, String> environment = System.getenv();
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    return Path.of(
        environment.getOrDefault("XDG_CONFIG_HOME", home + "/.config"), "libreoffice", "4");
  }

  /** The start of a command line that runs one of LibreOffice's programs on a profile. */
  List<String> command(String tool, Path profile) {
    return List.of(
        program.resolve(tool).toString(),
        "-env:UserInstallation="
            + profile.toAbsolutePath().toUri().toASCIIString().replaceFirst("/$", ""));
  }
}
