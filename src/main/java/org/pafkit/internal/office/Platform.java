package org.pafkit.internal.office;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Where LibreOffice usually keeps its programs and a user's profile, on each kind of system. */
public record Platform(String system, Map<String, String> environment, Path home) {
  public static Platform current() {
    return new Platform(
        System.getProperty("os.name"),
        System.getenv(),
        Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home"))));
  }

  boolean isWindows() {
    return system.startsWith("Windows");
  }

  boolean isMac() {
    return system.startsWith("Mac");
  }

  /** How to get a Java that LibreOffice finds. */
  String javaRemedy() {
    return isWindows()
        ? "Install Java 17 or later, with as many bits as LibreOffice (usually 64)"
        : isMac()
            ? "Install a whole JDK 17 or later for this Mac's processor under"
                + " /Library/Java/JavaVirtualMachines, the only place where LibreOffice looks"
            : "Install Java 17 or later (on Debian: default-jre and libreoffice-java-common)";
  }

  /** How to add a part of LibreOffice, which Debian has in this package. */
  String partRemedy(String part, String debian) {
    return isWindows()
        ? "Run LibreOffice's installer again and choose Repair"
        : isMac()
            ? "Install LibreOffice again"
            : "Install its " + part + " (on Debian: " + debian + ")";
  }

  /** A program's file. On Windows, the .com is the one that writes to the console and waits. */
  String executable(String tool) {
    return isWindows() ? tool + ".com" : tool;
  }

  /** The folders to look in, the likeliest first. */
  List<Path> usualFolders() throws IOException {
    List<Path> folders = new ArrayList<>();
    for (String folder :
        environment
            .getOrDefault("PATH", environment.getOrDefault("Path", ""))
            .replace("\"", "")
            .split(isWindows() ? ";" : ":", -1)) {
      if (!folder.isBlank()) {
        folders.add(Path.of(folder.strip()));
      }
    }
    if (isWindows()) {
      Stream.of("ProgramFiles", "ProgramW6432", "ProgramFiles(x86)")
          .filter(environment::containsKey)
          .forEach(name -> folders.add(Path.of(environment.getOrDefault(name, ""), "LibreOffice")));
    } else if (isMac()) {
      folders.addAll(
          List.of(
              Path.of("/Applications/LibreOffice.app"),
              home.resolve("Applications/LibreOffice.app")));
    } else {
      folders.addAll(
          List.of(
              Path.of("/usr/lib/libreoffice"),
              Path.of("/usr/lib64/libreoffice"),
              Path.of("/usr/local/lib/libreoffice")));
      if (Files.isDirectory(Path.of("/opt")) && Files.isReadable(Path.of("/opt"))) {
        try (Stream<Path> optional = Files.list(Path.of("/opt"))) {
          optional
              .filter(folder -> folder.toString().startsWith("/opt/libreoffice"))
              .sorted(
                  Comparator.comparingInt((Path folder) -> folder.toString().length())
                      .thenComparing(Path::toString)
                      .reversed())
              .forEach(folders::add);
        }
      }
    }
    return folders;
  }

  public Path usualProfile() {
    if (isWindows()) {
      return Path.of(
          environment.getOrDefault("APPDATA", home.resolve("AppData/Roaming").toString()),
          "LibreOffice",
          "4");
    }
    return isMac()
        ? home.resolve("Library/Application Support/LibreOffice/4")
        : Path.of(
            environment.getOrDefault("XDG_CONFIG_HOME", home.resolve(".config").toString()),
            "libreoffice",
            "4");
  }
}
