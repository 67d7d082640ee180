package org.pafkit.internal.study.diagnostics;

import java.util.List;
import org.pafkit.internal.numerics.ChiSquared;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.attribution.Attribution;
import org.pafkit.internal.study.attribution.Intervention;
import org.pafkit.internal.study.data.Study;
import org.pafkit.internal.study.options.Plan;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.sampling.GroupedCounts;
import org.pafkit.internal.study.sampling.Widened;
import org.pafkit.internal.study.terms.Term;
import org.pafkit.internal.table.CellCounts;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Shell;

/**
 * A column of groups whose members' influence on the fraction goes together. With d that influence
 * through the coefficients, R = Σ(Σd)²/Σd² is the variance by groups over that by people, and ν·R
 * is about χ² on ν = (Σd²)²/Σ(Σd²)².
 */
final class UnusedClusters implements Diagnostic {
  private static final double NOTABLE = 1.3;
  private static final int MOST_TALLIES = 10_000;

  @Override
  public String word() {
    return "clusters";
  }

  @Override
  public boolean appliesTo(FittedStudy fitted) {
    Plan plan = fitted.plan();
    return !plan.has(StudyOptions.CLUSTER)
        && !plan.has(StudyOptions.MATCH)
        && !plan.has(StudyOptions.TRIALS)
        && !(fitted.sampling() instanceof Widened)
        && !(fitted.sampling() instanceof GroupedCounts);
  }

  @Override
  public List<Note> warnings(FittedStudy fitted) {
    Study study = fitted.study();
    Table table = study.records.table;
    List<Column> columns =
        fitted.plan().has(StudyOptions.COUNT) && table.rows() <= MOST_TALLIES
            ? table.others()
            : UnusedColumns.of(table, "cluster");
    double[] d = {};
    for (Column column : columns) {
      // Where each row is a group of one person, R is 1.
      int distinct = new CellCounts(column, study.records.rows.places(), null, false).size();
      if (distinct >= 10 && distinct < Vectors.sum(study.counts) && !column.header().isEmpty()) {
        d = d.length == 0 ? influence(fitted) : d;
        Term.Categorical groups = UnusedColumns.groups(study, column);
        double[] sums = groups.totals(d, study.counts);
        double[] squares = groups.totals(Vectors.times(d, d), study.counts);
        double ratio = Vectors.dot(sums, sums) / Vectors.sum(squares);
        double freedom = Math.pow(Vectors.sum(squares), 2) / Vectors.dot(squares, squares);
        if (ratio > NOTABLE
            && ChiSquared.isInTail(freedom * ratio, freedom, Diagnostics.SIGNIFICANT)) {
          return List.of(
              Note.warning(
                  word(),
                  "cohort.check.clusters.failed",
                  Concern.column(column.header()),
                  Decimals.fixed(Math.sqrt(ratio), 1),
                  Shell.quoted(column.header())));
        }
      }
    }
    return List.of();
  }

  private static double[] influence(FittedStudy fitted) {
    Study study = fitted.study();
    Attribution attribution =
        new Attribution(
            fitted.fit(), fitted.model().cases(fitted.fit(), true).get(0), study.weights);
    double[] d =
        fitted
            .fit()
            .influence(
                attribution
                    .total(Intervention.removing(study.predictors, study.predictors.risks()))
                    .over(attribution.whole())
                    .influence()
                    .gradient());
    return fitted.plan().has(StudyOptions.SURVEY_WEIGHT) ? Vectors.timesInto(d, study.weights) : d;
  }
}
