package org.pafkit.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pafkit.internal.burden.BurdenAnalysis;
import org.pafkit.internal.burden.model.Assessment;
import org.pafkit.internal.burden.options.BurdenOptions;
import org.pafkit.internal.burden.result.Burden;
import org.pafkit.internal.options.Choices;
import org.pafkit.testing.Tables;

class WhereTest {
  /** By hand: every row has 10 cases, and two of each three rows are chosen. */
  @ParameterizedTest
  @ValueSource(ints = {30, 2100, 6000})
  void aValueWithAnEqualsSignKeepsItsRowsAtAnySize(int size) {
    List<String> rows = new ArrayList<>(List.of("area,age,disease,factor,prevalence,rr,deaths"));
    for (int i = 0; i < size; i++) {
      rows.add(
          "area "
              + i / 3
              + ","
              + List.of("<45", "45-64", ">=65").get(i % 3)
              + ",stroke,smoking,0.25,2,10");
    }
    Burden burden =
        BurdenAnalysis.of(
                List.of(Tables.of(rows.toArray(String[]::new))),
                Choices.among(BurdenOptions.ALL)
                    .withWords("--where age=>=65 --where age=45-64 --draws 0"),
                stage -> {})
            .parts()
            .get(0)
            .burden();
    assertEquals(size / 3 * 20, burden.row(new Assessment.Slot(-1, -1, -1)).cases());
  }
}
