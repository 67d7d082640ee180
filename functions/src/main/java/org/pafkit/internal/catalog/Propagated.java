package org.pafkit.internal.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pafkit.Estimate;
import org.pafkit.Interval;
import org.pafkit.internal.catalog.Param.Scalar;
import org.pafkit.internal.catalog.Param.Series;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.check.Check;
import org.pafkit.uncertainty.Propagation;
import org.pafkit.uncertainty.Uncertain;

/** CI_OF: turns a form that gives numbers into one that gives an interval for each of them. */
final class Propagated {
  private record Place(Operand operand, int index) {}

  private Propagated() {}

  static CallForm of(String name, CallForm form) {
    Function<Arguments, double[]> numbers = form.numbers();
    if (numbers == null) {
      throw Check.refusal("propagation.function", name);
    }
    Shape shape = form.shape() == Shape.EACH ? Shape.INTERVAL : form.shape();
    return new CallForm(
        form.params(),
        shape,
        3,
        arguments ->
            intervals(form, arguments, numbers).stream()
                .flatMap(interval -> Arrays.stream(CallForm.cells(interval)))
                .toArray(Cell[]::new),
        null,
        null);
  }

  private static List<Interval> intervals(
      CallForm form, Arguments arguments, Function<Arguments, double[]> numbers) {
    // A call that is wrong as it stands gets its own refusal, not one about its limits.
    var unused = numbers.apply(arguments);
    List<Place> places = new ArrayList<>();
    List<Uncertain> inputs = new ArrayList<>();
    CallForm.Tie tie = form.tie();
    for (Param param : form.params()) {
      if (!arguments.has(param) || (tie != null && param.equals(tie.member()))) {
        continue;
      }
      Operand operand = arguments.operand(param);
      for (int i = 0; i < operand.values().length; i++) {
        if (operand.estimate(i).isUncertain()) {
          places.add(new Place(operand, i));
          inputs.add(
              Uncertain.of(
                  param.name(),
                  operand.estimate(i),
                  param instanceof Scalar scalar ? scalar.scale() : ((Series) param).scale()));
        }
      }
    }
    int twin = tie == null ? -1 : twin(arguments, tie);
    try {
      return Propagation.intervals(
          inputs,
          values -> {
            for (int i = 0; i < values.length; i++) {
              places.get(i).operand().set(places.get(i).index(), values[i]);
            }
            if (tie != null) {
              arguments.operand(tie.member()).set(0, arguments.get(tie.list())[twin]);
            }
            return numbers.apply(arguments);
          },
          Estimate.USUAL_LEVEL);
    } finally {
      places.forEach(
          place ->
              place.operand().set(place.index(), place.operand().estimate(place.index()).value()));
    }
  }

  /** The entry of the list that the member stands for. */
  private static int twin(Arguments arguments, CallForm.Tie tie) {
    Estimate member = arguments.estimate(tie.member());
    Operand list = arguments.operand(tie.list());
    int[] alike =
        IntStream.range(0, list.values().length)
            .filter(
                i ->
                    member.hasLimits()
                        ? list.estimate(i).equals(member)
                        : list.estimate(i).value() == member.value())
            .toArray();
    if (Arrays.stream(alike).mapToObj(list::estimate).distinct().count() != 1) {
      throw Check.refusal(
          "propagation.twin", tie.member().name(), member.toString(), tie.list().name());
    }
    return alike[0];
  }
}
