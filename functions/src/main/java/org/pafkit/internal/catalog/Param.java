package org.pafkit.internal.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pafkit.internal.numerics.Scale;

/** An argument of a spreadsheet function. Its kind decides how cells are read for it. */
public sealed interface Param {
  String name();

  boolean optional();

  /** One number, or a range that is answered element by element. */
  record Scalar(String name, Scale scale, boolean optional, boolean zeroIsBlank) implements Param {
    Scalar asOptional() {
      return new Scalar(name, scale, true, false);
    }

    /** Optional, and 0 means not given: Calc passes a single empty cell as 0. */
    Scalar asOptionalNonZero() {
      return new Scalar(name, scale, true, true);
    }
  }

  /**
   * An option word, or a range of them. It is optional if it has a default.
   *
   * @param values what each of the words stands for
   */
  record Choice<E>(String name, List<String> words, List<E> values, @Nullable E byDefault)
      implements Param {
    @Override
    public boolean optional() {
      return byDefault != null;
    }
  }

  /**
   * A list, or a block of rows.
   *
   * @param group lists of one group are paired row by row
   * @param bands whether it holds ages, which may be labels such as 40-49
   */
  record Series(String name, Scale scale, boolean optional, boolean block, int group, boolean bands)
      implements Param {
    Series asOptional() {
      return new Series(name, scale, true, block, group, bands);
    }

    Series asBlock() {
      return new Series(name, scale, optional, true, group, bands);
    }

    /** Not paired with the function's first lists, but with the others so marked. */
    Series apart() {
      return new Series(name, scale, optional, block, 1, bands);
    }
  }

  /** Cells that the function reads for itself. */
  record Raw(String name, boolean optional) implements Param {}

  /** All the remaining arguments. */
  record Rest(String name) implements Param {
    @Override
    public boolean optional() {
      return true;
    }
  }
}
