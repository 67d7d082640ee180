package org.pafkit.analysis;

import java.util.List;
import org.pafkit.RefusedException;
import org.pafkit.internal.burden.BurdenAnalysis;
import org.pafkit.internal.burden.options.BurdenOptions;
import org.pafkit.internal.burden.result.BurdenFindings;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.study.StudyAnalysis;
import org.pafkit.internal.study.result.StudyFindings;

/**
 * An analysis with its options, which have the names and the values of the command's flags. {@link
 * StudySpec} and {@link BurdenSpec} are the same with types. It is immutable, and can be run on any
 * number of tables.
 */
public final class Analysis {
  private final Choices choices;
  private final boolean study;

  private Analysis(Choices choices, boolean study) {
    this.choices = choices;
    this.study = study;
  }

  /** That of {@code pafkit cohort}, with no options yet. */
  public static Analysis ofStudy() {
    return new Analysis(Choices.among(StudyAnalysis.OPTIONS), true);
  }

  /** That of {@code pafkit burden}, with no options yet. */
  public static Analysis ofBurden() {
    return new Analysis(Choices.among(BurdenOptions.ALL), false);
  }

  /** The same with one more option, such as "factor" and "smoking=never". A switch takes "yes". */
  public Analysis with(String option, String value) {
    return new Analysis(choices.with(option, value), study);
  }

  /**
   * Runs it on rows of cells, with a header above them. They are read as a file's would be.
   *
   * @throws RefusedException if there is no sound answer
   */
  public Result run(List<? extends List<String>> rows) {
    if (study) {
      StudyFindings findings =
          org.pafkit.internal.study.StudyAnalysis.of(
              DataTable.ofRows(rows).source(), choices, stage -> {});
      return new Result(findings.table(), findings.notes());
    }
    BurdenFindings assessed =
        BurdenAnalysis.of(List.of(DataTable.ofRows(rows).source()), choices, stage -> {});
    return new Result(assessed.table(), assessed.notes());
  }
}
