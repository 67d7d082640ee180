package org.pafkit.internal.calculator;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pafkit.Estimate;
import org.pafkit.Interval;
import org.pafkit.exposure.Design;
import org.pafkit.exposure.Paf;
import org.pafkit.exposure.TwoByTwo;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.check.Words;
import org.pafkit.joint.Joint;
import org.pafkit.testing.Engines;
import org.pafkit.testing.Workbooks;

/** The sheets that take a paper's figures, held to the core in Calc and in Gnumeric. */
class PaperTableIT extends OpenedCalculators {

  private final Random random = new Random(11);

  private static Engines pasted(Object prevalence, List<String> ratios) {
    return open("paf")
        .put("paf_prevalences", Collections.nCopies(ratios.size(), prevalence).toArray())
        .put("paf_rrs", ratios.toArray())
        .put("paf_rr_lowers")
        .put("paf_rr_uppers")
        .put("paf_sample_sizes");
  }

  /** With a prevalence of 25%, the ratios 1.6, 1.2 and 2.25 give 3/23, 1/21 and 5/21. */
  @Test
  void theUsualSpellingsAreRead() throws Exception {
    List<String> spellings =
        List.of(
            "1.6 (1.2–2.25)",
            "1.60(1.20-2.25)",
            "1.6 [1.2, 2.25]",
            "1.6 (1.2,2.25)",
            "1,6 (1,2; 2,25)",
            "1,6 (1,2-2,25)",
            "1·6 (1·2–2·25)",
            "1.6 (1.2 to 2.25)*",
            "1.6（1.2～2.25）",
            "１．６（１．２，２．２５）",
            "1.6(95%CI:1.2~2.25)",
            "1.6 (95% CI 1.2−2.25)",
            "1.6; 95% CI, 1.2 to 2.25",
            "RR = 1.6, 95% CI (1.2-2.25)",
            "OR=1.6，95%可信区间：1.2至2.25",
            "1.6（95%信賴區間 1.2-2.25）",
            " 1.6\u00a0(1.2 - 2.25) ",
            "1.6\n(1.2–2.25)");
    pasted("２５ %", spellings)
        .check(
            results -> {
              results.expect("paf_problems");
              results.expect(
                  "paf_estimates", spellings.stream().mapToDouble(unused -> 3.0 / 23).toArray());
              results.expect(
                  "paf_limits",
                  spellings.stream()
                      .flatMapToDouble(unused -> DoubleStream.of(1.0 / 21, 5.0 / 21))
                      .toArray());
              results.expectWords("paf_texts", 0, "13.0% (4.8% to 23.8%)");
            });
  }

  @Test
  void whatIsNotCertainIsRefused() throws Exception {
    List<String> doubtful =
        List.of(
            "1,234",
            "1.6 (90% CI 1.2-2.2)",
            "1.6 (1.2-2.2",
            "1.6 (1.2)",
            "1.6 (1.2 2.2)",
            "1.6 (-1.2-2.2)",
            "1,6 (1,2,2,2)",
            "1.6 ± 0.2",
            "1 6",
            "1e1",
            "1.6 (1.7-2.2)",
            "1.6 (2.2-1.2)",
            "1.2-2.2",
            "1.6 (1.2-2.2) p=0.01",
            "60%",
            "ref",
            "1.6.1",
            "1/2",
            "0",
            "2 (0-3)");
    pasted(0.25, doubtful)
        .check(
            results -> {
              results.expect("paf_estimates");
              results.expect("paf_joint");
              IntStream.range(0, doubtful.size())
                  .forEach(i -> results.expectWords("paf_problems", i, ""));
            });
    pasted("25", List.of("2"))
        .check(results -> results.expectWords("paf_problems", 0, "Prevalence"));
    pasted(0.25, List.of("2 (1-3)"))
        .put("paf_rr_lowers", 1.5)
        .put("paf_rr_uppers", 3)
        .check(results -> results.expectWords("paf_problems", 0, "once"));
  }

  /** The sheet may refuse more than the core does, but may never read another number. */
  @Test
  void spoiledTextIsReadAsTheCoreReadsItOrNotAtAll() throws Exception {
    List<String> texts =
        Stream.generate(
                () -> {
                  StringBuilder text = new StringBuilder("1.59 (1.15-2.20)");
                  int at = random.nextInt(text.length());
                  return text.replace(
                          at, at + random.nextInt(2), "" + " ,.-;()01%".charAt(random.nextInt(10)))
                      .toString();
                })
            .limit(PafCalculator.ROWS)
            .toList();
    pasted(0.25, texts)
        .check(
            results -> {
              List<Cell> limits = results.get("paf_limits");
              assertTrue(limits.stream().anyMatch(Cell.Numeric.class::isInstance));
              for (int i = 0; i < texts.size(); i++) {
                if (!limits.get(2 * i).isBlank()) {
                  Estimate rr = Estimate.parse(texts.get(i));
                  Workbooks.assertSame(
                      Cell.of(Paf.levin(0.25, rr.lower())), limits.get(2 * i), 1e-9, texts.get(i));
                  Workbooks.assertSame(
                      Cell.of(Paf.levin(0.25, rr.upper())),
                      limits.get(2 * i + 1),
                      1e-9,
                      texts.get(i));
                }
              }
            });
  }

  @Test
  void fortyFactorsHaveTheirJointFractionAndShares() throws Exception {
    double[] p = random.doubles(PafCalculator.ROWS, 0, 0.2).toArray();
    double[] rr = random.doubles(p.length, 0.5, 3).toArray();
    double[] pafs = IntStream.range(0, p.length).mapToDouble(i -> Paf.levin(p[i], rr[i])).toArray();
    pasted(0, List.of())
        .put("paf_prevalences", p)
        .put("paf_rrs", rr)
        .put("paf_sample_sizes", 500, NONE)
        .check(
            results -> {
              results.expect("paf_joint", Joint.paf(pafs));
              results.expect("paf_shares", Joint.shapleyShares(pafs));
              results.expectWords("paf_notes", 0, "survey");
              results.expectWords("paf_notes", 1, "No limits");
            });
  }

  @Test
  void twoByTwo() throws Exception {
    for (int run = 0; run < 6; run++) {
      double[] n = random.ints(4, 1, 300).asDoubleStream().toArray();
      n[run % 4] *= run < 4 ? 0 : 1;
      Design design = run % 3 == 1 ? Design.CASE_CONTROL : Design.COHORT;
      TwoByTwo table = TwoByTwo.of(n[0], n[1], n[2], n[3]);
      Interval none = new Interval(NONE, NONE, NONE);
      Map<String, Interval> measures =
          Map.of(
              "ratio",
              table.ratio(design, 0.9),
              "exposed_fraction",
              table.fractionAmongExposed(design, 0.9),
              "paf",
              table.paf(design, 0.9),
              "difference",
              design == Design.COHORT ? table.riskDifference(0.9) : none,
              "population_difference",
              design == Design.COHORT ? table.populationRiskDifference(0.9) : none);
      open("two-by-two")
          .put("two_by_two_design", Words.of(design))
          .put("two_by_two_level", 0.9)
          .put("two_by_two_cases", n[0], n[2])
          .put("two_by_two_noncases", n[1], n[3])
          .check(
              results ->
                  measures.forEach(
                      (name, interval) ->
                          results.expect(
                              "two_by_two_" + name,
                              interval.estimate(),
                              interval.lower(),
                              interval.upper())));
    }
  }

  /** The figures are Zou's (2008) method computed with NumPy, for one model in both codings. */
  @Test
  void reri() throws Exception {
    Consumer<Engines.Results> expected =
        results -> {
          double[] mover = {0.7121986808981957, -0.31030712697929763, 1.5054220601864334};
          results.expect("reri_result", mover);
          results.expect(
              "reri_delta", mover[0], -0.0989018758081518, 2 * mover[0] + 0.0989018758081518);
        };
    open("reri")
        .put("reri_coefficients", -0.127597, 0.036918, 0.488589)
        .put(
            "reri_covariance",
            0.12094,
            NONE,
            NONE,
            0.019017,
            0.04246,
            NONE,
            0.019017,
            0.019017,
            0.043661)
        .check(expected);
    open("reri")
        .put("reri_coding", "product")
        .put("reri_coefficients", -0.127597, 0.036918, 0.579268)
        .put(
            "reri_covariance",
            0.12094,
            0.019017,
            -0.12094,
            0.019017,
            0.04246,
            -0.04246,
            -0.12094,
            -0.04246,
            0.169027)
        .check(expected);
    open("reri")
        .put("reri_covariance", 0.1, 0.3, 0, 0.3, 0.1, 0, 0, 0, 0.1)
        .check(
            results -> {
              results.expectWords("reri_problem", 0, "not a covariance");
              results.expect("reri_result");
            });
  }
}
