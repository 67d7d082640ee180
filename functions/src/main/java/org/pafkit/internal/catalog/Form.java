package org.pafkit.internal.catalog;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pafkit.Interval;
import org.pafkit.internal.Check;
import org.pafkit.internal.cells.Cell;

/**
 * One way to call a function: how its arguments are read, and what is computed from them.
 *
 * @param width the number of cells in each row that the body returns
 * @param numbers the same results as plain numbers, if they are numbers without limits
 */
record Form(
    List<Param> params,
    Shape shape,
    int width,
    Function<Arguments, Cell[]> body,
    @Nullable Function<Arguments, double[]> numbers) {

  /** Starts a declaration with the arguments, in their order. */
  static Signature taking(Param... params) {
    return new Signature(List.of(params));
  }

  record Signature(List<Param> params) {
    Form number(ToDoubleFunction<Arguments> body) {
      return numeric(Shape.EACH, 1, arguments -> new double[] {body.applyAsDouble(arguments)});
    }

    Form list(Function<Arguments, double[]> body) {
      return numeric(Shape.LIST, 1, body);
    }

    Form row(int width, Function<Arguments, double[]> body) {
      return numeric(Shape.TABLE, width, body);
    }

    Form interval(Function<Arguments, Interval> body) {
      return new Form(params, Shape.INTERVAL, 3, arguments -> cells(body.apply(arguments)), null);
    }

    private Form numeric(Shape shape, int width, Function<Arguments, double[]> body) {
      return new Form(params, shape, width, arguments -> cells(body.apply(arguments)), body);
    }
  }

  static Cell[] cells(Interval interval) {
    return cells(interval.estimate(), interval.lower(), interval.upper());
  }

  private static Cell[] cells(double... numbers) {
    Cell[] cells = new Cell[numbers.length];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = Cell.of(Check.result(numbers[i]));
    }
    return cells;
  }
}
