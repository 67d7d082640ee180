package org.pafkit.internal.table;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A growing array of doubles. Most columns of a study hold a few codes, so it takes a byte for each
 * value until they no longer fit.
 */
final class PackedDoubles {
  /** The whole numbers under this are their own codes. NaN has this one, and others follow it. */
  private static final int WHOLES = 128;

  /** Few, since they are searched in turn. */
  private static final int MOST_OTHERS = 16;

  private final double[] meanings = new double[WHOLES + 1 + MOST_OTHERS];
  private int known = WHOLES + 1;
  private byte[] codes;
  private double @Nullable [] values;
  private int capacity;

  PackedDoubles(int capacity) {
    this.capacity = capacity;
    codes = new byte[capacity];
    for (int code = 0; code < WHOLES; code++) {
      meanings[code] = code;
    }
    meanings[WHOLES] = Double.NaN;
  }

  double get(int place) {
    return values != null ? values[place] : meanings[codes[place] & 0xFF];
  }

  /** Sets a value, and makes room for it if need be. */
  void set(int place, double value) {
    if (place >= capacity) {
      grow(place + 1);
    }
    if (values != null) {
      values[place] = value;
      return;
    }
    int whole = (int) value;
    int code = whole == value && whole >= 0 && whole < WHOLES ? whole : other(value);
    if (code >= 0) {
      codes[place] = (byte) code;
    } else {
      widen()[place] = value;
    }
  }

  /** The code of any other value, or -1 if none is left. */
  private int other(double value) {
    for (int code = WHOLES + 1; code < known; code++) {
      if (meanings[code] == value) {
        return code;
      }
    }
    if (Double.isNaN(value)) {
      return WHOLES;
    }
    if (known == meanings.length) {
      return -1;
    }
    meanings[known] = value;
    return known++;
  }

  private double[] widen() {
    double[] wide = new double[capacity];
    for (int place = 0; place < wide.length; place++) {
      wide[place] = get(place);
    }
    values = wide;
    codes = new byte[0];
    return wide;
  }

  private void grow(int least) {
    capacity = Math.max(least, capacity + (capacity >> (capacity < 1 << 20 ? 0 : 2)));
    if (values != null) {
      values = Arrays.copyOf(values, capacity);
    } else {
      codes = Arrays.copyOf(codes, capacity);
    }
  }

  /** A byte for each value, which is the same for equal ones; none once they no longer fit. */
  byte[] codes() {
    return codes;
  }
}
