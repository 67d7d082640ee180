package org.pafkit.joint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.hipparchus.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pafkit.RefusedException;

class JointTest {
  private final Random random = new Random(8);

  @Test
  void shapleySharesAreTheAverageGainOverAllCoalitions() {
    for (int run = 0; run < 100; run++) {
      double[] pafs = random.doubles(1 + random.nextInt(9), -0.5, 1).toArray();
      int n = pafs.length;
      double expected = 0;
      for (int others = 0; others < 1 << n; others += 2) {
        double rest = 1;
        for (int j = 1; j < n; j++) {
          rest *= (others >> j & 1) == 1 ? 1 - pafs[j] : 1;
        }
        expected +=
            pafs[0]
                * rest
                / n
                / CombinatoricsUtils.binomialCoefficient(n - 1, Integer.bitCount(others));
      }
      assertEquals(expected, Joint.shapleyShares(pafs)[0], 1e-13);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 40, 64, 65, 1000})
  void sharesAddUpToTheJointFraction(int factors) {
    for (double most : new double[] {1e-9, 0.05, 1}) {
      double[] pafs = random.doubles(factors, 0, most).toArray();
      double joint = Joint.paf(pafs);
      assertEquals(joint, Arrays.stream(Joint.shapleyShares(pafs)).sum(), 1e-11 * joint);
      assertEquals(
          joint, Arrays.stream(Joint.proportionalShares(pafs, joint)).sum(), 1e-11 * joint);
    }
  }

  @Test
  void moreFactorsThanTheLimitAreRefused() {
    assertTrue(
        assertThrows(RefusedException.class, () -> Joint.shapleyShares(new double[1001]))
            .getMessage()
            .contains("at most 1000"));
  }
}
