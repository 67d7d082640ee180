package org.pafkit.internal.office;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The extensions in one LibreOffice profile, managed with LibreOffice's own unopkg. */
public record Extensions(Office office, Path profile) {
  static final String PACKAGES = "user/uno_packages";

  private static final String IDENTIFIER = "org.pafkit.addin";

  public enum State {
    MISSING,
    OTHER_VERSION,
    CURRENT
  }

  /** Compares the files themselves, since builds from source share a version number. */
  public State state() throws IOException {
    for (Path file : Scratch.tree(profile.resolve(PACKAGES + "/cache/uno_packages"))) {
      if (file.endsWith("description.xml")
          && isLive(file)
          && new String(Files.readAllBytes(file), UTF_8).contains('"' + IDENTIFIER + '"')) {
        return isCarried(Objects.requireNonNull(file.getParent()))
            ? State.CURRENT
            : State.OTHER_VERSION;
      }
    }
    return State.MISSING;
  }

  /**
   * An extension is unpacked in NAME.tmp_, which stays after its removal until LibreOffice next
   * starts.
   */
  private boolean isLive(Path description) throws IOException {
    Path index = profile.resolve(PACKAGES + "/cache/uno_packages.pmap");
    String folder = description.getName(description.getNameCount() - 3).toString();
    return Files.exists(index)
        && Files.readString(index, StandardCharsets.ISO_8859_1)
            .contains(folder.replaceFirst("_$", ""));
  }

  private static boolean isCarried(Path unpacked) throws IOException {
    try (ZipInputStream carried = new ZipInputStream(carried())) {
      for (ZipEntry entry = carried.getNextEntry(); entry != null; entry = carried.getNextEntry()) {
        Path file = unpacked.resolve(entry.getName());
        if (!entry.isDirectory()
            && !(Files.exists(file)
                && Arrays.equals(carried.readAllBytes(), Files.readAllBytes(file)))) {
          return false;
        }
      }
    }
    return true;
  }

  private static InputStream carried() {
    return Objects.requireNonNull(
        Extensions.class.getResourceAsStream("/org/pafkit/pafkit.oxt"),
        "the jar carries no extension");
  }

  /** Installs the extension that this jar carries, over any other version of it. */
  public void install() throws IOException, InterruptedException {
    try (InputStream carried = carried()) {
      install(carried);
    }
  }

  void install(InputStream extension) throws IOException, InterruptedException {
    try (Scratch scratch = new Scratch()) {
      Path oxt = scratch.folder().resolve("pafkit.oxt");
      Files.copy(extension, oxt);
      change(scratch, "add", "--force", "--suppress-license", oxt.toString());
    }
  }

  public void uninstall() throws IOException, InterruptedException {
    try (Scratch scratch = new Scratch()) {
      change(scratch, "remove", IDENTIFIER);
    }
  }

  private void change(Scratch scratch, String... arguments)
      throws IOException, InterruptedException {
    if (office.isRunning(profile)) {
      throw new IOException(
          "LibreOffice is running. Close all its windows, and its quickstarter, and try again.");
    }
    if (!System.getProperty("user.name").equals("root")) {
      unopkg(scratch, List.of(), profile, arguments);
      return;
    }
    // For root, unopkg installs only for all users. So it runs as nobody on a copy of root's own
    // extensions, and the copy then takes their place.
    Path copy = scratch.folder().resolve("profile");
    Scratch.copy(profile.resolve(PACKAGES), copy.resolve(PACKAGES));
    UserPrincipal nobody =
        copy.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody");
    List<Path> paths = Scratch.tree(scratch.folder());
    for (int i = paths.size() - 1; i >= 0; i--) {
      Files.setOwner(paths.get(i), nobody);
    }
    unopkg(
        scratch,
        List.of(
            "setpriv",
            "--reuid=nobody",
            "--regid=65534",
            "--clear-groups",
            "env",
            "-i",
            "PATH=/usr/bin:/bin",
            "HOME=" + scratch.folder()),
        copy,
        arguments);
    Path ready = profile.resolve(PACKAGES + ".new");
    Scratch.delete(ready);
    Scratch.copy(copy.resolve(PACKAGES), ready);
    Scratch.delete(profile.resolve(PACKAGES));
    Files.move(ready, profile.resolve(PACKAGES));
  }

  private void unopkg(Scratch scratch, List<String> prefix, Path on, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(prefix);
    command.addAll(office.command("unopkg", on));
    command.addAll(List.of(arguments));
    Scratch.Outcome outcome = scratch.run(command);
    if (outcome.status() != 0) {
      throw new IOException(
          "LibreOffice's unopkg failed. Close LibreOffice and try again. It said: "
              + outcome.output());
    }
  }
}
