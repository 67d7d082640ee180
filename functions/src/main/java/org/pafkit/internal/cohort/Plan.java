package org.pafkit.internal.cohort;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.pafkit.internal.Check;
import org.pafkit.internal.table.Names;
import org.pafkit.internal.text.Words;

/**
 * What to fit, by the names of columns. An empty name is one that was not given.
 *
 * @param event the outcome's value that is the event
 * @param factors each as COLUMN or COLUMN=REFERENCE
 * @param categorical columns whose values are levels, however they look
 * @param count the column of frequency weights
 */
public record Plan(
    Model model,
    String outcome,
    String event,
    String time,
    List<String> factors,
    List<String> adjust,
    Set<String> categorical,
    String strata,
    String count,
    Ties ties,
    Weight weight,
    Unit unit,
    double level) {
  public enum Ties {
    EFRON,
    BRESLOW
  }

  /** What a row weighs in the population of a Cox or Poisson model. */
  public enum Weight {
    TIME,
    PERSONS
  }

  /** What a row of counts stands for in a Poisson model. */
  public enum Unit {
    AUTO,
    PEOPLE,
    GROUPS
  }

  /** A plan with the usual options. */
  public static Plan of(
      Model model,
      String outcome,
      String event,
      String time,
      List<String> factors,
      List<String> adjust,
      double level) {
    return new Plan(
        model,
        outcome,
        event,
        time,
        factors,
        adjust,
        Set.of(),
        "",
        "",
        Ties.EFRON,
        Weight.TIME,
        Unit.AUTO,
        level);
  }

  public Plan {
    Check.level(level);
    if (model.hasTime() == time.isEmpty()) {
      throw Check.refusal(model.hasTime() ? "cohort.needsTime" : "cohort.noTime", Words.of(model));
    }
    if (factors.isEmpty()) {
      throw Check.refusal("list.empty", "factors");
    }
  }

  /** Tells the headers of the columns that it may mean. */
  public Predicate<String> wanted() {
    Set<String> names = headers();
    return header -> names.contains(Names.header(header)) || names.contains(Names.stem(header));
  }

  /** The headers that it may mean, as {@link Names#header} writes them. */
  public Set<String> headers() {
    List<String> names = new ArrayList<>(List.of(outcome, time, strata, count));
    names.addAll(adjust);
    for (String factor : factors) {
      names.add(factor);
      for (int at = factor.indexOf('='); at >= 0; at = factor.indexOf('=', at + 1)) {
        names.add(factor.substring(0, at));
      }
    }
    Set<String> headers = new HashSet<>();
    for (String name : names) {
      headers.add(Names.header(name));
    }
    headers.remove("");
    return headers;
  }
}
