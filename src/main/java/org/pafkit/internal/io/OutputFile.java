package org.pafkit.internal.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.UUID;

/** A file to be written. It appears whole or not at all, and never takes the place of an input. */
public final class OutputFile {
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path file;
  private final boolean force;

  private OutputFile(Path file, boolean force) {
    this.file = file;
    this.force = force;
  }

  /** Checks all that can be checked before the work starts. */
  public static OutputFile of(Path file, boolean force, List<String> endings, List<Path> inputs)
      throws IOException {
    OutputFile target = new OutputFile(file, force);
    if (Files.isDirectory(file)) {
      throw BadInput.of(file + " is a folder. Give -o the name of a file.");
    }
    if (!endings.contains(target.ending())) {
      throw BadInput.of(
          file + " must end in ." + String.join(" or .", endings) + ", which sets its format.");
    }
    if (!Files.isDirectory(file.toAbsolutePath().resolveSibling("."))) {
      throw BadInput.of("The folder of " + file + " does not exist. Make it first.");
    }
    for (Path input : inputs) {
      if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
        throw BadInput.of(file + " is an input, and is never overwritten. Give -o another name.");
      }
    }
    target.checkVacant();
    return target;
  }

  /** What follows the last dot of the name, in lower case. */
  public String ending() {
    String name = String.valueOf(file.getFileName());
    return name.contains(".")
        ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
        : "";
  }

  public void write(Content content) throws IOException {
    Path draft = file.resolveSibling(".pafkit-" + UUID.randomUUID() + ".tmp");
    try {
      try (OutputStream out =
          new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
        draft.toFile().deleteOnExit();
        content.writeTo(out);
      }
      checkVacant();
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException e) {
      throw new IOException(
          file
              + " could not be written. Check that you may write there, and that no other program"
              + " has it open.",
          e);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private void checkVacant() {
    if (!force && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw BadInput.of(file + " exists already. Add --force to replace it, or give another name.");
    }
  }
}
