package org.pafkit.internal.report;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.pafkit.continuous.Distribution;
import org.pafkit.continuous.Side;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.burden.model.DoseDistribution;
import org.pafkit.internal.burden.model.DoseResponse;
import org.pafkit.internal.xlsx.Formulas;

/**
 * A measured factor's mean relative risk as a native formula. A normal or gamma density times an
 * exponential is another of its kind, times a constant.
 *
 * @param cell the reference to each of the factor's inputs
 */
record MeanRiskFormula(
    DoseResponse.Slope risk, DoseDistribution.Around people, Function<Field, String> cell) {
  /** A larger constant would magnify the rounding of the probability that it multiplies. */
  private static final double LARGEST_LOG = 11;

  /** The formula, if the factor has a closed form that cells can compute accurately. */
  static Optional<MeanRiskFormula> of(
      DoseResponse.Slope risk, DoseDistribution.Around people, Function<Field, String> cell) {
    double slope = Math.log(risk.rr().value()) / risk.per();
    double variance = Math.pow(people.now().sd(), 2);
    boolean closed =
        DoubleStream.of(people.now().mean(), people.newMean())
            .allMatch(
                mean ->
                    Math.abs(
                            switch (people.now().distribution()) {
                              case NORMAL ->
                                  slope * (mean - risk.threshold()) + slope * slope * variance / 2;
                              case GAMMA ->
                                  -slope * risk.threshold()
                                      - mean
                                          * mean
                                          / variance
                                          * Math.log(1 - slope * variance / mean);
                              case LOGNORMAL -> Double.NaN;
                            })
                        < LARGEST_LOG - 1);
    return closed ? Optional.of(new MeanRiskFormula(risk, people, cell)) : Optional.empty();
  }

  /** The condition that the inputs, as they may have been edited, still suit the formula. */
  String holds(Field mean) {
    String cap =
        risk.cap().isEmpty()
            ? ""
            : ","
                + cell.apply(Field.CAP)
                + (risk.side() == Side.ABOVE ? ">" : "<")
                + cell.apply(Field.THRESHOLD);
    String positive =
        people.now().distribution() == Distribution.GAMMA ? "," + cell.apply(mean) : "";
    return "AND(MIN(%s,%s%s)>0,ABS(%s)<%s%s)"
        .formatted(
            cell.apply(Field.SD),
            cell.apply(Field.PER),
            positive,
            logConstant(cell.apply(mean)),
            Formulas.number(LARGEST_LOG),
            cap);
  }

  String meanRisk(Field which) {
    String mean = cell.apply(which);
    String threshold = cell.apply(Field.THRESHOLD);
    boolean above = risk.side() == Side.ABOVE;
    boolean capped = risk.cap().isPresent();
    String cap = capped ? cell.apply(Field.CAP) : "";
    String safe = below(threshold, mean, false);
    String rising =
        "EXP(%s)*ABS(%s-%s)"
            .formatted(
                logConstant(mean),
                capped ? below(cap, mean, true) : above ? "1" : "0",
                below(threshold, mean, true));
    String level =
        capped
            ? "+EXP(%s*(%s-%s))*(%s%s)"
                .formatted(slope(), cap, threshold, above ? "1-" : "", below(cap, mean, false))
            : "";
    return (above ? safe : "1-" + safe) + "+" + rising + level;
  }

  private String slope() {
    return "LN(" + cell.apply(Field.RR) + ")/" + cell.apply(Field.PER);
  }

  private String logConstant(String mean) {
    String pattern =
        people.now().distribution() == Distribution.NORMAL
            ? "%1$s*(%2$s-%3$s)+(%1$s*%4$s)^2/2"
            : "0-%1$s*%3$s-(%2$s/%4$s)^2*LN(1-%1$s*%4$s^2/%2$s)";
    return pattern.formatted(slope(), mean, cell.apply(Field.THRESHOLD), cell.apply(Field.SD));
  }

  /**
   * The probability below a point, in the exposure's own distribution or in the one that the risk
   * tilts it to.
   */
  private String below(String point, String mean, boolean tilted) {
    String pattern =
        people.now().distribution() == Distribution.NORMAL
            ? "NORMDIST(%1$s,%2$s+%4$s*%3$s^2,%3$s,TRUE)"
            : "GAMMADIST(MAX(0,%1$s),(%2$s/%3$s)^2,1/(%2$s/%3$s^2-%4$s),TRUE)";
    return pattern.formatted(point, mean, cell.apply(Field.SD), tilted ? slope() : "0");
  }
}
