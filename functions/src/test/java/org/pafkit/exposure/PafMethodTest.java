package org.pafkit.exposure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pafkit.Estimate;
import org.pafkit.Interval;

class PafMethodTest {
  private final Random random = new Random(3);

  private Estimate anyRr() {
    double rr = Math.exp(random.nextGaussian());
    return Estimate.of(
        rr, rr * Math.exp(-3 * random.nextDouble()), rr * Math.exp(3 * random.nextDouble()));
  }

  @ParameterizedTest
  @EnumSource(PafMethod.class)
  void limitsEncloseTheEstimateAndWidenWithTheLevel(PafMethod method) {
    for (int run = 0; run < 1000; run++) {
      Prevalence prevalence =
          Prevalence.surveyed(0.01 + 0.48 * random.nextDouble(), 10 + random.nextInt(2000));
      Estimate rr = anyRr();
      Interval narrow = method.interval(prevalence, rr, 0.9);
      Interval wide = method.interval(prevalence, rr, 0.99);
      assertTrue(
          wide.lower() < narrow.lower() && narrow.lower() < narrow.estimate(), wide + " " + narrow);
      assertTrue(
          narrow.estimate() < narrow.upper() && narrow.upper() < wide.upper(), wide + " " + narrow);
    }
  }

  /**
   * The reference walks the whole circle in small steps, with Wilson's limit in its textbook form.
   */
  @Test
  void propagationFindsTheExtremesOfTheWholeCircle() {
    double z = 1.959963984540054;
    for (int run = 0; run < 300; run++) {
      int n = 2 + random.nextInt(run % 2 == 0 ? 20 : 2000);
      int exposed = random.nextInt(n + 1);
      Estimate rr = anyRr();
      var walk =
          IntStream.range(0, 8000)
              .mapToDouble(
                  step -> {
                    double z1 = z * Math.sin(step * Math.PI / 4000);
                    double z2 = Math.cos(step * Math.PI / 4000);
                    double p =
                        (2 * exposed
                                + z1 * z1
                                + z1 * Math.sqrt(z1 * z1 + 4.0 * exposed * (n - exposed) / n))
                            / (2 * (n + z1 * z1));
                    double ratio =
                        rr.value()
                            * Math.pow(
                                (z2 > 0 ? rr.upper() : rr.lower()) / rr.value(), Math.abs(z2));
                    return 1 - 1 / (1 + p * (ratio - 1));
                  })
              .summaryStatistics();
      Interval found =
          PafMethod.PROPAGATE.interval(Prevalence.surveyed((double) exposed / n, n), rr, 0.95);
      assertEquals(
          walk.getMin(),
          found.lower(),
          1e-5 * (1 + Math.abs(walk.getMin())),
          exposed + "/" + n + " " + rr);
      assertEquals(
          walk.getMax(),
          found.upper(),
          1e-5 * (1 + Math.abs(walk.getMax())),
          exposed + "/" + n + " " + rr);
    }
  }
}
