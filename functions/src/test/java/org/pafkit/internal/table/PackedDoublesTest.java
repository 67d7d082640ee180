package org.pafkit.internal.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PackedDoublesTest {
  /** Codes, gaps, and measurements that come at any point, or never. */
  @Test
  void holdsWhatAnArrayWould() {
    double[] odd = {
      Double.NaN, -1, -9, 127, 128, 255, 256, 0.5, 3e9, ColumnCells.ofText(1), ColumnCells.ofText(2)
    };
    Random random = new Random(12);
    for (int round = 0; round < 300; round++) {
      double[] expected = new double[1 + random.nextInt(500)];
      PackedDoubles store = new PackedDoubles(random.nextInt(4));
      double measured = random.nextDouble() / 10;
      for (int step = 0; step < 2 * expected.length; step++) {
        int place = step < expected.length ? step : random.nextInt(expected.length);
        expected[place] =
            random.nextDouble() < measured
                ? random.nextGaussian()
                : random.nextBoolean() ? random.nextInt(128) : odd[random.nextInt(odd.length)];
        store.set(place, expected[place]);
      }
      assertArrayEquals(
          expected, IntStream.range(0, expected.length).mapToDouble(store::get).toArray());
    }
  }
}
