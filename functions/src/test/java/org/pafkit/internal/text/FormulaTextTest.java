package org.pafkit.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class FormulaTextTest {
  @Test
  void quotationsAndArraysPartNothing() {
    List<FormulaText.Call> calls =
        FormulaText.calls("1+PAFKIT.PAF($'a;(b'.A1;F(\"x;)\"\"\";{1;2});)");
    assertEquals(List.of("PAFKIT.PAF", "F"), calls.stream().map(FormulaText.Call::name).toList());
    assertEquals(List.of("$'a;(b'.A1", "F(\"x;)\"\"\";{1;2})", ""), calls.get(0).arguments());
    assertEquals(Optional.empty(), FormulaText.whole("F(1)+G(2)"));
  }

  @Test
  void anyTextIsOneArgumentOnceItIsALiteral() {
    Random random = new Random(5);
    for (int i = 0; i < 2000; i++) {
      String text =
          FormulaText.literal(
              random
                  .ints(6, 0, 8)
                  .mapToObj(c -> "\"'(){};a".substring(c, c + 1))
                  .collect(Collectors.joining()));
      assertEquals(
          List.of(text, "1"), FormulaText.whole("F(" + text + ";1)").orElseThrow().arguments());
    }
  }
}
