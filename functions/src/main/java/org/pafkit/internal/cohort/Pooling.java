package org.pafkit.internal.cohort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pafkit.Interval;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Message;

/** Draws the limits of one sample's estimates, or of several imputed ones by Rubin's rules. */
final class Pooling {
  /**
   * A note gives the limits on the ratio scale when one is so much of the width from the default's.
   */
  private static final double NOTABLE = 0.1;

  private final List<Estimates> sets;
  private final Estimates first;
  private final Plan plan;
  private final LimitScale scale;
  private final double level;
  private final List<Message> notes;

  Pooling(List<Estimates> sets, Plan plan, List<Message> notes) {
    this.sets = sets;
    this.plan = plan;
    this.notes = notes;
    first = sets.get(0);
    scale = plan.choices().word(StudyOptions.LIMITS, first.scale());
    level = plan.level();
  }

  Findings.Part part(Optional<String> group, OptionalDouble at) {
    Interval all = limits(each(Estimates::all), "All");
    double sum = 0;
    for (int t = 0; t < first.factors().size(); t++) {
      sum += meanShare(t);
    }
    List<Findings.Factor> factors = new ArrayList<>();
    for (int t = 0; t < first.factors().size(); t++) {
      factors.add(factor(t, sets.size() == 1 || sum == 0 ? 1 : all.estimate() / sum, all));
    }
    List<Findings.Coefficient> coefficients = new ArrayList<>();
    for (int j = 0; j < first.coefficients().size(); j++) {
      int place = j;
      Figure ratio = pooled(each(set -> set.coefficients().get(place).ratio()));
      coefficients.add(
          new Findings.Coefficient(
              first.coefficients().get(j).column(),
              first.coefficients().get(j).level(),
              ratio.centre(),
              ratio.error(),
              ratio.interval(level)));
    }
    List<Findings.Interaction> interactions = new ArrayList<>();
    for (int k = 0; k < first.interplays().size(); k++) {
      interactions.add(interplay(k).table(level));
    }
    return new Findings.Part(group, at, factors, all, coefficients, interactions, first.sample());
  }

  private <T> List<T> each(Function<Estimates, T> part) {
    List<T> parts = new ArrayList<>();
    for (Estimates set : sets) {
      parts.add(part.apply(set));
    }
    return parts;
  }

  private double meanShare(int factor) {
    double sum = 0;
    for (Estimates set : sets) {
      sum += set.factors().get(factor).share();
    }
    return sum / sets.size();
  }

  private Findings.Factor factor(int t, double rescaled, Interval all) {
    List<Estimates.Factor> factors = each(set -> set.factors().get(t));
    List<Findings.Level> levels = new ArrayList<>();
    for (int i = 0; i < factors.get(0).levels().size(); i++) {
      double[] means = new double[3];
      List<Figure> crude = new ArrayList<>();
      List<Figure> adjusted = new ArrayList<>();
      for (Estimates.Factor factor : factors) {
        Estimates.Level one = factor.levels().get(i);
        means =
            Vectors.combined(
                1,
                means,
                1.0 / sets.size(),
                new double[] {one.people(), one.events(), one.prevalence()});
        crude.add(one.crude());
        adjusted.add(one.adjusted());
      }
      levels.add(
          new Findings.Level(
              factors.get(0).levels().get(i).label(),
              means[0],
              means[1],
              means[2],
              pooled(crude).interval(level),
              pooled(adjusted).interval(level)));
    }
    List<Attribution.Fraction> crudes = new ArrayList<>();
    List<Attribution.Fraction> parps = new ArrayList<>();
    for (Estimates.Factor factor : factors) {
      crudes.add(new Attribution.Fraction(factor.crudePaf(), 0, factor.parp().changed()));
      parps.add(factor.parp());
    }
    String name = factors.get(0).name();
    return new Findings.Factor(
        name,
        levels,
        on(scale == LimitScale.RATIO ? first.scale() : scale, crudes).estimate(),
        first.factors().size() == 1 ? all : limits(parps, name),
        rescaled * meanShare(t));
  }

  private Interval limits(List<Attribution.Fraction> fractions, String name) {
    Interval usual = on(scale, fractions).interval(level);
    if (!plan.has(StudyOptions.LIMITS) && plan.model().isCohort()) {
      Interval other = on(LimitScale.RATIO, fractions).interval(level);
      if (Math.max(Math.abs(other.lower() - usual.lower()), Math.abs(other.upper() - usual.upper()))
              > NOTABLE * (usual.upper() - usual.lower())
          || other.lower() * usual.lower() < 0
          || other.upper() * usual.upper() < 0) {
        notes.add(
            Message.of(
                "cohort.ratioLimits",
                first.factors().size() == 1 ? first.factors().get(0).name() : name,
                Decimals.percent(other.lower(), 1),
                Decimals.percent(other.upper(), 1)));
      }
    }
    return usual;
  }

  private Figure on(LimitScale wanted, List<Attribution.Fraction> fractions) {
    double changed = 0;
    for (Attribution.Fraction fraction : fractions) {
      changed += fraction.changed() / fractions.size();
    }
    LimitScale reaching = wanted;
    for (Attribution.Fraction fraction : fractions) {
      reaching = reaching.reaching(fraction.value(), changed);
    }
    List<Figure> figures = new ArrayList<>();
    for (Attribution.Fraction fraction : fractions) {
      figures.add(reaching.figure(fraction.value(), fraction.error(), changed, first.freedom()));
    }
    return pooled(figures);
  }

  private Figure pooled(List<Figure> figures) {
    if (figures.size() == 1) {
      return figures.get(0);
    }
    double[] centres = figures.stream().mapToDouble(Figure::centre).toArray();
    double centre = Vectors.sum(centres) / centres.length;
    double added = added(centres, centres);
    double total =
        figures.stream()
                .mapToDouble(figure -> figure.error() * figure.error())
                .average()
                .orElseThrow()
            + added;
    return new Figure(
        figures.get(0).back().applyAsDouble(centre),
        centre,
        Math.sqrt(total),
        freedom(added, total),
        figures.get(0).back());
  }

  /** What the differences between the sets add to a covariance: (1 + 1/m)·B. */
  private static double added(double[] a, double[] b) {
    int m = a.length;
    double[] ones = Vectors.filled(m, 1);
    return (1 + 1.0 / m)
        * Vectors.dot(
            Vectors.combined(1, a, -Vectors.sum(a) / m, ones),
            Vectors.combined(1, b, -Vectors.sum(b) / m, ones))
        / (m - 1);
  }

  /** Rubin's degrees of freedom; with a survey design, Barnard and Rubin's. */
  private double freedom(double added, double total) {
    double share = added > 1e-7 * total ? added / total : 0;
    double complete = first.freedom();
    double observed =
        Double.isInfinite(complete)
            ? complete
            : (complete + 1) / (complete + 3) * complete * (1 - share);
    double freedom = 1 / (share * share / (sets.size() - 1) + 1 / observed);
    return freedom > 1e9 ? Double.POSITIVE_INFINITY : Math.max(1, freedom);
  }

  private Interplay interplay(int k) {
    List<Interplay> parts = each(set -> set.interplays().get(k));
    if (parts.size() == 1) {
      return parts.get(0);
    }
    double[][] logs =
        IntStream.range(0, 3)
            .mapToObj(i -> parts.stream().mapToDouble(part -> part.logs()[i]).toArray())
            .toArray(double[][]::new);
    double[][] covariance = new double[3][3];
    double freedom = Double.POSITIVE_INFINITY;
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        covariance[i][j] = added(logs[i], logs[j]);
        for (Interplay part : parts) {
          covariance[i][j] += part.covariance()[i][j] / parts.size();
        }
      }
      freedom = Math.min(freedom, freedom(added(logs[i], logs[i]), covariance[i][i]));
    }
    return new Interplay(
        parts.get(0).first(),
        parts.get(0).second(),
        Arrays.stream(logs).mapToDouble(row -> Vectors.sum(row) / row.length).toArray(),
        covariance,
        freedom);
  }
}
