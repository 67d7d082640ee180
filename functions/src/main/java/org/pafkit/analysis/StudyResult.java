package org.pafkit.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pafkit.Interval;
import org.pafkit.internal.presentation.StudyView;
import org.pafkit.internal.study.result.Measure;
import org.pafkit.internal.study.result.StudyFindings;

/** What a {@link StudySpec} finds. A figure that does not apply is NaN. */
public final class StudyResult {
  private final StudyFindings findings;

  StudyResult(StudyFindings findings) {
    this.findings = findings;
  }

  /** One for each subgroup, and within it for each time; without those, just one. */
  public List<Part> parts() {
    return findings.parts().stream().map(Part::new).toList();
  }

  /** A paragraph that says what was done, in English or Chinese. */
  public String method(Locale locale) {
    return new StudyView(findings, locale).method();
  }

  /**
   * The same figures as the command's CSV has them, with the notes. Show those with the numbers.
   */
  public Result table() {
    return new Result(findings.table(), findings.notes());
  }

  /** The fractions of one subgroup at one time. */
  public static final class Part {
    private final StudyFindings.Part part;

    private Part(StudyFindings.Part part) {
      this.part = part;
    }

    public Optional<String> group() {
      return part.group();
    }

    public OptionalDouble time() {
      return part.at();
    }

    /** The risk factors of levels, and then the measured ones. */
    public List<Factor> factors() {
      return part.factors().stream().map(Factor::new).toList();
    }

    /** The population attributable fraction with every risk factor removed at once. */
    public Interval all() {
      return part.all();
    }

    /** The cases that go with that fraction. */
    public Interval attributable() {
      return part.effects().get(Measure.ATTRIBUTABLE);
    }

    /** The fraction that all the changes together would avoid. */
    public Interval impact() {
      return part.effects().get(Measure.PIF);
    }

    /** The number of rows that were used. */
    public int rows() {
      return part.sample().rows();
    }

    public double events() {
      return part.sample().events();
    }
  }

  /** A risk factor. */
  public static final class Factor {
    private final StudyFindings.Factor factor;

    private Factor(StudyFindings.Factor factor) {
      this.factor = factor;
    }

    public String name() {
      return factor.name();
    }

    /** The reference first. A measurement has one more, with its ratios for one unit. */
    public List<Level> levels() {
      return factor.levels().stream().map(Level::new).toList();
    }

    /** Its population attributable fraction when it is alone in the model. */
    public double crudeFraction() {
      return factor.crudePaf();
    }

    /** Its adjusted fraction, the partial PAR. */
    public Interval fraction() {
      return factor.parp();
    }

    /** Its average (Shapley) share of the fraction of all. */
    public double share() {
      return factor.share();
    }
  }

  /** A risk factor's level. */
  public static final class Level {
    private final StudyFindings.Level level;

    private Level(StudyFindings.Level level) {
      this.level = level;
    }

    public String label() {
      return level.label();
    }

    public double prevalence() {
      return level.prevalence();
    }

    public Interval crudeRatio() {
      return level.crude();
    }

    public Interval adjustedRatio() {
      return level.adjusted();
    }
  }
}
