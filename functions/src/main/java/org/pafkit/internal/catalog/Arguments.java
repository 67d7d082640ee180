package org.pafkit.internal.catalog;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.pafkit.Estimate;
import org.pafkit.RefusedException;
import org.pafkit.internal.catalog.Param.Choice;
import org.pafkit.internal.catalog.Param.Scalar;
import org.pafkit.internal.catalog.Param.Series;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.demography.AgeBand;

/** The typed values of one call, or of one element of a call on ranges. */
final class Arguments {
  private final List<Param> params;
  private final @Nullable Operand[] operands;

  /** For each choice, the place of its word. */
  private final int[] words;

  Arguments(List<Param> params) {
    this.params = params;
    this.operands = new Operand[params.size()];
    this.words = new int[params.size()];
  }

  void set(int position, Operand operand) {
    operands[position] = operand;
  }

  /** Reads the cell for a number or an option word. */
  void read(int position, Cell cell) {
    Param param = params.get(position);
    boolean zero = cell instanceof Cell.Numeric number && number.value() == 0;
    boolean blank =
        cell.isBlank() || (zero && !(param instanceof Scalar scalar && !scalar.zeroIsBlank()));
    if (blank && !param.optional()) {
      throw param instanceof Choice<?> choice
          ? Check.refusal("word.missing", param.name(), String.join(", ", choice.words()))
          : Check.refusal("missing", param.name());
    }
    if (param instanceof Choice<?> choice) {
      words[position] = blank ? choice.values().indexOf(choice.byDefault()) : word(choice, cell);
      return;
    }
    try {
      Operand operand = blank ? null : new Operand(1, 1);
      operands[position] = operand;
      if (operand != null) {
        operand.fill(0, cell);
      }
    } catch (RefusedException e) {
      throw Check.refusal("in.argument", param.name(), e.reason());
    }
  }

  private static int word(Choice<?> choice, Cell cell) {
    String text = cell instanceof Cell.Text word ? word.value() : cell.estimate().toString();
    return Words.place(choice.name(), choice.words(), text);
  }

  boolean has(Param param) {
    return operands[position(param)] != null;
  }

  double get(Scalar param) {
    return operand(param).values()[0];
  }

  double get(Scalar param, double byDefault) {
    return has(param) ? get(param) : byDefault;
  }

  double[] get(Series param) {
    return operand(param).values();
  }

  <E> E get(Choice<E> param) {
    return param.values().get(words[position(param)]);
  }

  OptionalDouble optional(Scalar param) {
    return has(param) ? OptionalDouble.of(get(param)) : OptionalDouble.empty();
  }

  Estimate estimate(Scalar param) {
    return operand(param).estimate(0);
  }

  List<AgeBand> bands(Series param) {
    return operand(param).bands();
  }

  double[][] block(Series param) {
    return operand(param).rows();
  }

  Operand operand(Param param) {
    return Objects.requireNonNull(operands[position(param)], param.name());
  }

  // Declarations use the very objects that they list, and comparing records would cost more than
  // most of the statistics.
  @SuppressWarnings("ReferenceEquality")
  private int position(Param param) {
    for (int i = 0; i < operands.length; i++) {
      if (params.get(i) == param) {
        return i;
      }
    }
    throw new IllegalStateException(param.name() + " is not declared for this function");
  }
}
