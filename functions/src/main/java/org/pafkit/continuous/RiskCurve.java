package org.pafkit.continuous;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.check.Words;

/** The relative risk at every exposure. Its logarithm is made of straight pieces. */
public final class RiskCurve {
  private static final int MOST_DOSES = 10_000;

  private final List<Piece> pieces;
  private final double referenceLogRr;

  private RiskCurve(List<Piece> pieces, double referenceLogRr) {
    this.pieces = pieces.stream().filter(piece -> !piece.isEmpty()).toList();
    this.referenceLogRr = referenceLogRr;
  }

  /**
   * rr^((x − threshold)/per) on the harmful side of the threshold, and 1 on the other.
   *
   * @param cap the exposure beyond which the risk stays as it is there, if there is one
   */
  public static RiskCurve logLinear(
      double rr, double per, double threshold, Side side, OptionalDouble cap) {
    double slope = Check.result(Math.log(Check.ratio("rr", rr)) / Check.positive("per", per));
    Check.finite("threshold", threshold);
    if (cap.isPresent() && !side.holds(Check.finite("cap", cap.getAsDouble()), threshold)) {
      throw Check.refusal("continuous.cap", cap.getAsDouble(), Words.of(side), threshold);
    }
    double end = cap.orElse(side == Side.ABOVE ? POSITIVE_INFINITY : NEGATIVE_INFINITY);
    Piece rising =
        new Piece(Math.min(threshold, end), Math.max(threshold, end), threshold, 0, slope);
    return new RiskCurve(
        List.of(
            Piece.flat(NEGATIVE_INFINITY, rising.from(), rising.logRrAt(rising.from())),
            rising,
            Piece.flat(rising.to(), POSITIVE_INFINITY, rising.logRrAt(rising.to()))),
        0);
  }

  /**
   * ln RR interpolated between doses, in any order, and flat outside them. Its reference is its
   * lowest RR.
   */
  public static RiskCurve through(double[] doses, double[] rrs) {
    Check.paired("doses", doses, "rrs", rrs);
    if (doses.length < 2 || doses.length > MOST_DOSES) {
      throw Check.refusal("curve.count", doses.length, MOST_DOSES);
    }
    List<Piece> pieces = new ArrayList<>();
    double from = NEGATIVE_INFINITY;
    double before = 0;
    double lowest = POSITIVE_INFINITY;
    for (int i :
        IntStream.range(0, doses.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> doses[i]))
            .toList()) {
      double logRr = Math.log(Check.ratio("rrs", rrs[i]));
      if (Check.finite("doses", doses[i]) == from) {
        throw Check.refusal("curve.twice", from);
      }
      pieces.add(
          new Piece(
              from,
              doses[i],
              doses[i],
              logRr,
              pieces.isEmpty() ? 0 : Check.result((logRr - before) / (doses[i] - from))));
      from = doses[i];
      before = logRr;
      lowest = Math.min(lowest, logRr);
    }
    pieces.add(Piece.flat(from, POSITIVE_INFINITY, before));
    return new RiskCurve(pieces, lowest);
  }

  /** The curve as people meet it when everyone beyond the cutoff is moved to the target. */
  RiskCurve treated(Side side, double cutoff, double target) {
    double treated = logRrAt(target);
    boolean above = side == Side.ABOVE;
    Stream<Piece> kept =
        pieces.stream()
            .map(
                piece ->
                    above
                        ? piece.within(NEGATIVE_INFINITY, cutoff)
                        : piece.within(cutoff, POSITIVE_INFINITY));
    Piece moved =
        above
            ? Piece.flat(cutoff, POSITIVE_INFINITY, treated)
            : Piece.flat(NEGATIVE_INFINITY, cutoff, treated);
    return new RiskCurve(
        Stream.concat(kept, Stream.of(moved))
            .sorted(Comparator.comparingDouble(Piece::from))
            .toList(),
        referenceLogRr);
  }

  double logRrAt(double exposure) {
    return pieces.stream()
        .filter(piece -> exposure <= piece.to())
        .findFirst()
        .orElseThrow()
        .logRrAt(exposure);
  }

  List<Piece> pieces() {
    return pieces;
  }

  double referenceLogRr() {
    return referenceLogRr;
  }
}
