package org.pafkit.internal.catalog;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pafkit.Interval;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.text.Message;

/**
 * One way to call a function: how its arguments are read, and what is computed from them.
 *
 * @param width the number of cells in each row that the body returns
 * @param numbers the same results as plain numbers, if they are numbers without limits
 */
record CallForm(
    List<Param> params,
    Shape shape,
    int width,
    Function<Arguments, Cell[]> body,
    @Nullable Function<Arguments, double[]> numbers,
    @Nullable Tie tie) {

  /** A number that is one of a list, and so varies with its entry there in CI_OF. */
  record Tie(Param.Scalar member, Param.Series list) {}

  /** A row of a table. Its label is the same in every language, since formulas look it up. */
  record Row(String label, Interval interval) {}

  CallForm tying(Param.Scalar member, Param.Series list) {
    return new CallForm(params, shape, width, body, numbers, new Tie(member, list));
  }

  /** Starts a declaration with the arguments, in their order. */
  static Signature taking(Param... params) {
    return new Signature(List.of(params));
  }

  record Signature(List<Param> params) {
    CallForm number(ToDoubleFunction<Arguments> body) {
      return numeric(Shape.EACH, 1, arguments -> new double[] {body.applyAsDouble(arguments)});
    }

    CallForm list(Function<Arguments, double[]> body) {
      return numeric(Shape.LIST, 1, body);
    }

    CallForm row(int width, Function<Arguments, double[]> body) {
      return numeric(Shape.TABLE, width, body);
    }

    CallForm interval(Function<Arguments, Interval> body) {
      return new CallForm(
          params, Shape.INTERVAL, 3, arguments -> cells(body.apply(arguments)), null, null);
    }

    CallForm text(Function<Arguments, String> body) {
      return new CallForm(
          params,
          Shape.EACH,
          1,
          arguments -> new Cell[] {new Cell.Text(body.apply(arguments))},
          null,
          null);
    }

    /** Rows of label, estimate, lower and upper limit, where NaN stands for an undefined value. */
    CallForm table(Function<Arguments, List<Row>> body) {
      return new CallForm(
          params,
          Shape.TABLE,
          4,
          arguments ->
              body.apply(arguments).stream().flatMap(CallForm::labelled).toArray(Cell[]::new),
          null,
          null);
    }

    /** Rows of so many cells, which are not all estimates. */
    CallForm rows(int width, Function<Arguments, Stream<Cell>> body) {
      return new CallForm(
          params,
          Shape.TABLE,
          width,
          arguments -> body.apply(arguments).toArray(Cell[]::new),
          null,
          null);
    }

    private CallForm numeric(Shape shape, int width, Function<Arguments, double[]> body) {
      return new CallForm(
          params, shape, width, arguments -> cells(body.apply(arguments)), body, null);
    }
  }

  private static Stream<Cell> labelled(Row row) {
    Interval interval = row.interval();
    return Stream.concat(
        Stream.of(new Cell.Text(row.label())),
        DoubleStream.of(interval.estimate(), interval.lower(), interval.upper())
            .mapToObj(
                value ->
                    Double.isFinite(value)
                        ? Cell.of(value)
                        : new Cell.Refused(Message.of("row.undefined", row.label()))));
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
