package org.pafkit.internal.addin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.star.java.XJavaThreadRegister_11;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pafkit.testing.Calc;
import org.pafkit.testing.Document;

/**
 * Whether the main thread stays attached to Java. Closing each Calc checks that it quits when
 * asked.
 */
class AttachmentIT {
  private static boolean isAttached(Calc calc) throws Exception {
    XJavaThreadRegister_11 java =
        calc.service(XJavaThreadRegister_11.class, "com.sun.star.java.JavaVirtualMachine");
    // Each step of the attachment waits its turn in the main loop.
    for (int turn = 0; turn < 3; turn++) {
      calc.onMainThread(() -> 0);
    }
    return calc.onMainThread(java::isThreadAttached);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theFirstFormulaAttachesItUnlessMacrosAreDisabled(boolean macros) throws Exception {
    try (Calc calc = macros ? Calc.withExtension() : Calc.withoutMacros()) {
      for (int round = 0; round < 2; round++) {
        try (Document document = calc.create()) {
          assertEquals(macros && round > 0, isAttached(calc));
          document.type("A1", "PAF(0.25, 2)");
          assertEquals(0.2, document.number("A1"), 1e-15);
          assertEquals(macros, isAttached(calc));
        }
      }
    }
  }
}
