package org.pafkit.internal.study.model.cox;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pafkit.internal.numerics.Cores;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.fit.Likelihood;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.terms.DesignMatrix;
import org.pafkit.internal.study.terms.Term;

/**
 * Cox's partial likelihood. With d tied events, Efron's method lets the l-th see the risk set less
 * f = l/d of those d; Breslow's has f = 0. A row that counts n times acts as n rows; a survey
 * weight does not, so d counts rows, and each step has their mean weight.
 */
final class PartialLikelihood implements Likelihood {
  /** Efron's sums take a step for each event. */
  private static final double MOST_EFRON_EVENTS = 2e7;

  private final RiskSets sets;
  private final double[] events;
  private final double[] counts;
  private final double[] sizes;
  private final boolean efron;

  /** For each bin, the weight of its events, and their number. */
  private final double[] ties;

  private final double[] tiedRows;

  /** Each row's bin, doubled, plus one if it is an event: one pass then sums both kinds. */
  private final int[] cells;

  /** The last bin in which each row is not yet at risk; empty without late entry. */
  private final int[] entries;

  PartialLikelihood(
      RiskSets sets, double[] events, double[] counts, double[] sizes, boolean efron) {
    this.sizes = sizes;
    this.sets = sets;
    this.events = events;
    this.counts = counts;
    this.efron = efron;
    entries = sets.entries().orElse(new int[0]);

    tiedRows = Vectors.sumsBy(sets.bins(), events, counts, sets.count());
    ties = Vectors.sumsBy(sets.bins(), events, sizes, sets.count());
    cells = new int[events.length];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = 2 * sets.bins()[i] + (int) events[i];
    }
    if (efron && Vectors.sum(tiedRows) > MOST_EFRON_EVENTS) {
      throw StudyOptions.TIES.refusal("cohort.efron", MOST_EFRON_EVENTS);
    }
  }

  BreslowBaseline baseline(Fit fit) {
    return new BreslowBaseline(sets, fit, events, sizes);
  }

  @Override
  public OptionalDouble intercept() {
    return OptionalDouble.empty();
  }

  @Override
  public int rows() {
    return events.length;
  }

  @Override
  public Merged merged(Term.Categorical factor) {
    if (sets.entries().isPresent() || 2L * sets.count() * factor.levels().size() >= cells.length) {
      return new Merged(this, factor);
    }
    double[][] people = factor.totals(counts, cells, 2 * sets.count());
    double[][] weighed =
        Arrays.equals(sizes, counts) ? people : factor.totals(sizes, cells, 2 * sets.count());
    int size = 0;
    int most = 2 * sets.count() * people.length;
    int[] bins = new int[most];
    int[] codes = new int[most];
    double[] kinds = new double[most];
    double[] numbers = new double[most];
    double[] weights = new double[most];
    for (int level = 0; level < people.length; level++) {
      for (int cell = 0; cell < people[level].length; cell++) {
        if (people[level][cell] > 0) {
          bins[size] = cell / 2;
          codes[size] = level;
          kinds[size] = cell % 2;
          numbers[size] = people[level][cell];
          weights[size++] = weighed[level][cell];
        }
      }
    }
    return new Merged(
        new PartialLikelihood(
            new RiskSets(Arrays.copyOf(bins, size), Optional.empty(), sets.edges(), sets.opens()),
            Arrays.copyOf(kinds, size),
            Arrays.copyOf(numbers, size),
            Arrays.copyOf(weights, size),
            efron),
        new Term.Categorical(factor.name(), factor.levels(), Arrays.copyOf(codes, size)));
  }

  @Override
  public Point at(double[] predictor) {
    return new At(predictor, new double[rows()], new double[rows()], new double[rows()]);
  }

  /** A sum over those at risk at each event time, and over those who have the event then. */
  private final class Sums {
    final double[] atRisk = new double[sets.count()];
    final double[] tied = new double[sets.count()];

    /** Takes the sums by cell, and with late entry those by the bin of entry. */
    Sums(double[] byCell, double[] byEntry) {
      for (int k = 0; k < tied.length; k++) {
        tied[k] = byCell[2 * k + 1];
        atRisk[k] = byCell[2 * k] + tied[k];
      }
      for (int k = 0; k < byEntry.length; k++) {
        atRisk[k] -= byEntry[k];
      }
      sets.atRisk(atRisk);
    }
  }

  /** The sums of the products a·b. */
  private Sums sums(double[] a, double[] b) {
    return new Sums(
        Vectors.sumsBy(cells, a, b, 2 * sets.count()), Vectors.sumsBy(entries, a, b, sets.count()));
  }

  /** For each cell, a sum over the bins up to its own, less what an event is spared in that one. */
  private static double[] byCell(double[] upTo, double[] spared) {
    double[] sums = new double[2 * upTo.length];
    for (int k = 0; k < upTo.length; k++) {
      sums[2 * k] = upTo[k];
      sums[2 * k + 1] = upTo[k] - spared[k];
    }
    return sums;
  }

  private final class At implements Point {
    private final double[] risks;
    private final double[] weights;
    private final double[] residuals;
    private double logLikelihood;

    // With D the sum of the risks that an event sees, these are sums over a bin's events of
    // 1/D, f/D, 1/D², f/D² and f²/D².
    private final double[] h0 = new double[sets.count()];
    private final double[] h1 = new double[sets.count()];
    private final double[] q0 = new double[sets.count()];
    private final double[] q1 = new double[sets.count()];
    private final double[] q2 = new double[sets.count()];

    At(double[] predictor, double[] risks, double[] weights, double[] residuals) {
      this.risks = risks;
      this.weights = weights;
      this.residuals = residuals;
      exponentiate(predictor);
      logLikelihood = Vectors.dot(events, sizes, predictor);
      Sums risk =
          new Sums(
              Vectors.sumsBy(cells, risks, 2 * sets.count()),
              Vectors.sumsBy(entries, risks, sets.count()));
      for (int k = 0; k < ties.length; k++) {
        if (ties[k] > 0) {
          addEvents(k, risk.atRisk[k], risk.tied[k]);
        }
      }

      weigh();
    }

    private void exponentiate(double[] predictor) {
      for (int i = 0; i < risks.length; i++) {
        risks[i] = sizes[i] * Math.exp(predictor[i]);
      }
    }

    private void addEvents(int k, double atRisk, double tied) {
      int steps = efron ? (int) tiedRows[k] : 1;
      double each = ties[k] / steps;
      for (int l = 0; l < steps; l++) {
        double f = (double) l / steps;
        double inverse = 1 / (atRisk - f * tied);
        logLikelihood += each * Math.log(inverse);
        h0[k] += each * inverse;
        h1[k] += each * f * inverse;
        q0[k] += each * inverse * inverse;
        q1[k] += each * f * inverse * inverse;
        q2[k] += each * f * f * inverse * inverse;
      }
    }

    /** A row's weight is its risk times its cumulative hazard. */
    private void weigh() {
      double[] upTo = sets.upTo(h0);
      double[] hazards = byCell(upTo, h1);
      for (int i = 0; i < cells.length; i++) {
        weights[i] = risks[i] * (hazards[cells[i]] - (entries.length == 0 ? 0 : upTo[entries[i]]));
        residuals[i] = events[i] * sizes[i] - weights[i];
      }
    }

    @Override
    public Point moved(double[] predictor) {
      return new At(predictor, risks, weights, residuals);
    }

    @Override
    public double logLikelihood() {
      return logLikelihood;
    }

    @Override
    public double[] residuals() {
      return residuals;
    }

    @Override
    public double[] weights() {
      return weights;
    }

    @Override
    public void adjust(DesignMatrix regressors, double[][] information) {
      List<Term> terms = regressors.terms();
      List<Sums> means = new ArrayList<>();
      for (List<Sums> term :
          Cores.map(terms.size(), regressors.threads(), t -> sumsOf(terms.get(t)))) {
        means.addAll(term);
      }
      for (int j = 0; j < means.size(); j++) {
        double[] ofAtRisk = difference(q0, q1, means.get(j));
        double[] ofTied = difference(q1, q2, means.get(j));
        for (int m = 0; m <= j; m++) {
          information[j][m] -=
              Vectors.dot(ofAtRisk, means.get(m).atRisk) - Vectors.dot(ofTied, means.get(m).tied);
        }
      }
    }

    private List<Sums> sumsOf(Term term) {
      double[][] byCell = term.sums(risks, cells, 2 * sets.count());
      double[][] byEntry =
          entries.length == 0
              ? new double[byCell.length][0]
              : term.sums(risks, entries, sets.count());
      List<Sums> sums = new ArrayList<>();
      for (int j = 0; j < byCell.length; j++) {
        sums.add(new Sums(byCell[j], byEntry[j]));
      }
      return sums;
    }

    private double[] difference(double[] ofAtRisk, double[] ofTied, Sums sums) {
      double[] difference = new double[ties.length];
      for (int k = 0; k < difference.length; k++) {
        difference[k] = ofAtRisk[k] * sums.atRisk[k] - ofTied[k] * sums.tied[k];
      }
      return difference;
    }

    /** The score residuals of Therneau and Grambsch, for the one covariate that the change is. */
    @Override
    public double[] scores(double[] change) {
      Sums sums = sums(risks, change);
      double[] tiedMeans = difference(h0, h1, sums);
      double[] upTo = sets.upTo(difference(q0, q1, sums));
      double[] expected = byCell(upTo, difference(q1, q2, sums));
      for (int i = 0; i < change.length; i++) {
        int cell = cells[i];
        double own = expected[cell] - (entries.length == 0 ? 0 : upTo[entries[i]]);
        change[i] =
            (residuals[i] * change[i] + risks[i] * own) / sizes[i]
                - (events[i] > 0 ? tiedMeans[cell / 2] / ties[cell / 2] : 0);
      }
      return change;
    }
  }

  /** The same with only some of its events. */
  PartialLikelihood of(double[] some) {
    return new PartialLikelihood(sets, some, counts, sizes, efron);
  }
}
