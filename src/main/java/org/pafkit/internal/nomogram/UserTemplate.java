package org.pafkit.internal.nomogram;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbookType;
import org.pafkit.Estimate;
import org.pafkit.RefusedException;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.drawing.NomogramLayout;
import org.pafkit.internal.io.BadInput;
import org.pafkit.internal.io.Container;
import org.pafkit.internal.text.Decimals;
import org.pafkit.nomogram.Axis;
import org.pafkit.nomogram.Nomogram;

/** A workbook of the user's own, which gets the scale tables at its named anchors. */
public final class UserTemplate {
  private static final long MOST_BYTES = 20L << 20;
  private static final long MOST_UNPACKED = 40L << 20;
  private static final List<String> INPUTS =
      List.of("p_min", "p_max", "rr_min", "rr_max", "height", "width");
  private static final String NAMES =
      " A template needs the names prevalence_table, rr_table and paf_table, and may have "
          + String.join(", ", INPUTS)
          + ".";

  private final Path file;
  private final XSSFWorkbook workbook;
  private final NamedAreas names;

  private UserTemplate(Path file, XSSFWorkbook workbook) {
    this.file = file;
    this.workbook = workbook;
    this.names = new NamedAreas(file, workbook);
  }

  public static UserTemplate open(Path file) throws IOException {
    try {
      return new UserTemplate(file, read(file));
    } catch (RefusedException e) {
      throw BadInput.of(e.getMessage() + NAMES);
    }
  }

  private static XSSFWorkbook read(Path file) throws IOException {
    Container container = Container.of(file, MOST_BYTES);
    if (container == Container.ZIP) {
      Container.unzip(file, MOST_UNPACKED).close();
    }
    // The size is limited above, so a sheet that merely packs well is no reason to refuse.
    ZipSecureFile.setMinInflateRatio(0);
    ZipSecureFile.setMaxEntrySize(MOST_UNPACKED);
    XSSFWorkbook workbook;
    try (InputStream in = Files.newInputStream(file)) {
      if (container == Container.COMPOUND) {
        try (POIFSFileSystem parts = new POIFSFileSystem(in)) {
          throw parts.getRoot().hasEntry("EncryptedPackage")
              ? Container.encrypted(file)
              : BadInput.of(
                  file + " is in the old .xls format, or is not a workbook. Save it as .xlsx.");
        }
      }
      workbook = new XSSFWorkbook(in);
    } catch (RefusedException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw Container.damaged(file);
    }
    if (workbook.isMacroEnabled()) {
      throw BadInput.of(
          file + " has macros, which an .xlsx file cannot hold. Save it as .xlsx first.");
    }
    workbook.setWorkbookType(XSSFWorkbookType.XLSX);
    return workbook;
  }

  /** The number in a named input cell, if the template has that cell and it is not empty. */
  public OptionalDouble input(String name) {
    Optional<XSSFCell> cell = names.cell(name);
    if (cell.isEmpty()) {
      return OptionalDouble.empty();
    }
    XSSFCell found = cell.get();
    try {
      boolean formula = found.getCellType() == CellType.FORMULA;
      if (formula && !found.getCTCell().isSetV()) {
        throw BadInput.of(
            "it is a formula with no stored value. Open the file in your spreadsheet program and"
                + " save it.");
      }
      return switch (formula ? found.getCachedFormulaResultType() : found.getCellType()) {
        case BLANK -> OptionalDouble.empty();
        case NUMERIC -> OptionalDouble.of(found.getNumericCellValue());
        case STRING ->
            found.getStringCellValue().isBlank()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Estimate.parse(found.getStringCellValue()).value());
        default -> throw BadInput.of("it holds no number. Give it one, or empty it.");
      };
    } catch (RefusedException e) {
      throw BadInput.of(
          file + ", " + name + " at " + NamedAreas.place(found) + ": " + e.getMessage());
    }
  }

  public void fill(NomogramLayout figure) {
    List<String> missing =
        Arrays.stream(Axis.values())
            .map(UserTemplate::anchor)
            .filter(name -> names.area(name).isEmpty())
            .toList();
    if (!missing.isEmpty()) {
      throw BadInput.of(
          file
              + " lacks "
              + String.join(", ", missing)
              + "."
              + NAMES
              + " Its own names are: "
              + names.listed()
              + ".");
    }
    Nomogram n = figure.nomogram();
    double[] used = {n.pMin(), n.pMax(), n.rrMin(), n.rrMax(), n.height(), n.width()};
    for (int i = 0; i < used.length; i++) {
      showInput(INPUTS.get(i), used[i]);
    }
    List<AnchoredTable> tables =
        Arrays.stream(Axis.values())
            .map(
                axis ->
                    new AnchoredTable(
                        file, anchor(axis), names.area(anchor(axis)).orElseThrow(), figure, axis))
            .toList();
    List<NamedAreas.Area> inputs =
        INPUTS.stream().flatMap(name -> names.area(name).stream()).toList();
    for (AnchoredTable table : tables) {
      table.checkRoom(
          Stream.concat(
                  inputs.stream(),
                  tables.stream().filter(other -> !other.equals(table)).map(AnchoredTable::reach))
              .toList());
    }
    for (AnchoredTable table : tables) {
      table.write();
      names.resize(table.anchor(), table.filled());
    }
    forgetResults();
    ChartCaches.refresh(workbook, names);
  }

  private static String anchor(Axis axis) {
    return Words.of(axis) + "_table";
  }

  /** Makes an input cell show the value that the tables are for. */
  private void showInput(String name, double value) {
    names
        .cell(name)
        .filter(unused -> !input(name).equals(OptionalDouble.of(value)))
        .ifPresent(
            cell -> {
              if (cell.getCellType() == CellType.FORMULA) {
                throw BadInput.of(
                    file
                        + ", "
                        + name
                        + " at "
                        + NamedAreas.place(cell)
                        + ": its formula would be lost to the value "
                        + Decimals.shortest(value)
                        + ". Leave the flag out, or replace the formula.");
              }
              cell.setCellValue(value);
            });
  }

  /** Calc trusts a stored result even when told to recalculate, and would show the old table's. */
  private void forgetResults() {
    for (var sheet : workbook) {
      for (Row row : sheet) {
        for (var cell : row) {
          if (cell instanceof XSSFCell full
              && cell.getCellType() == CellType.FORMULA
              && full.getCTCell().isSetV()
              && !names.isOneOf(full, INPUTS)) {
            full.getCTCell().unsetV();
          }
        }
      }
    }
    workbook.setForceFormulaRecalculation(true);
  }

  public void writeTo(OutputStream out) throws IOException {
    workbook.write(out);
  }
}
