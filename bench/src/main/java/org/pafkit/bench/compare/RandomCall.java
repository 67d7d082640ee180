package org.pafkit.bench.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;

/** An invented table, and a command to analyse it. Some are faulty, so that messages count too. */
final class RandomCall {
  final List<String> words = new ArrayList<>();
  final StringJoiner table = new StringJoiner("\n", "", "\n");
  private final Random random;

  RandomCall(int seed) {
    random = new Random(new Random(seed).nextLong());
    if (seed % 4 == 0) {
      burden();
    } else {
      study();
    }
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private boolean add(double probability, String... choices) {
    boolean added = chance(probability);
    if (added) {
      words.addAll(List.of(any(choices).split(" ", -1)));
    }
    return added;
  }

  private void row(String format, Object... cells) {
    table.add(String.format(Locale.ROOT, format, cells));
  }

  private void study() {
    String model = any("cox", "cox", "cox", "poisson", "logistic", "risk-ratio", "case-control");
    add(1, "cohort --model " + model);
    boolean competing = model.equals("cox") && chance(0.2);
    add(1, competing ? "--outcome state --event 1 --competing 2 --at 4" : "--outcome y");
    if (model.equals("cox") || model.equals("poisson")) {
      add(1, "--time t");
      add(competing ? 0 : 0.4, "--entry entry", "--weight persons", "--start entry");
    }
    if (model.equals("cox")) {
      add(0.3, "--strata s");
      add(0.3, "--ties breslow");
      add(words.size() < 8 ? 0.4 : 0.03, "--at 3", "--at 2 --at 5", "--weight events");
    }
    add(model.equals("poisson") ? 0.3 : 0.01, "--rows groups", "--rows people");
    add(0.98, "--factor a=never");
    boolean second = add(0.7, "--factor b");
    add(0.2, "--factor c", "--adjust c");
    if (add(0.8, "--adjust z", "--measured z<=25", "--measured z=24", "--measured z>=26")) {
      add(0.4, "--spline z", "--interaction a:z");
    }
    add(second ? 0.3 : 0.01, "--interaction a:b", "--factor d --interaction b:d");
    if (!add(model.equals("case-control") ? 0.5 : 0.01, "--match set")) {
      add(
          0.5,
          "--count n",
          "--cluster psu",
          "--survey-weight w",
          "--survey-weight w --survey-strata h --cluster psu");
    }
    add(0.15, "--by sex", "--where sex=f");
    add(0.2, "--limits log", "--limits ratio", "--limits fisher", "--level 0.9");
    add(0.05, "--missing z=20", "--adjust nothing", "--categorical z", "--adjust h");
    people(chance(0.1) ? 4000 : 150 + random.nextInt(400), add(0.15, "--imputation imp") ? 3 : 1);
  }

  private void people(int size, int sets) {
    row("a,b,c,d,z,sex,w,n,h,psu,s,set,t,entry,state,y,imp");
    long seed = random.nextLong();
    double effect = random.nextGaussian() * 0.4 + 0.4;
    for (int set = 1; set <= sets; set++) {
      Random same = new Random(seed);
      for (int i = 0; i < size; i++) {
        int a = same.nextInt(3);
        int b = same.nextBoolean() ^ (sets > 1 && chance(0.1)) ? 1 : 0;
        double z = 25 + 3 * same.nextGaussian();
        double event = -Math.log(same.nextDouble()) / Math.exp(effect * a + b / 2.0 + z / 20 - 4.7);
        double other = -20 * Math.log(same.nextDouble());
        double time = Math.ceil(10 * Math.min(8, Math.min(event, other))) / 10;
        int state = Math.min(event, other) > 8 ? 0 : event < other ? 1 : 2;
        row(
            "%s,%d,%s,%d,%s,%s,%.1f,%d,%d,%d,%d,%d,%.1f,%.2f,%d,%d,%d",
            List.of("never", "former", "current").get(a),
            b,
            same.nextInt(40) == 0 ? "unknown" : same.nextBoolean() ? "yes" : "no",
            same.nextInt(2),
            same.nextInt(50) == 0 ? "NA" : Double.toString(Math.rint(10 * z) / 10),
            same.nextBoolean() ? "f" : "m",
            1 + 3 * same.nextDouble(),
            1 + same.nextInt(3),
            i % 3,
            i % 5,
            i % 2,
            i / 4,
            time,
            time * same.nextDouble() / 2,
            state,
            state == 1 ? 1 : 0,
            set);
      }
    }
  }

  private void burden() {
    add(1, "burden --draws " + any("0", "500", "2000"));
    add(0.3, "--correlation 0", "--correlation 0.5", "--seed 7");
    add(0.3, "--by sex", "--where sex=men", "--where age=40-59");
    boolean scenario = chance(0.4);
    add(scenario ? 0.5 : 0.03, "--years 5 --half-life 4");
    row("sex,age,disease,factor,level,prevalence,rr,deaths,new_prevalence,mean,sd,per,threshold");
    for (String sex : chance(0.2) ? List.of("men", "women", "total") : List.of("men", "women")) {
      for (String age : List.of("40-59", "60+")) {
        for (String disease : List.of("stroke", "lung cancer")) {
          String start = sex + "," + age + "," + disease;
          int deaths =
              (sex.equals("total") ? 2 : 1) * (1000 + 10 * disease.length() + age.length());
          for (String level : List.of("smoking,current", "smoking,former", "obesity,")) {
            double p = (chance(0.005) ? 30 : 0.1) + 0.2 * random.nextDouble();
            double rr = Math.exp(0.5 + 0.4 * random.nextGaussian());
            row(
                chance(0.2)
                    ? "%s,%s,%.3f (0.05 to 0.4),%.2f (%.2f to %.2f),%d,%s,,,,"
                    : "%s,%s,%.3f,%.2f (%.2f to %.2f),%d,%s,,,,",
                start,
                level,
                p,
                rr,
                0.7 * rr,
                1.5 * rr,
                deaths,
                scenario ? "0.05" : "");
          }
          if (chance(0.5)) {
            row(
                "%s,sbp,,,1.3 (1.2 to 1.4),%d,,%d,15,10,115",
                start, deaths, 120 + random.nextInt(30));
          }
        }
      }
    }
  }
}
