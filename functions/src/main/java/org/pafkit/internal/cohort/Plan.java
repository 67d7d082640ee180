package org.pafkit.internal.cohort;

import static org.pafkit.internal.cohort.StudyOptions.FACTOR;
import static org.pafkit.internal.cohort.StudyOptions.LEVEL;
import static org.pafkit.internal.cohort.StudyOptions.MODEL;
import static org.pafkit.internal.cohort.StudyOptions.OUTCOME;
import static org.pafkit.internal.cohort.StudyOptions.TIME;
import static org.pafkit.internal.cohort.StudyOptions.WEIGHT;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.pafkit.Estimate;
import org.pafkit.internal.Check;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.table.Names;
import org.pafkit.internal.text.Words;

/** The options of one analysis, once those that cannot go together have been refused. */
public record Plan(Choices choices) {
  public Plan {
    String model = Words.of(Words.parse(MODEL.flag(), Model.class, choices.required(MODEL)));
    if (TIME.appliesTo(model) != choices.has(TIME)) {
      throw Check.refusal(choices.has(TIME) ? "cohort.noTime" : "cohort.needsTime", model);
    }
    for (Option option : choices.declared()) {
      if (choices.has(option) && !option.appliesTo(model)) {
        throw Check.refusal("option.model", option.flag(), model);
      }
    }
    var unused = choices.required(OUTCOME);
    if (!choices.has(FACTOR)) {
      throw Check.refusal("cohort.noFactor");
    }
    Check.level(choices.number(LEVEL, Estimate.USUAL_LEVEL));
  }

  public Model model() {
    return choices.word(MODEL, Model.COX);
  }

  public double level() {
    return choices.number(LEVEL, Estimate.USUAL_LEVEL);
  }

  public boolean has(Option option) {
    return choices.has(option);
  }

  public List<String> all(Option option) {
    return choices.all(option);
  }

  /** The value of an option that was given. */
  public String get(Option option) {
    return choices.required(option);
  }

  StudyOptions.Weight weight() {
    return choices.word(WEIGHT, StudyOptions.Weight.TIME);
  }

  /** Tells the headers of the columns that it may mean. A header may hold an = of its own. */
  Predicate<String> wanted() {
    Set<String> names = new HashSet<>();
    for (Option option : choices.declared()) {
      for (String value :
          option.kind() == Option.Kind.COLUMN || option.kind() == Option.Kind.COLUMN_AND_VALUE
              ? all(option)
              : List.<String>of()) {
        for (int end = 1; end <= value.length(); end++) {
          if (end == value.length()
              || (option.kind() != Option.Kind.COLUMN && value.charAt(end) == '=')) {
            names.add(Names.header(value.substring(0, end)));
          }
        }
      }
    }
    return header -> names.contains(Names.header(header)) || names.contains(Names.stem(header));
  }
}
