package org.pafkit.internal.reader;

import java.io.Closeable;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.pafkit.internal.io.BadInput;
import org.pafkit.internal.io.Container;
import org.pafkit.internal.table.TableLimits;

/**
 * An input as a plain file. Reading takes several passes, so standard input, a pipe, a .gz and a
 * ZIP archive's one table are first copied to a file that only the user can read, and that is then
 * deleted.
 */
final class Unpacked implements Closeable {
  private final List<Path> copies = new ArrayList<>();

  /** The input, or its last copy. */
  Path file;

  Unpacked(Path file) {
    this.file = file;
  }

  void unpack(InputStream standardInput) throws IOException {
    if (file.toString().equals(TableReader.STANDARD_INPUT)) {
      copy(standardInput);
    } else if (Files.isReadable(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
      try (InputStream pipe = new FileInputStream(file.toFile())) {
        copy(pipe);
      }
    }
    if (Container.of(file, TableLimits.FILE) == Container.ZIP) {
      unzip();
    } else if (new Signature(file).isGzip()) {
      try (InputStream packed = Files.newInputStream(file);
          InputStream in = new GZIPInputStream(packed, 1 << 16)) {
        copy(in);
      } catch (ZipException | EOFException e) {
        throw BadInput.of("It is a damaged or unfinished .gz file. Fetch or pack it again.");
      }
    }
  }

  private void unzip() throws IOException {
    try (ZipFile zip = Container.unzip(file, TableLimits.UNPACKED)) {
      List<? extends ZipEntry> tables =
          zip.stream()
              .filter(entry -> entry.getName().matches("(?i)(?!__MACOSX).*\\.[ct]sv"))
              .toList();
      if (zip.getEntry("[Content_Types].xml") != null
          || zip.getEntry("mimetype") != null
          || tables.isEmpty()) {
        return;
      }
      if (tables.size() > 1) {
        throw BadInput.of(
            "It is an archive of "
                + tables.size()
                + " tables. Unpack it, and give one of them, or all joined into one.");
      }
      try (InputStream in = zip.getInputStream(tables.get(0))) {
        copy(in);
      } catch (ZipException | EOFException e) {
        throw Container.damaged(file);
      }
    }
  }

  private void copy(InputStream in) throws IOException {
    Path copy = Files.createTempFile("pafkit-", ".tmp");
    copies.add(copy);
    copy.toFile().deleteOnExit();
    try (OutputStream out = Files.newOutputStream(copy)) {
      byte[] buffer = new byte[1 << 16];
      long size = 0;
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        size += read;
        if (size > TableLimits.FILE) {
          throw BadInput.of(
              "It holds more than the limit of "
                  + (TableLimits.FILE >> 20)
                  + " MB. Remove what is not needed from it.");
        }
        out.write(buffer, 0, read);
      }
    }
    file = copy;
  }

  @Override
  public void close() throws IOException {
    for (Path copy : copies) {
      Files.deleteIfExists(copy);
    }
  }
}
