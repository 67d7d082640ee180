package org.pafkit.internal.study.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.terms.CovariatePatterns;
import org.pafkit.internal.study.terms.Term;

class LikelihoodsTest {
  /** By hand: of the pairs from ratios 1, 2 and 3, whose products are 2, 3 and 6, the second. */
  @Test
  void aMatchedSetHasItsShareOfAllSubsets() {
    assertEquals(
        Math.log(3 / 11.0),
        new ConditionalLogistic(new int[][] {{0, 1, 2}}, new double[] {1, 0, 1})
            .at(new double[] {0, Math.log(2), Math.log(3)})
            .logLikelihood(),
        1e-12);
  }

  /**
   * The expected cases of a set add up to its own, however far its predictors are from 0 and apart.
   */
  @ParameterizedTest
  @CsvSource({"4, 2, 900, 0", "1200, 600, -50, 0", "1200, 900, 0, 9", "1500, 100, 0, -9"})
  void aLargeSetDoesNotUnderflow(int size, int cases, double centre, double apart) {
    Likelihood.Point point =
        new ConditionalLogistic(
                new int[][] {IntStream.range(0, size).toArray()},
                IntStream.range(0, size).mapToDouble(row -> row < cases ? 1 : 0).toArray())
            .at(IntStream.range(0, size).mapToDouble(row -> centre + row % 2 * apart).toArray());
    assertEquals(cases, Vectors.sum(point.weights()), 1e-6);
    assertTrue(Double.isFinite(point.logLikelihood()));
  }

  @Test
  void aFamilysLinkMeanAndSlopeAgree() {
    for (Family family : List.of(Family.LOGISTIC, Family.POISSON)) {
      double ratio = Math.exp(family.link(0.3));
      assertEquals(0.3, family.mean(ratio), 1e-15);
      assertEquals((family.mean(ratio * (1 + 1e-7)) - 0.3) / 1e-7, family.slope(ratio), 1e-6);
    }
  }

  /** Past four million possible combinations, each row is a pattern of its own. */
  @ParameterizedTest
  @CsvSource({"3, 2", "3000000, 4"})
  void rowsAreMergedIntoPatternsOnlyWhileThoseAreFew(int levels, int patterns) {
    Term.Categorical term =
        new Term.Categorical("x", Collections.nCopies(levels, ""), new int[] {0, 1, 0, 1});
    CovariatePatterns found = CovariatePatterns.of(List.of(term, term), 4);
    assertEquals(patterns, found.count());
    assertEquals(patterns, Arrays.stream(found.ids()).distinct().count());
  }
}
