package org.pafkit.analysis;

import java.util.List;
import java.util.Optional;
import org.pafkit.Interval;
import org.pafkit.internal.burden.result.Burden;
import org.pafkit.internal.burden.result.BurdenFindings;

/** What a {@link BurdenSpec} finds. A figure that does not apply is NaN. */
public final class BurdenResult {
  private final BurdenFindings findings;

  BurdenResult(BurdenFindings findings) {
    this.findings = findings;
  }

  /** The rows of the command's CSV, in which each margin follows what it spans. */
  public List<Row> rows() {
    return findings.parts().stream()
        .flatMap(part -> part.burden().listed().stream().map(row -> new Row(part, row)))
        .toList();
  }

  /**
   * The same figures as the command's CSV has them, with the notes. Show those with the numbers.
   */
  public Result table() {
    return new Result(findings.table(), findings.notes());
  }

  /** One factor, disease and group. Where one of those is empty, the row is for them all. */
  public static final class Row {
    private final BurdenFindings.Part part;
    private final Burden.Row row;

    private Row(BurdenFindings.Part part, Burden.Row row) {
      this.part = part;
      this.row = row;
    }

    /** Its value of the column of {@link BurdenSpec#by}. */
    public Optional<String> by() {
      return present(part.label());
    }

    public Optional<String> group() {
      return present(part.burden().labels(row.slot(), "").get(0));
    }

    public Optional<String> disease() {
      return present(part.burden().labels(row.slot(), "").get(1));
    }

    public Optional<String> factor() {
      return present(part.burden().labels(row.slot(), "").get(2));
    }

    /** The whole burden, attributable or not. */
    public double cases() {
      return row.cases();
    }

    /** The population attributable fraction, with its 95% uncertainty interval. */
    public Interval fraction() {
      return new Interval(row.paf(), row.lower(), row.upper());
    }

    public Interval attributable() {
      return row.attributableCases();
    }

    /** The factor's share of the cases that are due to all. */
    public double share() {
      return row.share();
    }

    /** The cases that the scenario would avoid. */
    public double avoidable() {
      return row.avoidable();
    }

    /** The same with its 95% uncertainty interval, as the figures below have theirs. */
    public Interval avoidableInterval() {
      return part.burden().avoidable(row);
    }

    /** The attributable cases per 100,000. */
    public Interval rate() {
      return part.burden().rate(row);
    }

    /** The same, standardised by age. Only the rows for all groups have it. */
    public Interval standardisedRate() {
      return part.burden().standardisedRate(row);
    }

    /** The standardised rate as a fraction of that of all the row's cases. */
    public Interval standardisedFraction() {
      return part.burden().standardisedPaf(row);
    }

    /** The years of life lost to the attributable deaths. */
    public Interval yearsLost() {
      return part.burden().yearsLost(row);
    }

    /**
     * The years that the population's own life expectancy would gain without them. Only the rows
     * for all groups have it.
     */
    public Interval lifeGain() {
      return part.burden().lifeGain(row);
    }
  }

  private static Optional<String> present(String label) {
    return label.isEmpty() ? Optional.empty() : Optional.of(label);
  }
}
