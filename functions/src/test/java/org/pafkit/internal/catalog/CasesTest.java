package org.pafkit.internal.catalog;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pafkit.testing.Case;
import org.pafkit.testing.Formula;

class CasesTest {
  @ParameterizedTest(name = "{0}")
  @MethodSource("org.pafkit.testing.Case#all")
  void formulaGivesItsExpectedResult(Case c) {
    c.check(Formula.evaluate(c.formula()), true);
  }

  @Test
  void aWrongExpectationFails() {
    for (String wrong : List.of("0.404", "0.40298", "\"!prevalence\"", "{0.403, 0.403}", "\"\"")) {
      Case c = new Case("PAF(0.15, 5.5)", wrong, "", "");
      assertThrows(AssertionError.class, () -> c.check(Formula.evaluate(c.formula()), true), wrong);
    }
  }
}
