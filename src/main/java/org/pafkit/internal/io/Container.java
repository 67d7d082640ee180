package org.pafkit.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.pafkit.RefusedException;

/** What a file is, by its first bytes rather than by its name. */
public enum Container {
  /** An .xlsx or .ods workbook, or any other ZIP archive. */
  ZIP,
  /** An .xls workbook, or an encrypted .xlsx. */
  COMPOUND,
  OTHER;

  public static Container of(Path file, long mostBytes) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw BadInput.of(
          file
              + (!Files.exists(file)
                  ? " does not exist. Check its name and folder."
                  : " is not a file that can be read. Give a saved file that you may read."));
    }
    if (Files.size(file) > mostBytes) {
      throw BadInput.of(
          file
              + " is larger than the limit of "
              + (mostBytes >> 20)
              + " MB. Remove what is not needed from it.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] start = in.readNBytes(4);
      if (Arrays.equals(start, new byte[] {'P', 'K', 3, 4})) {
        return ZIP;
      }
      return Arrays.equals(start, new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0})
          ? COMPOUND
          : OTHER;
    }
  }

  /**
   * Opens a ZIP archive, unless it is damaged or says that it unpacks to more than so many bytes.
   */
  public static ZipFile unzip(Path file, long mostUnpacked) throws IOException {
    ZipFile zip;
    try {
      // Old archivers write names in a code page, and no part that is read here has such a name.
      zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    } catch (ZipException e) {
      throw damaged(file);
    }
    if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > mostUnpacked) {
      zip.close();
      throw BadInput.of(
          file
              + " unpacks to more than the limit of "
              + (mostUnpacked >> 20)
              + " MB. Remove what is not needed from it.");
    }
    return zip;
  }

  public static RefusedException damaged(Path file) {
    return BadInput.of(
        file
            + " is damaged, or is not a workbook. Open it in your spreadsheet program and save it"
            + " again as .xlsx.");
  }

  public static RefusedException encrypted(Path file) {
    return BadInput.of(file + " is encrypted. Save a copy without the password.");
  }
}
