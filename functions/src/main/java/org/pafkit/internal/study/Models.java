package org.pafkit.internal.study;

import java.util.ArrayList;
import java.util.List;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.study.model.CaseControlRegression;
import org.pafkit.internal.study.model.LogisticRegression;
import org.pafkit.internal.study.model.Model;
import org.pafkit.internal.study.model.PoissonRegression;
import org.pafkit.internal.study.model.RiskRatioRegression;
import org.pafkit.internal.study.model.cox.CoxRegression;
import org.pafkit.internal.study.options.StudyOptions;

/** The models on offer, and the options that go with them. */
public final class Models {
  /** In the order in which a form offers them. */
  public static final Models BUILT_IN =
      new Models(
          List.of(
              CoxRegression.MODEL,
              PoissonRegression.MODEL,
              LogisticRegression.MODEL,
              CaseControlRegression.MODEL,
              RiskRatioRegression.MODEL));

  private final List<Model> all;
  private final List<String> words = new ArrayList<>();
  private final List<Option> options = new ArrayList<>();

  public Models(List<Model> all) {
    this.all = all;
    for (Model model : all) {
      words.add(model.traits().word());
    }
    for (Option option : StudyOptions.DECLARED) {
      List<String> takers = new ArrayList<>();
      for (Model model : all) {
        if (model.traits().options().contains(option)) {
          takers.add(model.traits().word());
        }
      }
      options.add(
          option.equals(StudyOptions.MODEL)
              ? Option.word(option.name(), words).asRequired()
              : option.onlyFor(takers));
    }
  }

  public List<Model> all() {
    return all;
  }

  public List<String> words() {
    return List.copyOf(words);
  }

  /** Every option of a study, each with the models that it applies to. */
  public List<Option> options() {
    return List.copyOf(options);
  }

  Model chosen(Choices choices) {
    return all.get(
        Words.place(StudyOptions.MODEL.flag(), words, choices.required(StudyOptions.MODEL)));
  }
}
