package org.pafkit.internal.reader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pafkit.internal.cli.Run;
import org.pafkit.internal.files.NumberFormat;

/** The files of SPSS, Stata and SAS are haven's and PSPP's, written by the scripts beside them. */
class OtherFormatsTest {
  private static final Path STUDIES = Path.of("test/resources/studies");
  private static final String FLAGS =
      "cohort --format csv --model logistic --outcome dead --adjust place --factor ";

  @TempDir Path folder;

  private static Run fit(Object file) {
    return Run.line(FLAGS + "吸烟状况 --adjust 年龄", file);
  }

  private static String expected() {
    return fit(STUDIES.resolve("study.csv")).succeeded().out();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"study.sav", "uncompressed.sav", "pspp.sav", "study.zsav", "long-strings.zsav"})
  void spssHasItsLabelsAndDeclaredMissingValues(String name) {
    Path file = STUDIES.resolve(name);
    assertEquals(expected(), fit(file).succeeded().out());
    assertEquals(
        expected(), Run.line(FLAGS + "吸烟状况 --event ill --adjust 年龄", file).succeeded().out());
    Run.line("cohort --model cox --outcome dead --factor 吸烟状况 --time seen", file)
        .refused("\"2020-03-16\" is a date");
  }

  @ParameterizedTest
  @ValueSource(strings = {"study.sav", "uncompressed.sav"})
  void aCutFileIsRefusedWhereverItEnds(String name) throws IOException {
    byte[] whole = Files.readAllBytes(STUDIES.resolve(name));
    for (int size = 100; size < whole.length - 16; size += whole.length / 23) {
      fit(Files.write(folder.resolve("cut"), Arrays.copyOf(whole, size)))
          .refused("damaged or unfinished");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "study-8.dta",
        "study-12.dta",
        "study-13.dta",
        "study-14.dta",
        "study-15.dta",
        "long-strings.dta",
        "study-5.xpt",
        "study-8.xpt"
      })
  void stataAndSasHaveTheirLabelsMissingValuesAndDates(String name) {
    Path file = STUDIES.resolve(name);
    assertEquals(
        expected().replace("吸烟状况", "smoking"),
        Run.line(FLAGS + "smoking --adjust age", file).succeeded().out());
    Run.line("cohort --model cox --outcome dead --factor smoking --time seen", file)
        .refused("\"2020-03-16\" is a date");
  }

  @Test
  void aVeryLongStringIsOneColumn() {
    String said = Run.of("inspect", STUDIES.resolve("long-strings.zsav")).succeeded().out();
    assertTrue(
        said.contains("  history: " + "病史 ".repeat(100).strip() + " (119); 1 missing"), said);
    assertTrue(said.contains("  remark: " + "x".repeat(600) + "1 (1)"), said);
    assertEquals(7, said.lines().filter(line -> line.matches("  \\S+: .*")).count());
  }

  @Test
  void aLabelledLevelMayBeNamedByItsCode() {
    assertEquals(
        expected(),
        Run.line(FLAGS + "吸烟状况=1 --event 1 --adjust 年龄", STUDIES.resolve("study.sav"))
            .succeeded()
            .out());
  }

  @Test
  void packedFilesAndStandardInputGiveTheSame() throws IOException {
    Path packed = folder.resolve("study.csv.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      Files.copy(STUDIES.resolve("study.csv"), out);
    }
    assertEquals(expected(), fit(packed).succeeded().out());
    InputStream before = System.in;
    try {
      System.setIn(new ByteArrayInputStream(Files.readAllBytes(packed)));
      assertEquals(expected(), fit("-").succeeded().out());
      System.setIn(InputStream.nullInputStream());
      fit("-").refused("standard input: It is empty");
    } finally {
      System.setIn(before);
    }
    fit(Files.write(packed, Arrays.copyOf(Files.readAllBytes(packed), 300)))
        .refused("study.csv.gz", "unfinished .gz");
    assertEquals(
        expected(),
        fit(archive("citation.txt", "", "a.csv", Files.readString(STUDIES.resolve("study.csv"))))
            .succeeded()
            .out());
  }

  private Path archive(String... namesAndTexts) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("a.zip")))) {
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
        zip.write(namesAndTexts[i + 1].getBytes(UTF_8));
      }
    }
    return folder.resolve("a.zip");
  }

  @Test
  void formatsThatAreNotReadAreNamed() throws IOException {
    Path file = folder.resolve("table.xls");
    fit(Files.writeString(file, "<!DOCTYPE html><table><tr><td>dead")).refused("web page");
    fit(Files.writeString(file, "<html><table>", StandardCharsets.UTF_16)).refused("web page");
    fit(Files.writeString(
            file,
            "<?xml version=\"1.0\"?><?mso-application progid=\"Excel.Sheet\"?><Workbook><Table>"))
        .refused("XML Spreadsheet");
    fit(Files.writeString(file, "<stata_dta><header>")).refused("Stata");
    fit(Files.writeString(
            file, "\0".repeat(12) + "\302\352\201\140\263\24\21\317", StandardCharsets.ISO_8859_1))
        .refused("SAS data set", "XPORT");
    fit(archive("_rels/.rels", "http://purl.oclc.org/ooxml/officeDocument"))
        .refused("Strict Open XML");
    try (POIFSFileSystem old = new POIFSFileSystem();
        OutputStream out = Files.newOutputStream(file)) {
      old.createDocument(new ByteArrayInputStream(new byte[8]), "Book");
      old.writeFilesystem(out);
    }
    fit(file).refused("Excel 95");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "31||DATE",
        "57||DATE",
        "9||PERCENT",
        "2||PLAIN",
        "164|[$-404]e/m/d;@|DATE",
        "164|yyyy\"年\"m\"月\"d\"日\"|DATE",
        "164|[$-411]ggge\"年\"|DATE",
        "164|0.0\"%\"|PERCENT_SIGN",
        "164|0.0\\%_)|PERCENT_SIGN",
        "164|0.0‰|PER_MILLE_SIGN",
        "164|0.0%;[Red]-0.0%|PERCENT",
        "164|0.00E+00|PLAIN",
        "164|0.0 \"years\"|PLAIN",
        "164|General|PLAIN",
        "164|G/通用格式|PLAIN",
        "164|[Red]#,##0_);\\(0\\)|PLAIN"
      })
  void numberFormatsAreClassed(int id, String code, NumberFormat expected) {
    assertEquals(expected, NumberFormat.of(id, code));
  }

  @Test
  void a1904WorkbooksDatesAreItsOwn() throws IOException {
    Path file = folder.resolve("mac.xlsx");
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      book.getCTWorkbook().getWorkbookPr().setDate1904(true);
      var sheet = book.createSheet();
      var header = sheet.createRow(0);
      var row = sheet.createRow(1);
      for (int j = 0; j < 3; j++) {
        header.createCell(j).setCellValue("tdx".substring(j, j + 1));
        row.createCell(j).setCellValue(1);
      }
      var date = book.createCellStyle();
      date.setDataFormat((short) 31);
      row.getCell(0).setCellStyle(date);
      book.write(out);
    }
    Run.line("cohort --model cox --time t --outcome d --factor x", file)
        .refused("\"1904-01-02\" is a date");
  }

  /** Java 24 has these limits by default. */
  @Test
  void manyEscapedCharactersAreNoDamage() throws Exception {
    System.setProperty("jdk.xml.totalEntitySizeLimit", "1000");
    try {
      var xml =
          Sheets.xml(
              new ByteArrayInputStream(("<a>" + "&lt;".repeat(5000) + "</a>").getBytes(UTF_8)));
      xml.nextTag();
      assertEquals(5000, xml.getElementText().length());
    } finally {
      System.clearProperty("jdk.xml.totalEntitySizeLimit");
    }
  }
}
