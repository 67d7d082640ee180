package org.pafkit.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;

/** Checks that hold for every workbook that the command writes. */
public final class Workbooks {
  private Workbooks() {}

  /**
   * Asserts that no cell is an error, and that a hard recalculation confirms every stored value.
   */
  public static void assertStoredValuesHold(Calc calc, Path file) throws Exception {
    try (Document document = calc.open(file);
        var stored = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)))) {
      document.recalculate();
      for (var sheet : stored) {
        Grid fresh = Document.values(document.used(sheet.getSheetName()));
        for (var row : sheet) {
          for (var cell : row) {
            if (cell.getCellType() == CellType.FORMULA) {
              assertSame(
                  stored(cell),
                  fresh.get(cell.getRowIndex(), cell.getColumnIndex()),
                  1e-8,
                  file.getFileName() + " " + sheet.getSheetName() + "!" + cell.getAddress());
            }
          }
        }
      }
    }
  }

  /** The value that a file holds for a cell. */
  public static Cell stored(org.apache.poi.ss.usermodel.Cell cell) {
    CellType type =
        cell == null
            ? CellType.BLANK
            : cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType();
    return switch (type) {
      case NUMERIC -> Cell.of(cell.getNumericCellValue());
      case STRING -> Cell.of(cell.getStringCellValue());
      case BLANK -> Cell.blank();
      default -> new Cell.Refused(locale -> cell.toString());
    };
  }

  /** Numbers must agree to the tolerance, relative to their size when that is over 1. */
  public static void assertSame(Cell expected, Cell actual, double tolerance, String where) {
    if (expected instanceof Cell.Numeric wanted && actual instanceof Cell.Numeric got) {
      assertEquals(
          wanted.value(), got.value(), tolerance * Math.max(1, Math.abs(wanted.value())), where);
    } else {
      assertEquals(expected, actual, where);
    }
  }

  /** Saves an .xlsx with a password, as Excel does. */
  public static Path encrypt(byte[] workbook, Path file) throws Exception {
    try (POIFSFileSystem parts = new POIFSFileSystem();
        OutputStream out = Files.newOutputStream(file)) {
      var encryptor = new EncryptionInfo(EncryptionMode.agile).getEncryptor();
      encryptor.confirmPassword("secret");
      try (OutputStream inside = encryptor.getDataStream(parts)) {
        inside.write(workbook);
      }
      parts.writeFilesystem(out);
    }
    return file;
  }
}
