package org.pafkit.internal.burden;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pafkit.testing.Burdens.assess;
import static org.pafkit.testing.Burdens.figure;
import static org.pafkit.testing.Burdens.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pafkit.internal.burden.result.BurdenFindings;

/** What a seeded burden's totals, and their limits, do not depend on. */
class InvariantsTest {
  private static final String OPTIONS = "--draws 400 --standard european --life-table own";
  private static final List<String> AGES = List.of("60-69", "70-79", "80+");
  private static final String RISKS =
      """
      disease,factor,level,dose,rr,per,threshold
      stroke,smoking,,,2 (1.5 to 3),,
      cancer,smoking,,,9 (6 to 11),,
      stroke,salt,,,1.2 (1.1 to 1.4),2,5
      cancer,alcohol,former,,1.3 (1.1 to 1.5),,
      cancer,alcohol,,0,1,,
      cancer,alcohol,,10,0.9 (0.8 to 1.1),,
      cancer,alcohol,,60,2 (1.4 to 2.5),,\
      """;

  private static String exposures(Random random) {
    StringBuilder text =
        new StringBuilder(
            "age,factor,level,prevalence,new_prevalence,mean,cv,distribution,new_mean");
    for (String age : AGES) {
      double share = random.nextDouble(0.1, 0.4);
      text.append(
              "\n%s,smoking,,%s (%s to %s),0.1,,,,".formatted(age, share, 0.8 * share, 1.3 * share))
          .append("\n%s,salt,,,,%s,0.3,normal,6".formatted(age, random.nextDouble(7, 12)))
          .append(
              "\n%s,alcohol,former,0.1,,,,,\n%1$s,alcohol,current,0.6,,%s,1.2,gamma,"
                  .formatted(age, random.nextDouble(9, 30)));
    }
    return text.toString();
  }

  /** The same people, in areas that have these parts of them. */
  private static String cases(long seed, double... parts) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("area,age,disease,deaths,population,all_deaths");
    for (String age : AGES) {
      double people = random.nextDouble(20_000, 90_000);
      for (String disease : List.of("stroke", "cancer")) {
        double deaths = random.nextDouble(50, 400);
        for (int area = 0; area < parts.length; area++) {
          text.append(
              "\n%s,%s,%s,%s,%s,%s"
                  .formatted(
                      "area " + (char) ('a' + area),
                      age,
                      disease,
                      parts[area] * deaths,
                      parts[area] * people,
                      parts[area] * people / 20));
        }
      }
    }
    return text.toString();
  }

  private static String shuffled(String table, Random random) {
    List<String> lines = new ArrayList<>(table.lines().toList());
    Collections.shuffle(lines.subList(1, lines.size()), random);
    return String.join("\n", lines);
  }

  private static void assertSameTotals(BurdenFindings one, BurdenFindings other, double scale) {
    Map<String, Map<String, Double>> theirs = figures(other);
    figures(one)
        .forEach(
            (labels, own) -> {
              if (labels.startsWith("All,")) {
                assertEquals(own.keySet(), theirs.get(labels).keySet(), labels);
                own.forEach(
                    (column, value) ->
                        assertEquals(
                            column.matches("(cases|attributable|share|avoidable|population|yll).*")
                                ? scale * value
                                : value,
                            theirs.get(labels).get(column),
                            1e-9 * scale * (1 + Math.abs(value)),
                            labels + " " + column));
              }
            });
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void splittingReorderingAndScalingChangeNoTotal(long seed) {
    Random random = new Random(seed);
    String exposures = exposures(random);
    BurdenFindings whole = assess(OPTIONS, cases(seed, 1), exposures, RISKS);
    assertTrue(figure(whole, "All,All,All", "life_gain_lower") > 0);
    double part = random.nextDouble(0.1, 0.4);
    assertSameTotals(
        whole, assess(OPTIONS, cases(seed, part, 0.35, 0.15, 0.5 - part), exposures, RISKS), 1);
    assertSameTotals(
        whole,
        assess(
            OPTIONS + " --threads 1",
            shuffled(cases(seed, 1), random),
            shuffled(exposures, random),
            shuffled(RISKS, random)),
        1);
    assertSameTotals(whole, assess(OPTIONS, cases(seed, 37), exposures, RISKS), 37);
  }
}
