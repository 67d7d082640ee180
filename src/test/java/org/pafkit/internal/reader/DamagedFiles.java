package org.pafkit.internal.reader;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.pafkit.RefusedException;
import org.pafkit.internal.table.ReadSettings;

/** What must hold for a file however it is damaged. The tests and bin/fuzz both ask it. */
public final class DamagedFiles {
  private DamagedFiles() {}

  /**
   * The rows that are read, or none if the file is refused. Anything else that goes wrong is
   * thrown.
   */
  public static OptionalInt rows(Path file) throws IOException {
    try {
      return OptionalInt.of(
          new TableReader(Optional.empty(), Optional.empty())
              .read(file, ReadSettings.of(header -> header.chars().anyMatch(Character::isLetter)))
              .provenance()
              .read());
    } catch (RefusedException e) {
      if (e.getMessage().isBlank() || e.getMessage().contains("Exception:")) {
        throw e;
      }
      return OptionalInt.empty();
    }
  }

  /** An .ods file around its content. */
  public static byte[] ods(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("content.xml"));
      zip.write(content);
    }
    return bytes.toByteArray();
  }
}
