package org.pafkit.internal.reader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pafkit.RefusedException;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.ReadSettings;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.TableLimits;
import org.pafkit.internal.table.TableOptions;
import org.pafkit.internal.table.parse.DecimalMark;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.Style;

class TableReaderTest {
  private static final String CLEAN = "group,share,n\n吸烟,0.125,1200\n不吸烟,0.5,7\n";
  private static final String EXPECTED = "[吸烟, 不吸烟] [0.125, 0.5] [1200, 7]";

  private static final ReadSettings READING =
      ReadSettings.of(header -> Set.of("group", "share", "n").contains(Names.header(header)));

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private static final Choices NONE = Choices.among(TableOptions.after());

  private Table table(Path file, Optional<DecimalMark> mark) throws IOException {
    Table table =
        new TableReader(Optional.empty(), Optional.empty())
            .read(
                file,
                ReadSettings.of(
                    READING.wanted(),
                    mark.map(one -> NONE.with(TableOptions.DECIMAL, Words.of(one))).orElse(NONE),
                    stage -> {}));
    table.notes().forEach(note -> notes.add(note.in(Locale.ENGLISH)));
    return table;
  }

  private String read(byte[] bytes) throws IOException {
    Table table = table(Files.write(folder.resolve("t.csv"), bytes), Optional.empty());
    return Stream.of("group", "share", "n")
        .map(table::require)
        .map(column -> IntStream.range(0, table.rows()).mapToObj(column::text).toList().toString())
        .collect(Collectors.joining(" "));
  }

  private void assertRefused(String text, String cause) {
    String message =
        assertThrows(RefusedException.class, () -> read(text.getBytes(UTF_8))).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFFgroup,share,n\r\n吸烟,0.125,1200\r\n不吸烟,0.5,7",
        "group\tshare\tn\r吸烟\t12.5%\t1,200\r不吸烟\t50 %\t7\r",
        "sep=;\ngroup;share;n\n吸烟;0,125;1.200\n不吸烟;0,5;7\n",
        "\"group\",\"share\",\"n\"\n\"吸烟\",\"0,125\",\"1 200\"\n\"不吸烟\",\"5E-1\",\"7\"\n",
        "Table 1: share, by group\n\n"
            + ",,,,\n"
            + ", GROUP ,Share,,N\n"
            + ", 吸烟 ,.125,,+1200\n"
            + ",,,,\n"
            + ", \"不吸烟\",0.50,,７\n\n",
        "n,notes,share,group\n1200,\"a \"\"b\"\",\nc\",0.12500000000000000000,吸烟\n7.0,,0.5,不吸烟,,\n"
      })
  void textAsPeopleSaveItGivesTheCleanResult(String text) throws IOException {
    assertEquals(EXPECTED, read(text.getBytes(UTF_8)));
    assertEquals(text.contains("1.200") ? 1 : 0, notes.size(), notes.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-16, 吸烟, false",
    "UTF-16LE, 吸烟, false",
    "UTF-16BE, 吸烟, false",
    "x-UTF-16LE-BOM, 吸烟, false",
    "GB18030, 吸烟, true",
    "GB18030, 男, true",
    "Big5, 吸菸, true",
    "Big5, 女, true",
    "Big5, 檳榔, true",
    "windows-1252, élevé, true",
    "windows-1252, Müller, true"
  })
  void encodingsAreToldAndAGuessIsReported(String encoding, String label, boolean guessed)
      throws IOException {
    assertEquals(
        EXPECTED.replace("不吸烟", "x").replace("吸烟", label),
        read(CLEAN.replace("不吸烟", "x").replace("吸烟", label).getBytes(Charset.forName(encoding))));
    assertEquals(guessed, notes.toString().contains("read as " + encoding), notes.toString());
  }

  @Test
  void aByteOfAnotherEncodingFarDownIsStillFound() throws IOException {
    assertTrue(
        read(("group,share,n\n" + "a,1,1\n".repeat(50_000) + "吸烟,1,1\n")
                .getBytes(Charset.forName("GB18030")))
            .contains("吸烟"));
  }

  @Test
  void aDoubtfulNumberIsNotGuessedAt() throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), "group;share;n\na;1;1,234\n");
    assertTrue(
        table(file, Optional.empty())
            .require("n")
            .whyNoNumber(0)
            .in(Locale.ENGLISH)
            .contains("--decimal"));
    assertEquals(1.234, table(file, Optional.of(DecimalMark.COMMA)).require("n").number(0));
    assertEquals(1234, table(file, Optional.of(DecimalMark.POINT)).require("n").number(0));
    Files.writeString(file, "group;share;n\n0.5;0,5;1.234\n");
    assertFalse(table(file, Optional.empty()).require("n").isNumber(0));
  }

  @Test
  void faultsAndLimitsAreNamed() {
    assertRefused("", "It is empty");
    assertRefused("group,share,n\n", "no rows under the header");
    assertRefused(CLEAN + "a,0,5,7\n", "Row 4 has more values than there are headers");
    assertRefused(CLEAN + "\"a,1,1\nb,1,1\n", "Row 4 has a quotation mark");
    assertRefused("group,share,n,N ,n\na,1,1,1,1\n", "2 columns have the header \"n\"");
    assertRefused(CLEAN + "a".repeat(40_000) + ",1,1\n", "longer than 32767");
    assertRefused(CLEAN + "a".repeat(400_000) + ",1,1\n", "longer than 32767");
    assertRefused("x,".repeat(20_000) + CLEAN, "more than 16384 columns");
    assertRefused("n\n" + "1\n".repeat(TableLimits.ROWS + 1), "more than 3000000 rows");
    assertRefused("\0\0\0\0binary", "neither text nor a workbook");
    assertRefused("PK\3\4 and then nothing", "damaged");
  }

  @Test
  void everyDoubleSurvivesBeingWrittenInAnyStyle() throws IOException {
    Random random = new Random(15);
    for (String mark : List.of(".", ",")) {
      List<String> numbers =
          Stream.generate(
                  () ->
                      new BigDecimal(
                              random.nextGaussian() * Math.pow(10, random.nextInt(12) - 4),
                              new MathContext(1 + random.nextInt(17)))
                          .toPlainString())
              .limit(5000)
              .toList();
      Column column =
          table(
                  Files.writeString(
                      folder.resolve("t.csv"),
                      "group;n\n"
                          + numbers.stream()
                              .map(number -> "a;" + number.replace(".", mark) + "\n")
                              .collect(Collectors.joining())),
                  Optional.empty())
              .require("n");
      IntStream.range(0, numbers.size())
          .forEach(
              row ->
                  assertEquals(
                      Double.parseDouble(numbers.get(row)), column.number(row), numbers.get(row)));
    }
  }

  @Test
  void spoiledFilesAreReadOrRefusedButNeverCrash() throws IOException {
    Random random = new Random(16);
    Book book = new Book(Locale.ENGLISH);
    Page page = book.page("a", "");
    page.headers("A1", "group|share|n");
    page.number("C2", 1, Style.TEXT);
    ByteArrayOutputStream workbook = new ByteArrayOutputStream();
    book.writeTo(workbook);
    int refused = 0;
    for (int run = 0; run < 600; run++) {
      byte[] bytes = run % 6 == 0 ? workbook.toByteArray() : CLEAN.getBytes(UTF_8);
      for (int faults = 0; faults < 3; faults++) {
        bytes[random.nextInt(bytes.length)] =
            (byte) (random.nextBoolean() ? random.nextInt() : "\",;\n.".charAt(random.nextInt(5)));
      }
      try {
        read(bytes);
      } catch (RefusedException e) {
        assertTrue(e.getMessage().endsWith("."), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 0 && refused < 600);
  }
}
