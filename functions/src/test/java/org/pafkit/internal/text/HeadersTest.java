package org.pafkit.internal.text;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeadersTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "RR",
        "share",
        "RR (95% CI)",
        "95% CI lower",
        "Deaths 2019",
        "rate per 100 000",
        "PM2.5",
        "RR1",
        "暴露率(%)",
        "%"
      })
  void namesAreHeaders(String text) {
    assertTrue(Headers.isHeader(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5x",
        "1,234",
        "<0.01",
        "n/a",
        "Ref",
        "-",
        "?",
        "RR=1.5",
        "RR1.5",
        "OR 2.3 (1.1-4)",
        "约1.5",
        "2 (3-4)",
        "1e999",
        "2019"
      })
  void failedValuesAreNot(String text) {
    assertFalse(Headers.isHeader(text));
  }
}
