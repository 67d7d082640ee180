package org.pafkit.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlBeans;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorksheetDocument;

/** Looks in a written workbook for what would make Excel offer to repair it. */
public final class Ooxml {
  private Ooxml() {}

  /** Whether Excel takes this for a name, and not for a cell in either of its notations. */
  public static boolean isLegalName(String name) {
    return name.matches("[A-Za-z_][\\w.]{0,254}")
        && !name.matches("(?i)[A-Z]{1,3}\\d+|R\\d*(C\\d*)?|C\\d*");
  }

  public static void assertSound(Path file) throws Exception {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        // The packaging's own parts have no schema in POI, which checks them as it opens the file
        // below.
        if (entry.getName().matches("xl/.*\\.xml|docProps/app.xml")) {
          assertEquals(
              List.of(),
              schemaFaults(new String(zip.getInputStream(entry).readAllBytes(), UTF_8)),
              file.getFileName() + " " + entry.getName());
        }
      }
    }
    try (XSSFWorkbook workbook =
        new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)))) {
      Set<String> names = new HashSet<>();
      for (var name : workbook.getAllNames()) {
        assertTrue(
            isLegalName(name.getNameName())
                && names.add(name.getSheetIndex() + name.getNameName().toLowerCase(Locale.ROOT)),
            name.getNameName());
        assertFormulaFits(name.getRefersToFormula());
      }
      for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
        var sheet = workbook.getSheetAt(i);
        assertTrue(sheet.getSheetName().matches("[^\\\\/?*\\[\\]:]{1,31}"), sheet.getSheetName());
        sheet.validateMergedRegions();
        for (var row : sheet) {
          assertTrue(row.getHeightInPoints() <= 409, sheet.getSheetName());
          for (var cell : row) {
            if (cell.getCellType() == CellType.FORMULA) {
              assertFormulaFits(cell.getCellFormula());
              // SHEET came with Excel 2013, and is the only function here that is newer than the
              // format.
              assertFalse(
                  cell.getCellFormula().replace("_xlfn.SHEET(", "").contains("_xlfn"),
                  cell.getCellFormula());
            }
          }
        }
      }
    }
  }

  static List<String> schemaFaults(String xml) throws XmlException {
    // Excel itself writes xml:space, for which the transitional schemas make no room.
    XmlObject part =
        XmlBeans.typeLoaderUnion(
                WorksheetDocument.type.getTypeSystem(), XmlBeans.getBuiltinTypeSystem())
            .parse(xml.replace(" xml:space=\"preserve\"", ""), null, null);
    List<XmlError> errors = new ArrayList<>();
    var unused = part.validate(new XmlOptions().setErrorListener(errors));
    return part.schemaType().isNoType()
        ? List.of("no schema")
        : errors.stream().map(XmlError::getMessage).distinct().toList();
  }

  private static void assertFormulaFits(String formula) {
    assertTrue(formula.length() <= 8192, formula);
    int depth = 0;
    for (char c : formula.replaceAll("\"[^\"]{0,255}\"|'[^']*'", "").toCharArray()) {
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      assertTrue(c != '"' && depth >= 0 && depth <= 64, formula);
    }
    assertEquals(0, depth, formula);
  }
}
