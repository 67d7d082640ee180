package org.pafkit.samples;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pafkit.internal.text.Decimals;

/**
 * A cohort of simulated men, loosely after Xie et al.'s. Its exposures go together through a shared
 * habit.
 */
public final class SimulatedCohort {
  public static final String FLAGS =
      "--model cox --outcome cancer --time years --factor smoking=never --factor alcohol --factor"
          + " low_fruit --factor low_bmi --factor low_education --factor family_history --factor"
          + " bronchitis --adjust age --adjust income --adjust tea --adjust activity";

  private SimulatedCohort() {}

  /** The lines of its CSV, with so many cases a year among unexposed men of 55. */
  public static Stream<String> lines(int men, double rate) {
    Random random = new Random(2013);
    return Stream.concat(
        Stream.of(
            "smoking,alcohol,low_fruit,low_bmi,low_education,family_history,bronchitis,age,income,tea,activity,years,cancer"),
        IntStream.range(0, men).mapToObj(i -> man(random, rate)));
  }

  private static String man(Random random, double rate) {
    double habit = random.nextGaussian();
    DoublePredicate exposed =
        logOdds -> random.nextDouble() < 1 / (1 + StrictMath.exp(-logOdds - 0.5 * habit));
    String smoking = !exposed.test(0.85) ? "never" : random.nextInt(4) == 0 ? "former" : "current";
    int age = 40 + random.nextInt(35);
    double hazard =
        rate
            * StrictMath.exp(0.07 * (age - 55))
            * (smoking.equals("never") ? 1 : smoking.equals("former") ? 2 : 4.2);
    StringJoiner row = new StringJoiner(",").add(smoking);
    for (double[] factor :
        new double[][] {
          {-2.3, 1.87}, {1.1, 1.27}, {-3, 1.65}, {-3.2, 1.8}, {-2.8, 1.67}, {-3, 1.68}
        }) {
      boolean has = exposed.test(factor[0]);
      hazard *= has ? factor[1] : 1;
      row.add(has ? "1" : "0");
    }
    double onset = -StrictMath.log(1 - random.nextDouble()) / hazard;
    double end = 4.4 + 4.1 * random.nextDouble();
    row.add("" + age)
        .add(List.of("low", "middle", "high").get(random.nextInt(3)))
        .add(exposed.test(0.7) ? "1" : "0")
        .add(Decimals.fixed(120 * random.nextDouble(), 1));
    return row.add(Decimals.fixed(Math.min(onset, end) + 0.01, 2))
        .add(onset <= end ? "1" : "0")
        .toString();
  }

  /** The lines as the numbers and text of a range, row by row. */
  public static Object[] cells(Stream<String> lines) {
    return lines
        .flatMap(line -> Arrays.stream(line.split(",", -1)))
        .map(cell -> Character.isDigit(cell.charAt(0)) ? Double.valueOf(cell) : cell)
        .toArray();
  }
}
