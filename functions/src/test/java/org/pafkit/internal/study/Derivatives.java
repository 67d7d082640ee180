package org.pafkit.internal.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.pafkit.testing.Studies;
import org.pafkit.testing.Studies.Figures;

/**
 * How the estimates of one analysis move with each unit of the sample, by central differences. Only
 * point estimates are taken from the product.
 */
final class Derivatives {
  private static final double STEP = 0.01;

  /** Matched sets take no weights, so a set's weight is its number of copies, about so many. */
  private static final int COPIES = 8;

  /** The results with a unit changed upwards and downwards. */
  private record Pair(Figures up, Figures down) {}

  final Studies study;
  private final String words;
  private final Map<String, List<Pair>> known = new HashMap<>();

  Derivatives(Studies study, String words) {
    this.study = study;
    this.words = words;
  }

  /** For each row, w·∂θ/∂w, at the survey weights or at weights of 1. */
  double[] byWeight(boolean weighted, Limited figure) {
    Studies base = weighted ? study : study.with("w", row -> 1);
    return slopes(
        "weighted " + weighted,
        base.size(),
        (unit, sign) ->
            base.with("w", row -> base.get(row, "w") * (row == unit ? 1 + sign * STEP : 1))
                .analyse(words + " --survey-weight w"),
        STEP,
        figure);
  }

  /** The result once every row stands there as often as it counts. */
  Figures ofPeople() {
    return study
        .select(
            IntStream.range(0, study.size())
                .flatMap(row -> IntStream.generate(() -> row).limit((long) study.get(row, "n"))))
        .analyse(words);
  }

  /** For each matched set, the derivative by its weight. */
  double[] bySet(Limited figure) {
    int size = study.size();
    Studies copies =
        study
            .select(IntStream.range(0, (COPIES + 1) * size).map(row -> row % size))
            .with("set", row -> study.get(row % size, "set") + 100 * Math.floorDiv(row, size));
    return slopes(
        "sets",
        (int)
            IntStream.range(0, size).mapToDouble(row -> study.get(row, "set")).max().orElseThrow(),
        (unit, sign) ->
            copies
                .select(
                    IntStream.range(0, copies.size())
                        .filter(
                            row ->
                                row / size
                                    < COPIES
                                        + (study.get(row % size, "set") == unit + 1 ? sign : 0)))
                .analyse(words + " --match set"),
        1.0 / COPIES,
        figure);
  }

  /** For each row, √y·∂θ/∂y. */
  double[] byCount(Limited figure) {
    Studies base = tallied();
    double[] slopes =
        slopes(
            "counts",
            base.size(),
            (unit, sign) ->
                base.with("y", row -> base.get(row, "y") + (row == unit ? sign * 1000 : 0))
                    .analyse(words + " --rows groups"),
            1000,
            figure);
    return IntStream.range(0, slopes.length)
        .mapToDouble(row -> slopes[row] * Math.sqrt(base.get(row, "y")))
        .toArray();
  }

  /** Counts that every scenario's model fits exactly, so that a count is its own fitted mean. */
  Studies tallied() {
    return study.with(
        "y",
        row ->
            Math.rint(
                1e6
                    * (study.get(row, "t")
                        - (words.contains("--entry") ? study.get(row, "entry") : 0))
                    * Math.exp(
                        0.4 * study.get(row, "a")
                            + 0.5 * study.get(row, "b")
                            + 0.06
                                * (Double.isNaN(study.get(row, "z"))
                                    ? 0
                                    : study.get(row, "z") - 25))));
  }

  private double[] slopes(
      String name,
      int units,
      BiFunction<Integer, Integer, Figures> changed,
      double step,
      Limited figure) {
    return known
        .computeIfAbsent(
            name,
            unused ->
                IntStream.range(0, units)
                    .parallel()
                    .mapToObj(unit -> new Pair(changed.apply(unit, 1), changed.apply(unit, -1)))
                    .toList())
        .stream()
        .mapToDouble(
            pair -> (figure.estimate(pair.up()) - figure.estimate(pair.down())) / (2 * step))
        .toArray();
  }
}
