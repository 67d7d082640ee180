package org.pafkit.internal.reader;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.pafkit.RefusedException;
import org.pafkit.internal.files.packages.PackageFile;
import org.pafkit.internal.io.BadInput;

/** Tells files by how they start, so that one that cannot be read is refused for what it is. */
final class Signature {
  private static final String SAVE =
      " Open it in your spreadsheet program, and save it as an ordinary .xlsx.";

  /** The first bytes, a character each. */
  private final String start;

  Signature(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      start = new String(in.readNBytes(2048), StandardCharsets.ISO_8859_1);
    }
  }

  boolean isGzip() {
    return start.startsWith("\37\213");
  }

  Optional<PackageFile> statisticalPackage() {
    return PackageFile.of(start);
  }

  /** Refuses the formats that are known, and not read. */
  void refuseForeign() {
    String text =
        start
            .replace("\0", "")
            .replace("\357\273\277", "")
            .replace("\377\376", "")
            .replace("\376\377", "")
            .strip()
            .toLowerCase(Locale.ROOT);

    if (text.startsWith("mime-version")
        || (text.startsWith("<")
            && (text.contains("<html")
                || text.contains("<!doctype html")
                || (text.contains("<table") && !text.contains("<workbook"))))) {
      throw BadInput.of("It is a web page, whatever its name says." + SAVE);
    }
    if (text.startsWith("<?xml") || text.startsWith("<workbook")) {
      throw BadInput.of(
          (text.contains("office:spreadsheet") || text.contains("excel.sheet")
                  ? "It is an XML Spreadsheet (Excel 2003), whatever its name says."
                  : "It is XML, not a table.")
              + SAVE);
    }
    if (start.startsWith("\11\0\4\0")
        || start.startsWith("\11\2\6\0")
        || start.startsWith("\11\4\6\0")) {
      throw oldExcel();
    }

    if (start.startsWith("**COMPRESSED**")
        || start.startsWith("\302\352\201\140\263\24\21\317", 12)) {
      throw BadInput.of(
          "It is a SAS data set or a PROC CPORT file, which pafkit does not read. Write it as .xpt"
              + " with the XPORT engine, or as CSV.");
    }
    if (start.startsWith("X\n\0\0\0") || start.startsWith("RDX")) {
      throw BadInput.of("It is a file of R's own. Write it as CSV, with write.csv.");
    }
    if (start.startsWith("%PDF")) {
      throw BadInput.of("It is a PDF. Copy its table into a spreadsheet, and save that.");
    }
  }

  static RefusedException oldExcel() {
    return BadInput.of("It is in the format of Excel 95 or earlier." + SAVE);
  }

  /** The same for the ZIP archives that are workbooks, but not of a kind that is read. */
  static void refuseForeign(ZipFile zip) throws IOException {
    if (zip.getEntry("xl/workbook.bin") != null) {
      throw BadInput.of("It is a binary workbook (.xlsb)." + SAVE);
    }
    ZipEntry relations = zip.getEntry("_rels/.rels");
    try (InputStream in =
        relations == null ? InputStream.nullInputStream() : zip.getInputStream(relations)) {
      if (new String(in.readNBytes(1 << 16), UTF_8).contains("purl.oclc.org/ooxml")) {
        throw BadInput.of("It is a Strict Open XML workbook." + SAVE);
      }
    }
  }
}
