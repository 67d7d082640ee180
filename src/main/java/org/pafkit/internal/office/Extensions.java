package org.pafkit.internal.office;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The extensions in one LibreOffice profile, managed with LibreOffice's own unopkg. */
public record Extensions(Office office, Path profile) {
  private static final String PACKAGES = "user/uno_packages";

  /** Installs the extension that this jar carries, over any other version of it. */
  public void install() throws IOException, InterruptedException {
    try (Scratch scratch = new Scratch();
        InputStream carried = Extensions.class.getResourceAsStream("/org/pafkit/pafkit.oxt")) {
      Path oxt = scratch.folder().resolve("pafkit.oxt");
      Files.copy(Objects.requireNonNull(carried, "the jar carries no extension"), oxt);
      change(scratch, "add", "--force", "--suppress-license", oxt.toString());
    }
  }

  private void change(Scratch scratch, String... arguments)
      throws IOException, InterruptedException {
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
