package org.pafkit.internal.burden;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.pafkit.Estimate;
import org.pafkit.internal.Scale;
import org.pafkit.internal.Spread;
import org.pafkit.internal.table.Names;
import org.pafkit.internal.text.Decimals;

/**
 * The draws of uncertain inputs. Each input's come from a stream that is seeded by what the input
 * is, so rows that share an input share its draws, in any order and on any thread. They are kept
 * while memory allows.
 */
final class Draws {
  /** What an input is: a disease or a group, with the factor and the level. */
  record Input(String within, String factor, String level, Estimate estimate, Scale scale) {}

  private final Burden.Settings settings;
  private final Map<Input, double[]> kept = new ConcurrentHashMap<>();
  private final AtomicLong room;

  Draws(Burden.Settings settings, long bytes) {
    this.settings = settings;
    this.room = new AtomicLong(bytes);
  }

  /** The values, which are normal on the input's scale, with its estimate as their median. */
  double[] of(Input input) {
    double[] values = kept.get(input);
    if (values == null) {
      values = draw(input);
      if (room.addAndGet(-8L * values.length) > 0) {
        kept.put(input, values);
      }
    }
    return values;
  }

  private double[] draw(Input input) {
    double[] values = new double[settings.draws()];
    if (!input.estimate().isUncertain()) {
      Arrays.fill(values, input.estimate().value());
      return values;
    }
    long seed = settings.seed();
    String identity =
        String.join(
            "\n",
            Names.level(input.within()),
            Names.level(input.factor()),
            Names.level(input.level()),
            input.scale().name(),
            Decimals.shortest(input.estimate().value()));
    for (int i = 0; i < identity.length(); i++) {
      seed = new SplittableRandom(seed + identity.charAt(i)).nextLong();
    }
    SplittableRandom random = new SplittableRandom(seed);
    Spread spread = Spread.of(input.factor(), input.estimate(), input.scale());
    double error = spread.standardError();
    for (int i = 0; i < values.length; i++) {
      values[i] = input.scale().invert(spread.centre() + error * random.nextGaussian());
    }
    return values;
  }
}
