package org.pafkit.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pafkit.RefusedException;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.study.options.Plan;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.table.TableOptions;

/**
 * Every model, with every combination of its options and every kind of removal that the product
 * permits, in the command's words for designs/small.csv. A new model, or a new word of an option,
 * is among them as soon as it is declared.
 */
final class Combinations {
  /** The options that shape a fit, and take a value of the data. Those of words take each word. */
  static final Map<Option, String> VALUES =
      Map.of(
          StudyOptions.TIME, "t",
          StudyOptions.ENTRY, "entry",
          StudyOptions.STRATA, "s",
          StudyOptions.AT, "5",
          StudyOptions.COMPETING, "2");

  static final List<String> SCENARIOS =
      List.of(
          "--factor a --factor b --adjust z",
          "--factor a --factor b --measured z=23 --interaction a:b --interaction b:z",
          "--factor b --measured z<=24 --spline z --adjust a --categorical a",
          "--factor a --measured z>=27 --adjust b --knots z=22,25,29 --change \"a: 50% of 2 to 1\""
              + " --change \"z: -1\"",
          "--factor a --factor b --adjust z --cause a:b");

  /** These say how a table is read, how limits are drawn, or what {@link SamplingDesign} covers. */
  static final List<Option> NOT_OF_THE_FIT =
      TableOptions.after(StudyOptions.LIMITS, StudyOptions.ROWS, StudyOptions.DISPERSION);

  private Combinations() {}

  /** The models with their options, and no risk factors yet. */
  static Stream<String> fits() {
    List<String> fits = List.of("");
    for (Option option : StudyAnalysis.OPTIONS) {
      List<String> values =
          new ArrayList<>(NOT_OF_THE_FIT.contains(option) ? List.of() : option.words());
      if (VALUES.containsKey(option)) {
        values.add(VALUES.get(option));
      }
      List<String> longer = new ArrayList<>(fits);
      for (String fit : fits) {
        values.forEach(value -> longer.add(fit + option.flag() + " " + value + " "));
      }
      fits = longer;
    }
    return fits.stream()
        // A model that has a word's option takes one of the words even when none is given.
        .filter(fit -> !fit.contains("--ties efron"))
        .filter(
            fit ->
                fit.contains("--weight")
                    || !isPermitted(fit + "--weight time --outcome y --factor a"))
        .map(
            fit ->
                fit + (fit.contains("--competing") ? "--outcome state --event 1" : "--outcome y"))
        .filter(fit -> isPermitted(fit + " --factor a"));
  }

  static Stream<String> analyses() {
    return fits()
        .flatMap(fit -> SCENARIOS.stream().map(scenario -> fit + " " + scenario))
        .filter(Combinations::isPermitted);
  }

  static boolean isPermitted(String words) {
    try {
      Choices choices = Choices.among(StudyAnalysis.OPTIONS).withWords(words);
      var unused = new Plan(choices, Models.BUILT_IN.chosen(choices).traits());
      return true;
    } catch (RefusedException e) {
      return false;
    }
  }
}
