package org.pafkit.internal.study.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pafkit.RefusedException;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.fit.Influence;
import org.pafkit.internal.study.options.Plan;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.LevelCodes;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/**
 * The strata and primary sampling units of a survey, counted before any row is left out. With z a
 * cluster's weighted sum of influence values, the variance is Σₕ nₕ/(nₕ − 1)·Σ(z − z̄ₕ)² (Binder
 * 1983).
 */
public final class SurveyDesign {
  private final Plan plan;

  /** Each table row's cluster, each cluster's stratum, and each stratum's number of clusters. */
  private final int[] clusters;

  private final int[] strata;
  private final int[] sizes;

  private SurveyDesign(Table table, Plan plan) {
    this.plan = plan;
    List<String> names = new ArrayList<>();
    int[] ofRow =
        plan.has(StudyOptions.SURVEY_STRATA)
            ? codes(table, plan.get(StudyOptions.SURVEY_STRATA), names)
            : new int[table.rows()];
    sizes = new int[Math.max(1, names.size())];
    clusters = new int[table.rows()];
    strata = new int[table.rows()];
    int[] labels =
        plan.has(StudyOptions.CLUSTER)
            ? codes(table, plan.get(StudyOptions.CLUSTER), new ArrayList<>())
            : null;
    // The same label in two strata is two clusters.
    Map<Long, Integer> known = new HashMap<>();
    int count = 0;
    for (int row = 0; row < clusters.length; row++) {
      Integer cluster =
          labels == null
              ? null
              : known.putIfAbsent((long) labels[row] * sizes.length + ofRow[row], count);
      if (cluster == null) {
        sizes[ofRow[row]]++;
        strata[count] = ofRow[row];
      }
      clusters[row] = cluster == null ? count++ : cluster;
    }
    for (int h = 0; h < sizes.length; h++) {
      if (sizes[h] < 2) {
        throw names.isEmpty()
            ? StudyOptions.CLUSTER.refusal("cohort.survey.oneCluster")
            : StudyOptions.SURVEY_STRATA.refusal(
                "cohort.survey.lonely", Message.quote(names.get(h)));
      }
    }
  }

  public static Optional<SurveyDesign> of(Table table, Plan plan) {
    return plan.has(StudyOptions.SURVEY_WEIGHT) || plan.has(StudyOptions.CLUSTER)
        ? Optional.of(new SurveyDesign(table, plan))
        : Optional.empty();
  }

  private static int[] codes(Table table, String name, List<String> labels) {
    Column column = table.require(name);
    int error = column.firstError();
    LevelCodes levels = new LevelCodes(column);
    int[] codes = new int[table.rows()];
    for (int row = 0; row < codes.length; row++) {
      if (column.isMissing(row) || row == error) {
        throw new RefusedException(
            table.at(
                row,
                column,
                row == error ? column.whyNoNumber(row) : Message.of("cohort.survey.missing")));
      }
      codes[row] = levels.code(row);
    }
    labels.addAll(levels.labels());
    return codes;
  }

  /** The design as it bears on some of the table's rows, which have these weights. */
  public Sampling of(int[] rows, double[] weights) {
    return new Survey(rows, weights);
  }

  /** Taylor linearisation (Binder 1983), with no finite-population correction. */
  private final class Survey implements Sampling {
    private final double[] weights;

    /** Each used row's place among the clusters that have one, and those clusters' strata. */
    private final int[] places;

    private final int[] homes;
    private final int usedStrata;

    Survey(int[] rows, double[] weights) {
      this.weights = weights;
      places = new int[rows.length];
      int[] numbered = new int[strata.length];
      int[] found = new int[rows.length];
      BitSet used = new BitSet();
      int count = 0;
      for (int i = 0; i < rows.length; i++) {
        int cluster = clusters[rows[i]];
        if (numbered[cluster] == 0) {
          used.set(strata[cluster]);
          found[count] = strata[cluster];
          numbered[cluster] = ++count;
        }
        places[i] = numbered[cluster] - 1;
      }
      homes = Arrays.copyOf(found, count);
      usedStrata = used.cardinality();
      if (count <= usedStrata) {
        throw Check.refusal("cohort.survey.noFreedom");
      }
    }

    @Override
    public Variance of(Fit fit, Influence influence) {
      double[] z = Vectors.sumsBy(places, weights, influence.people(fit), homes.length);
      double[] sums = Vectors.sumsBy(homes, z, sizes.length);
      double[] squares = Vectors.sumsBy(homes, z, z, sizes.length);
      double variance = 0;
      for (int h = 0; h < sizes.length; h++) {
        variance += (sizes[h] * squares[h] - sums[h] * sums[h]) / (sizes[h] - 1);
      }
      return new Variance(Math.max(0, variance), freedom());
    }

    @Override
    public Variance ofCoefficients(Fit fit, double[] contrast) {
      return of(fit, Influence.through(contrast));
    }

    @Override
    public boolean isRobust() {
      return true;
    }

    private double freedom() {
      return homes.length - usedStrata;
    }

    @Override
    public Message method() {
      List<Message> parts = new ArrayList<>();
      for (Option option :
          List.of(StudyOptions.SURVEY_WEIGHT, StudyOptions.SURVEY_STRATA, StudyOptions.CLUSTER)) {
        if (plan.has(option)) {
          parts.add(Message.of("cohort.method." + option.name(), plan.get(option)));
        }
      }
      parts.add(
          Message.of(
              plan.has(StudyOptions.IMPUTATION)
                  ? "cohort.method.survey.imputed"
                  : "cohort.method.survey",
              freedom()));
      return Message.joined(" ", parts);
    }

    @Override
    public List<Note> notes() {
      return List.of(Note.remark("cohort.survey.used", homes.length, usedStrata, freedom()));
    }
  }
}
