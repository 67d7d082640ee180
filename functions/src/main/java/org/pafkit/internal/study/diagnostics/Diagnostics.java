package org.pafkit.internal.study.diagnostics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pafkit.internal.numerics.Cores;
import org.pafkit.internal.study.options.Plan;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.result.StudyFindings;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/** Makes every check that applies, and remembers which were made. */
public final class Diagnostics {
  /** A score test warns if its p-value, times the number of the check's tests, is under this. */
  static final double SIGNIFICANT = 0.005;

  private final List<Diagnostic> all =
      List.of(
          new ProportionalHazards(),
          new Linearity(),
          new ConstantRate(),
          new Overlap(),
          new Overdispersion(),
          new StackedImputations(),
          new CasesAndControls(),
          new UnusedWeights(),
          new UnusedSets(),
          new UnusedClusters(),
          new CommonOdds(),
          new CalendarTime());

  private final Map<String, Boolean> passed = new LinkedHashMap<>();

  /**
   * Whether a column that no option names may be needed for a check. A table of counts is short.
   */
  public static boolean looksAt(String header, Plan plan) {
    return plan.has(StudyOptions.COUNT) || UnusedColumns.isOfAnyKind(header);
  }

  /** The warnings about one subgroup. */
  public List<Note> of(FittedStudy fitted) {
    List<Diagnostic> made = new ArrayList<>();
    for (Diagnostic check : all) {
      if (check.appliesTo(fitted)) {
        made.add(check);
      }
    }
    List<List<Note>> found =
        Cores.map(
            made.size(), Cores.worth(fitted.study().size()), k -> made.get(k).warnings(fitted));
    List<Note> warnings = new ArrayList<>();
    for (int k = 0; k < made.size(); k++) {
      passed.put(
          made.get(k).word(),
          found.get(k).isEmpty() && passed.getOrDefault(made.get(k).word(), true));
      warnings.addAll(found.get(k));
    }
    return warnings;
  }

  public List<StudyFindings.Verdict> verdicts() {
    List<StudyFindings.Verdict> verdicts = new ArrayList<>();
    for (Map.Entry<String, Boolean> check : passed.entrySet()) {
      verdicts.add(
          new StudyFindings.Verdict(
              Message.of("cohort.check." + check.getKey()), check.getValue()));
    }
    return verdicts;
  }
}
