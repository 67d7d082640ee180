package org.pafkit.internal.study.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pafkit.RefusedException;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.attribution.Cases;
import org.pafkit.internal.study.attribution.Intervention;
import org.pafkit.internal.study.attribution.Linearised;
import org.pafkit.internal.study.attribution.Scenario;
import org.pafkit.internal.study.data.ReferenceCoding;
import org.pafkit.internal.study.data.Study;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.terms.Measurement;
import org.pafkit.internal.study.terms.Variable;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.EstimateParser;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Typography;

/**
 * What --change asks: some of those at one level take another, or everybody's measurement moves
 * (Morgenstern and Bursic 1982). It mixes each row's expected cases, and draws nothing at random.
 */
public final class Policy {
  /** Each mixture of moves takes a pass over the rows. */
  private static final int MOST_MIXTURES = 256;

  private static final double NOTABLY_OUTSIDE = 0.05;

  private static final Pattern SHIFT = Pattern.compile("([+-]) ?([\\d.][^%]*)(%?)");
  private static final Pattern MOVE = Pattern.compile("(?i)([\\d.,]+ ?%) ?of (.+)");

  /** One value that a factor may take, with its weight in the mixture. */
  private record Branch(double weight, Variable value) {}

  private final Study study;

  /** By the place of each factor that changes. What its weights leave of 1 is for no change. */
  private final SortedMap<Integer, List<Branch>> branches = new TreeMap<>();

  /** The share that leaves each level, by the factor's place and the level's. */
  private final Map<List<Integer>, Double> leaving = new HashMap<>();

  private final List<Note> notes = new ArrayList<>();

  public Policy(Study study) {
    this.study = study;
    study.plan.all(StudyOptions.CHANGE).forEach(this::read);
    if (branches.values().stream().mapToDouble(own -> own.size() + 1).reduce(1, (a, b) -> a * b)
        > MOST_MIXTURES) {
      throw StudyOptions.CHANGE.refusal("cohort.change.many", MOST_MIXTURES);
    }
  }

  public List<Note> notes() {
    return notes;
  }

  private static RefusedException refusal(String given, String key, Object... details) {
    return StudyOptions.CHANGE.refusal(
        "cohort.change.form", Message.quote(given), Message.of("cohort.change." + key, details));
  }

  private void read(String given) {
    String text = Typography.plain(given);
    int colon = text.indexOf(':');
    while (colon >= 0 && study.placeOf(text.substring(0, colon)) < 0) {
      colon = text.indexOf(':', colon + 1);
    }
    int place = colon < 0 ? -1 : study.placeOf(text.substring(0, colon));
    if (place < 0 || place >= study.predictors.risks()) {
      throw refusal(given, "factor");
    }
    Variable variable = study.predictors.variables().get(place);
    String change = text.substring(colon + 1).strip();
    List<Branch> own = branches.computeIfAbsent(place, unused -> new ArrayList<>());
    if (variable instanceof Measurement measured) {
      if (!own.isEmpty()) {
        throw refusal(given, "twice");
      }
      own.add(new Branch(1, shifted(given, measured, change)));
    } else {
      own.add(moved(given, place, (Variable.Levels) variable, change));
    }
  }

  private Measurement shifted(String given, Measurement measured, String change) {
    Matcher shift = SHIFT.matcher(change);
    OptionalDouble size =
        shift.matches()
            ? EstimateParser.number(shift.group(1) + shift.group(2))
            : OptionalDouble.empty();
    if (size.isEmpty()) {
      throw refusal(given, "shift");
    }
    boolean relative = !shift.group(3).isEmpty();
    double[] values =
        Arrays.stream(measured.values())
            .map(x -> relative ? x * (1 + size.getAsDouble() / 100) : x + size.getAsDouble())
            .toArray();
    DoubleSummaryStatistics range = Arrays.stream(measured.values()).summaryStatistics();
    double outside =
        Vectors.dot(
                Arrays.stream(values)
                    .map(x -> x < range.getMin() || x > range.getMax() ? 1 : 0)
                    .toArray(),
                study.weights)
            / Vectors.sum(study.weights);
    if (outside > NOTABLY_OUTSIDE) {
      notes.add(
          Note.warning(
              "range",
              "cohort.change.range",
              Concern.column(measured.name()),
              Decimals.percent(outside, 0),
              range.getMin(),
              range.getMax()));
    }
    return measured.movedTo(values);
  }

  /** A level may hold the word "to", so each split is tried. */
  private Branch moved(String given, int place, Variable.Levels factor, String change) {
    Matcher move = MOVE.matcher(change);
    OptionalDouble share =
        move.matches() ? EstimateParser.number(move.group(1)) : OptionalDouble.empty();
    if (share.isEmpty()) {
      throw refusal(given, "move");
    }
    String levels = move.group(2);
    Column column = study.records.column(factor.name());
    for (int at = levels.indexOf(" to "); at >= 0; at = levels.indexOf(" to ", at + 1)) {
      int from = ReferenceCoding.place(column, factor.term(), levels.substring(0, at));
      int to = ReferenceCoding.place(column, factor.term(), levels.substring(at + 4));
      if (from >= 0 && to >= 0) {
        if (from == to
            || leaving.merge(List.of(place, from), share.getAsDouble(), Double::sum) > 1 + 1e-9) {
          throw refusal(given, from == to ? "same" : "over");
        }
        return new Branch(share.getAsDouble(), factor.recoded(level -> level == from ? to : level));
      }
    }
    throw refusal(given, "level", Message.quoted(factor.term().levels()));
  }

  /** That of one risk factor's changes, if it has any; past the last of them, of all together. */
  public Optional<Scenario> of(int risk) {
    SortedMap<Integer, List<Branch>> some =
        risk < study.predictors.risks() ? branches.subMap(risk, risk + 1) : branches;
    return some.isEmpty()
        ? Optional.empty()
        : Optional.of((cases, weights) -> mixed(some, Map.of(), cases, weights));
  }

  /**
   * A move touches only the rows at its own level, so b₀ = b + Σ chance·(b after it − b), and
   * factors move independently. The weight of no change may be negative, and the sum is right all
   * the same.
   */
  private Linearised mixed(
      SortedMap<Integer, List<Branch>> rest,
      Map<Integer, Variable> moved,
      Cases cases,
      double[] weights) {
    if (rest.isEmpty()) {
      return new Intervention(study.predictors.with(new BitSet(), moved)).total(cases, weights);
    }
    int place = rest.firstKey();
    SortedMap<Integer, List<Branch>> later = new TreeMap<>(rest);
    later.remove(place);
    Linearised unchanged = mixed(later, moved, cases, weights);
    Linearised total = unchanged;
    for (Branch branch : Objects.requireNonNull(rest.get(place))) {
      Map<Integer, Variable> more = new HashMap<>(moved);
      more.put(place, branch.value());
      total =
          total.combined(
              1, branch.weight(), mixed(later, more, cases, weights).combined(1, -1, unchanged));
    }
    return total;
  }
}
