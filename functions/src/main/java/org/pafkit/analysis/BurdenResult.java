package org.pafkit.analysis;

import java.util.List;
import java.util.Optional;
import org.pafkit.Interval;
import org.pafkit.internal.burden.model.Assessment;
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
        .flatMap(
            part ->
                part.burden().rows().stream()
                    .filter(
                        row ->
                            part.burden().hasGroups() || row.slot().group() == Assessment.Slot.ALL)
                    .map(row -> new Row(part, row)))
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
      return new Interval(row.attributable(), row.lower() * row.cases(), row.upper() * row.cases());
    }

    /** The factor's Shapley share of the cases that are due to all. */
    public double share() {
      return row.share();
    }

    /** The cases that the scenario would avoid. */
    public double avoidable() {
      return row.avoidable();
    }
  }

  private static Optional<String> present(String label) {
    return label.isEmpty() ? Optional.empty() : Optional.of(label);
  }
}
