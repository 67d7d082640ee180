package org.pafkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are read off the text by hand. */
class EstimateTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "15%|0.15",
        "' 0.15 '|0.15",
        "０．１５|0.15",
        "0,15|0.15",
        "0,150|0.15",
        "1·59|1.59",
        "−0.73|-0.73",
        "15 %|0.15",
        "1.11％|0.0111",
        "5‰|0.005",
        ".5|0.5",
        "+2|2",
        "1E-3|0.001",
        "1,234.5|1234.5",
        "1.234,5|1234.5",
        "61 500|61500",
        "1,234,567|1234567",
        "1234,567|1234.567",
        "1.234|1.234",
        "'\u200B2\u00A0'|2"
      })
  void readsNumbers(String text, double value) {
    assertEquals(Estimate.exact(value), Estimate.parse(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3.87(2.96~5.06)|3.87|2.96|5.06|0.95",
        "3.87（2.96～5.06）|3.87|2.96|5.06|0.95",
        "1.59 (95% CI 1.15–2.20)|1.59|1.15|2.2|0.95",
        "1.59 (95%CI: 1.15, 2.20)|1.59|1.15|2.2|0.95",
        "1.59 [1.15,2.20]|1.59|1.15|2.2|0.95",
        "1,59 (1,15; 2,20)|1.59|1.15|2.2|0.95",
        "1,59 (1,15, 2,20)|1.59|1.15|2.2|0.95",
        "1.59, 95% CI 1.15 to 2.20|1.59|1.15|2.2|0.95",
        "1.59; 90% CI [1.15, 2.20]|1.59|1.15|2.2|0.9",
        "1.59 (90% CI 1.15-2.20)|1.59|1.15|2.2|0.9",
        "1.59 (CI 99%: 1.15-2.20)|1.59|1.15|2.2|0.99",
        "1.59 (CI90% 1.15-2.20)|1.59|1.15|2.2|0.9",
        "1.59（95%置信区间：1.15至2.20）|1.59|1.15|2.2|0.95",
        "2.84 (-0.73 to 6.26)|2.84|-0.73|6.26|0.95",
        "2.84 (−0.73–6.26)|2.84|-0.73|6.26|0.95",
        "-2 (-3--1)|-2|-3|-1|0.95",
        "15% (12%-18%)|0.15|0.12|0.18|0.95",
        "15% (12-18)|0.15|0.12|0.18|0.95",
        "15 (12-18)%|0.15|0.12|0.18|0.95",
        "15% (CI 12% - 18%)|0.15|0.12|0.18|0.95",
        "2e-5 (1e-5-3e-5)|2e-5|1e-5|3e-5|0.95"
      })
  void readsEstimates(String text, double value, double lower, double upper, double level) {
    assertEquals(Estimate.of(value, lower, upper, level), Estimate.parse(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,234|decimals or thousands",
        "2 (1,234-3)|decimals or thousands",
        "2 (1,2,3)|two ways",
        "2 (3-4)|do not enclose",
        "2 (3 to 1)|do not enclose",
        "15% (0.12-0.18)|do not enclose",
        "2x|not a number",
        "<0.01|not a number",
        "10²|not a number",
        "1/2|not a number",
        "1 2|not a number",
        "1.2.3|not a number",
        "2-3|not a number",
        "2 ± 1|not a number",
        "2 (0.3)|not a number",
        "2 (1-3) p=0.1|not a number",
        "2 (SD 1-3)|not a number",
        "NaN|not a number",
        "0x10|not a number",
        "2d|not a number",
        "1e999|finite",
        "2 (05% CI 1-3)|level",
        "1% (1‰-30‰)|not a number"
      })
  void refusesWithTheCause(String text, String cause) {
    String message = assertThrows(RefusedException.class, () -> Estimate.parse(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void refusesLongTextWithoutReadingIt() {
    assertTrue(
        assertThrows(RefusedException.class, () -> Estimate.parse("1".repeat(30_000)))
            .getMessage()
            .contains("longer than 200"));
  }

  @Test
  void textLosesNoDigit() {
    Random random = new Random(1);
    for (int run = 0; run < 3000; run++) {
      double[] three =
          DoubleStream.generate(() -> random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30))
              .limit(3)
              .sorted()
              .toArray();
      Estimate estimate = Estimate.of(three[1], three[0], three[2], run % 2 == 0 ? 0.95 : 0.975);
      assertEquals(estimate, Estimate.parse(estimate.toString()));
    }
  }

  @Test
  void randomTextIsReadSoundlyOrRefused() {
    List<String> pieces =
        List.of(
            "1", "2", "50", "000", ".", ",", "-", "e", "%", " ", "(", ")", " to ", "95% CI ", "~",
            ";");
    Random random = new Random(2);
    int read = 0;
    for (int run = 0; run < 30_000; run++) {
      String text =
          random
              .ints(1 + random.nextInt(9), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      try {
        Estimate estimate = Estimate.parse(text);
        assertEquals(estimate, Estimate.parse(estimate.toString()), text);
        read++;
      } catch (RefusedException e) {
        assertTrue(e.getMessage().endsWith("."), text);
      }
    }
    assertTrue(read > 1000);
  }
}
