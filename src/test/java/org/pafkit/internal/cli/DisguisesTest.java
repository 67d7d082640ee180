package org.pafkit.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pafkit.internal.text.Decimals;

/**
 * A clean table, disguised by a seeded mix of the forms that people keep, gives the clean result.
 */
class DisguisesTest {
  @TempDir Path folder;
  private final Random random = new Random(10);

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private boolean sometimes() {
    return random.nextInt(3) == 0;
  }

  private Run run(String command, String text, Charset charset) throws IOException {
    return Run.line(
        command + " --format csv", Files.writeString(folder.resolve("in.csv"), text, charset));
  }

  private static List<Double> numbers(Run run) {
    return run.succeeded()
        .out()
        .lines()
        .skip(1)
        .flatMap(line -> Arrays.stream(line.split(",", -1)).skip(3))
        .filter(field -> !field.isEmpty())
        .map(Double::valueOf)
        .sorted()
        .toList();
  }

  /**
   * Writes the rows with a separator, a decimal mark, an encoding, and perhaps text around them.
   */
  private void assertSameResult(String command, List<String> clean, List<List<String>> rows)
      throws IOException {
    String separator = any(",", ";", "\t", "|");
    boolean commas = !separator.equals(",") && sometimes();
    String text =
        (sometimes() ? any("Table 2\n\n", "表1 研究对象\n") : "")
            + rows.stream()
                .map(
                    row ->
                        row.stream()
                            .map(cell -> commas ? cell.replaceAll("(?<=\\d)\\.(?=\\d)", ",") : cell)
                            .collect(Collectors.joining(separator)))
                .collect(Collectors.joining(any("\n", "\r\n")))
            + (sometimes()
                ? any(
                    "\nNote: a, b, c, d, e, f, g, h, i, j",
                    "\n\n资料来源：年鉴",
                    "\n\nAll figures are invented")
                : "");
    List<Double> expected = numbers(run(command, String.join("\n", clean), UTF_8));
    Run run = run(command, text, Charset.forName(any("UTF-8", "UTF-16", "GB18030")));
    assertEquals(0, run.status(), run.err() + text);
    List<Double> found = numbers(run);
    assertEquals(expected.size(), found.size(), text);
    for (int i = 0; i < found.size(); i++) {
      assertEquals(expected.get(i), found.get(i), 1e-7 * (1 + Math.abs(expected.get(i))), text);
    }
  }

  @Test
  void studies() throws IOException {
    for (int run = 0; run < 80; run++) {
      String[] outcome = any("0 1", "N Y", "F T", "阴性 阳性", "存活 死亡", "FALSE TRUE").split(" ", -1);
      String[] exposure = any("0 1", "no yes", "否 是", "無 有", "negative positive").split(" ", -1);
      String missing = any("", "NA", "NaN", "NULL", ".a", "#NULL!", "<NA>");
      List<String> clean = new ArrayList<>(List.of("id,smoke,age,years,dead"));
      List<List<String>> rows =
          new ArrayList<>(
              List.of(
                  List.of(
                      "id", any("smoke", "Smoke*"), any("age", "AGE (years)"), "years", "dead")));
      if (sometimes()) {
        rows.add(
            random.nextBoolean()
                ? List.of("编号", "吸烟", "年龄", "随访", "结局")
                : List.of("", "", "years", "years", ""));
      }
      boolean dittos = sometimes();
      int before = -1;
      for (int i = 1; i <= 70; i++) {
        int smoke = random.nextInt(2);
        int dead = random.nextInt(2);
        String age = i % 17 == 0 ? "" : "" + (40 + random.nextInt(40));
        String years = Decimals.fixed(0.1 + random.nextInt(90) / 10.0, 1);
        clean.add(i + "," + smoke + "," + age + "," + years + "," + dead);
        rows.add(
            List.of(
                "" + i,
                dittos && smoke == before ? any("同上", "〃") : exposure[smoke],
                age.isEmpty() ? missing : age,
                years + (i == 9 ? any("", "*", "†") : ""),
                outcome[dead]));
        before = smoke;
      }
      if (sometimes()) {
        rows.add(40, rows.get(0));
      }
      assertSameResult(
          "cohort --model cox --outcome dead --time years --factor smoke --adjust age",
          clean,
          rows);
    }
  }

  @Test
  void burdens() throws IOException {
    for (int run = 0; run < 120; run++) {
      int unit = random.nextInt(4);
      boolean apart = random.nextBoolean();
      List<String> clean = new ArrayList<>(List.of("sex,age,disease,factor,prevalence,cases,rr"));
      List<List<String>> rows = new ArrayList<>();
      rows.add(
          new ArrayList<>(
              List.of(
                  any("sex", "性别"),
                  any("Age group", "年齡層"),
                  any("cause", "疾病"),
                  "factor",
                  any("prevalence", "暴露率") + List.of("", "", " (%)", "(‰)").get(unit),
                  any("deaths", "死亡数"),
                  any("RR", "相对危险度值"))));
      if (apart) {
        rows.get(0).add("95% CI");
      }
      String allAges = any("", "All ages", "合计", "30-69", "Age-standardized");
      String again = any("a", "", "同上");
      for (String sex : List.of("m", "f")) {
        int sum = 0;
        for (String age : List.of("30-49", "50-69", allAges)) {
          int cases = age.equals(allAges) ? sum : 100 + random.nextInt(900);
          int share = 2 + random.nextInt(60);
          sum += cases;
          if (!age.equals(allAges)) {
            clean.add(sex + "," + age + ",a,x," + share + "%," + cases + ",2.5 (1.5-3.75)");
          }
          if (!age.isEmpty()) {
            List<String> row =
                new ArrayList<>(
                    List.of(
                        sex,
                        age,
                        rows.size() == 1 ? "a" : again,
                        "x",
                        List.of(
                                Decimals.fixed(share / 100.0, 2),
                                share + "%",
                                "" + share,
                                share + "0")
                            .get(unit),
                        "" + cases));
            row.addAll(
                apart
                    ? List.of("2.5", any("1.5-3.75", "(1.5 to 3.75)"))
                    : List.of("2.5 (1.5-3.75)" + any("", "*", "a")));
            rows.add(row);
          }
        }
      }
      assertSameResult("burden --draws 100", clean, rows);
    }
  }
}
