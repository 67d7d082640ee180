package org.pafkit.internal.study;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pafkit.testing.Misfit;

/** Seeded studies with each fault and without. bin/benchmark coverage measures the rates. */
class DiagnosticsTest {
  @ParameterizedTest
  @EnumSource(Misfit.class)
  void aFaultIsFoundAndASoundStudyIsLeftAlone(Misfit misfit) {
    Random random = new Random(21);
    for (int study = 0; study < 3; study++) {
      assertTrue(misfit.warns(random, true));
      assertFalse(misfit.warns(random, false));
    }
  }
}
