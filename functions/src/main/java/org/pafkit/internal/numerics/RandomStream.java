package org.pafkit.internal.numerics;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** A seeded stream of random numbers, by Commons RNG, which gives the same one in a browser. */
public final class RandomStream {
  private final UniformRandomProvider bits;
  private final NormalizedGaussianSampler normal;

  private RandomStream(long seed) {
    SplitMix64 seeds = new SplitMix64(seed);
    bits = new XoRoShiRo128PlusPlus(seeds.nextLong(), seeds.nextLong());
    normal = ZigguratSampler.NormalizedGaussian.of(bits);
  }

  public static RandomStream seeded(long seed) {
    return new RandomStream(seed);
  }

  /** A stream of its own for each name. */
  public static RandomStream seeded(long seed, String name) {
    for (int i = 0; i < name.length(); i++) {
      seed = new SplitMix64(seed + name.charAt(i)).nextLong();
    }
    return new RandomStream(seed);
  }

  public double normal() {
    return normal.sample();
  }

  /** Puts the first so many in a random order. */
  public void shuffle(int[] order, int size) {
    for (int i = size - 1; i > 0; i--) {
      int other = bits.nextInt(i + 1);
      int held = order[other];
      order[other] = order[i];
      order[i] = held;
    }
  }
}
