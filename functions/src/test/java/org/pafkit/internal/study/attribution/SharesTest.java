package org.pafkit.internal.study.attribution;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pafkit.joint.Joint;

/** Shapley shares past the size that is exact, against games whose values are known. */
class SharesTest {
  private static final int PLAYERS = ShapleyShares.EXACT + 2;

  private static final double[] PAFS =
      IntStream.range(0, PLAYERS).mapToDouble(k -> 0.02 + 0.015 * k).toArray();

  /** Joint finds these by quadrature. */
  private static final double[] KNOWN = Joint.shapleyShares(PAFS);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void sampledOrdersOfRowsComeNear(boolean throughRival) {
    List<double[]> effects =
        Arrays.stream(PAFS).mapToObj(paf -> new double[] {1 - paf, 1 - paf}).toList();
    List<double[]> none = Collections.nCopies(PLAYERS, new double[] {1, 1});
    double[] shares =
        (throughRival
                ? new ShapleyShares(none, effects, (row, factor, rival) -> rival)
                : new ShapleyShares(effects, none, (row, factor, rival) -> factor))
            .of(new double[] {0.25, 0.75});
    assertArrayEquals(KNOWN, shares, 1e-4);
  }

  @Test
  void sampledOrdersOfSubsetsComeNear() {
    double[] shares =
        SubsetShares.of(
            PLAYERS,
            1,
            removed ->
                1 - removed.stream().mapToDouble(k -> 1 - PAFS[k]).reduce(1, (a, b) -> a * b));
    assertArrayEquals(KNOWN, shares, 2e-3);
    assertEquals(Joint.paf(PAFS), Arrays.stream(shares).sum(), 1e-12);
  }
}
