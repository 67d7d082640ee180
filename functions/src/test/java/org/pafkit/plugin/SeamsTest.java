package org.pafkit.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pafkit.Interval;
import org.pafkit.RefusedException;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.presentation.StudyView;
import org.pafkit.internal.study.Models;
import org.pafkit.internal.study.StudyAnalysis;
import org.pafkit.internal.study.attribution.Attribution;
import org.pafkit.internal.study.attribution.Cases;
import org.pafkit.internal.study.attribution.Intervention;
import org.pafkit.internal.study.attribution.Scenario;
import org.pafkit.internal.study.data.Study;
import org.pafkit.internal.study.fit.Family;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.fit.Likelihood;
import org.pafkit.internal.study.model.Regression;
import org.pafkit.internal.study.options.Plan;
import org.pafkit.internal.study.result.StudyFindings;
import org.pafkit.internal.study.sampling.Sampling;
import org.pafkit.internal.table.ReadSettings;
import org.pafkit.internal.table.Table;
import org.pafkit.testing.Studies;

/** A model and a scenario from outside get right limits, with no change to the core. */
class SeamsTest {
  private static final Models MODELS = new Models(List.of(ComplementaryLogLog.MODEL));
  private static final String WORDS =
      "--model cloglog --outcome y --factor a --factor b --adjust z";

  private static StudyFindings analyse(Studies study, String words) {
    return StudyAnalysis.of(
        MODELS, study.source(), Choices.among(MODELS.options()).withWords(words), stage -> {});
  }

  /** R: glm(y ~ factor(a) + b + z, binomial("cloglog")), and the means of its predictions. */
  @Test
  void aNewModelGivesRsFractions() {
    StudyFindings found = analyse(Studies.small(), WORDS);
    StudyFindings.Part part = found.parts().get(0);
    assertEquals(1.767738331, part.factors().get(1).levels().get(1).adjusted().estimate(), 1e-7);
    assertEquals(0.347240853, part.all().estimate(), 1e-7);
    assertEquals(0.169671262, part.factors().get(1).crudePaf(), 1e-7);
    assertEquals(
        part.all().estimate(),
        part.factors().get(0).share() + part.factors().get(1).share(),
        1e-12);
    assertTrue(
        new StudyView(found, Locale.ENGLISH)
            .method()
            .startsWith("Hazard ratios are from a complementary"));
  }

  @Test
  void itsLimitsAreThoseOfNumericalDerivatives() {
    Studies study = Studies.small();
    double variance = 0;
    for (int i = 0; i < study.size(); i++) {
      int unit = i;
      DoubleUnaryOperator log =
          weight ->
              Math.log1p(
                  -analyse(
                          study.with("w", row -> row == unit ? weight : 1),
                          WORDS + " --survey-weight w")
                      .parts()
                      .get(0)
                      .all()
                      .estimate());
      variance += Math.pow((log.applyAsDouble(1.01) - log.applyAsDouble(0.99)) / 0.02, 2);
    }
    Interval all = analyse(study, WORDS).parts().get(0).all();
    assertEquals(
        1 - (1 - all.estimate()) * Math.exp(1.959964 * Math.sqrt(variance)), all.lower(), 1e-5);
  }

  @Test
  void anOptionThatItDoesNotTakeIsRefused() {
    assertTrue(
        assertThrows(RefusedException.class, () -> analyse(Studies.small(), WORDS + " --strata s"))
            .getMessage()
            .contains("--strata"));
  }

  /** By hand: if half change, the fraction is x/2, so its standard error is half that of x. */
  @Test
  void aNewScenarioGetsItsLimits() {
    Plan plan =
        new Plan(
            Choices.among(MODELS.options()).withWords(WORDS), ComplementaryLogLog.MODEL.traits());
    Table table = Studies.small().source().read(ReadSettings.of(plan.wanted()));
    Study study = new Study(table, table.allRows(), plan);
    Regression model = new ComplementaryLogLog(study);
    Fit fit = Fit.of(model.likelihood(true), study.predictors.terms());
    Attribution attribution = new Attribution(fit, model.cases(fit, true).get(0), study.weights);
    Intervention removal = Intervention.removing(study.predictors, 0);
    Scenario halfOfThem =
        (cases, weights) ->
            removal
                .total(cases, weights)
                .combined(0.5, 0.5, Intervention.AS_IT_IS.total(cases, weights));
    Attribution.Fraction whole =
        attribution.fraction(attribution.whole(), attribution.total(removal), 1, model.sampling());
    Attribution.Fraction half =
        attribution.fraction(
            attribution.whole(), attribution.total(halfOfThem), 1, model.sampling());
    assertEquals(whole.value() / 2, half.value(), 1e-12);
    assertEquals(whole.error() * (1 - whole.value()) / 2, half.error() * (1 - half.value()), 1e-12);
  }

  /** What a new implementation forgets must not compile. */
  @ParameterizedTest
  @ValueSource(
      classes = {
        Regression.class,
        Family.class,
        Likelihood.class,
        Likelihood.Point.class,
        Cases.class,
        Sampling.class,
        Scenario.class
      })
  void noSeamHasADefault(Class<?> seam) {
    assertEquals(List.of(), Arrays.stream(seam.getMethods()).filter(Method::isDefault).toList());
  }
}
