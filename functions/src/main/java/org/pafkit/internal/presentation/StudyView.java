package org.pafkit.internal.presentation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.pafkit.Interval;
import org.pafkit.internal.presentation.Block.Format;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.result.StudyAccount;
import org.pafkit.internal.study.result.StudyFindings;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.EstimateFormat;
import org.pafkit.internal.text.Message;

/** A study's findings laid out for a paper, after Xie et al.'s Table 2. */
public record StudyView(StudyFindings findings, Locale locale) {
  private String text(String key, Object... details) {
    return Message.of("cohort.report." + key, details).in(locale);
  }

  public String title() {
    return text("title");
  }

  public String level() {
    return Decimals.percent(findings.plan().level());
  }

  private String ratio() {
    return findings.plan().model().ratio().in(locale);
  }

  public String all() {
    return text("all");
  }

  /** What sets a part apart: its group and its time. */
  private String titleOf(StudyFindings.Part part) {
    return part.at().isEmpty() ? groupOf(part) : within(part, text("at", part.at().getAsDouble()));
  }

  /** A title with its group before it. */
  private String within(StudyFindings.Part part, String title) {
    return part.group().isPresent() ? groupOf(part) + ": " + title : title;
  }

  /** A column's name keeps its own letter case. */
  String headingOf(StudyFindings.Part part) {
    String title = titleOf(part);
    return part.group().isPresent() || title.isEmpty()
        ? title
        : title.substring(0, 1).toUpperCase(locale) + title.substring(1);
  }

  public String method() {
    return Message.joined(locale.getLanguage().equals("zh") ? "" : " ", findings.method())
        .in(locale);
  }

  /** The table of each part, and then those of any interactions. */
  public List<Block> results() {
    return Stream.concat(
            findings.parts().stream().map(this::fractions),
            fits()
                .flatMap(part -> part.interactions().stream().map(pair -> interaction(part, pair))))
        .toList();
  }

  /** One part for each model that was fitted: the times of a group share theirs. */
  private Stream<StudyFindings.Part> fits() {
    return findings.parts().stream().filter(part -> part.at().equals(findings.parts().get(0).at()));
  }

  private String groupOf(StudyFindings.Part part) {
    return part.group()
        .map(group -> findings.plan().get(StudyOptions.BY) + " = " + group)
        .orElse("");
  }

  private Block fractions(StudyFindings.Part part) {
    Block block =
        Block.of(
            headingOf(part),
            text("headers", ratio(), level()),
            Format.LABEL,
            Format.LABEL,
            Format.PERCENT,
            Format.TEXT,
            Format.TEXT,
            Format.PERCENT,
            Format.PERCENT,
            Format.LIMIT,
            Format.LIMIT,
            Format.PERCENT);
    for (StudyFindings.Factor factor : part.factors()) {
      block
          .add(true)
          .text(factor.name(), "", "", "", "")
          .number(factor.crudePaf())
          .interval(factor.parp())
          .number(factor.share());
      for (int i = factor.isMeasured() ? 1 : 0; i < factor.levels().size(); i++) {
        StudyFindings.Level level = factor.levels().get(i);
        String label =
            !level.label().isEmpty()
                ? level.label()
                : text(Double.isNaN(level.adjusted().estimate()) ? "spline" : "unit");
        block
            .add(false)
            .text("", label)
            .number(level.prevalence())
            .text(
                i == 0 ? text("reference") : shown(level.crude()),
                i == 0 ? text("reference") : shown(level.adjusted()));
      }
    }
    block.add(true).text(all(), "", "", "", "", "").interval(part.all());
    return block;
  }

  /** With more digits where two would hide the ratio's distance from 0 or from 1. */
  private String shown(Interval interval) {
    if (Double.isNaN(interval.estimate() + interval.lower() + interval.upper())) {
      return Double.isNaN(interval.estimate()) ? "" : Decimals.fixed(interval.estimate(), 2);
    }
    int digits =
        (interval.lower() > 0 && interval.lower() < 0.01)
                || interval.upper() - interval.lower() < 0.1
            ? 4
            : 2;
    return EstimateFormat.withLimits(
        interval.estimate(),
        interval.lower(),
        interval.upper(),
        locale,
        value -> Decimals.fixed(value, digits));
  }

  private Block interaction(StudyFindings.Part part, StudyFindings.Interaction pair) {
    Block block =
        Block.of(
            within(part, text(pair.turned() ? "interaction.turned" : "interaction", pair.name())),
            text("interaction.headers", level()),
            Format.LABEL,
            Format.LABEL,
            Format.LABEL,
            Format.TEXT);
    for (int k = 0; k < 4; k++) {
      block
          .add(false)
          .text(
              ratio() + ": " + pair.cells().get(k),
              "",
              "",
              k == 0 ? text("reference") : shown(pair.ratios().get(k - 1)));
    }
    List<Interval> measures =
        List.of(pair.ratioOfRatios(), pair.reri(), pair.proportion(), pair.synergy());
    for (int k = 0; k < 4; k++) {
      block
          .add(k == 1)
          .text(text("interaction.measures").split("\\|", -1)[k], "", "", shown(measures.get(k)));
    }
    return block;
  }

  public List<Block> coefficients() {
    return fits().map(this::coefficientsOf).toList();
  }

  private Block coefficientsOf(StudyFindings.Part part) {
    Block block =
        Block.of(
            groupOf(part),
            text("modelHeaders", ratio(), level()),
            Format.LABEL,
            Format.LABEL,
            Format.FINE,
            Format.FINE,
            Format.FINE,
            Format.LIMIT,
            Format.LIMIT);
    for (StudyFindings.Coefficient one : part.coefficients()) {
      boolean spline =
          one.level().isEmpty()
              && part.coefficients().stream()
                      .filter(other -> other.column().equals(one.column()))
                      .count()
                  > 1;
      block
          .add(false)
          .text(
              one.column(), one.level().isEmpty() ? text(spline ? "spline" : "unit") : one.level())
          .number(one.estimate(), one.standardError())
          .interval(spline ? new Interval(Double.NaN, Double.NaN, Double.NaN) : one.ratio());
    }
    return block;
  }

  /** A paper's Table 1, by outcome, and the flow of exclusions. */
  public List<Block> baseline() {
    AccountView view = new AccountView(findings.account().whole(), locale);
    List<StudyAccount.Arm> arms = findings.account().byOutcome().get();
    List<String> headings =
        arms.isEmpty()
            ? List.of(text("table1.rows"))
            : List.of(
                text("table1.all", arms.get(0).people() + arms.get(1).people()),
                text("table1.events", arms.get(0).people()),
                text("table1.others", arms.get(1).people()));
    return List.of(
        view.columns(
            text("table1"), headings, arms.stream().map(StudyAccount.Arm::columns).toList()),
        view.flow());
  }

  public List<Block> counts() {
    return fits().map(this::countsOf).toList();
  }

  private Block countsOf(StudyFindings.Part part) {
    Block block =
        Block.of(
            groupOf(part),
            text("countsHeaders"),
            Format.LABEL,
            Format.LABEL,
            Format.COUNT,
            Format.COUNT);
    StudyFindings.Sample sample = part.sample();
    block.add(true).text(text("used"), "").number(sample.people(), sample.events());
    for (StudyFindings.Factor factor : part.factors()) {
      for (StudyFindings.Level level :
          factor.isMeasured() ? List.<StudyFindings.Level>of() : factor.levels()) {
        block
            .add(false)
            .text(level.equals(factor.levels().get(0)) ? factor.name() : "", level.label())
            .number(level.people(), level.events());
      }
    }
    if (findings.plan().model().hasTime()) {
      block.add(false).text(text("time"), "").number(sample.time());
    }
    block.add(false).text(text("dropped"), "").number(sample.dropped());
    sample
        .missing()
        .forEach(
            (column, count) -> block.add(false).text(text("missing", column), "").number(count));
    return block;
  }

  /** The plots, sorted, and the dose-response curves. */
  public List<Plot> figures() {
    List<Plot> figures = new ArrayList<>();
    plots().forEach(plot -> figures.add(plot.kind() == Plot.Kind.FOREST ? plot.sorted(1) : plot));
    for (StudyFindings.Curve curve : findings.curves()) {
      List<Plot.Point> points = new ArrayList<>();
      curve
          .ratios()
          .forEach(
              (dose, ratio) -> points.add(new Plot.Point(Decimals.rounded(dose), dose, ratio)));
      String group =
          curve
              .group()
              .map(name -> findings.plan().get(StudyOptions.BY) + " = " + name + ": ")
              .orElse("");
      if (points.stream()
          .allMatch(
              point -> point.interval().lower() > 0 && Double.isFinite(point.interval().upper()))) {
        figures.add(
            new Plot(
                Plot.Kind.RATIO_CURVE,
                group
                    + text(
                        "dose",
                        ratio(),
                        curve.name(),
                        Decimals.rounded(curve.reference()),
                        level()),
                curve.name(),
                ratio(),
                false,
                points));
      }
    }
    return figures;
  }

  /** A forest plot of each group, at its last time; and with several times, its curve. */
  public List<Plot> plots() {
    List<Plot> plots = new ArrayList<>();
    OptionalDouble last = findings.parts().get(findings.parts().size() - 1).at();
    for (StudyFindings.Part part : findings.parts()) {
      if (part.at().equals(last)) {
        if (findings.hasSeveralTimes()) {
          plots.add(
              new Plot(
                  Plot.Kind.CURVE,
                  within(part, text("curve", level())),
                  findings.plan().get(StudyOptions.TIME),
                  text("axis"),
                  true,
                  findings.parts().stream()
                      .filter(other -> other.group().equals(part.group()))
                      .map(
                          other ->
                              new Plot.Point(
                                  Decimals.shortest(other.at().orElseThrow()),
                                  other.at().orElseThrow(),
                                  other.all()))
                      .toList()));
        }
        plots.add(
            Plot.forest(
                text("chart", level())
                    + (titleOf(part).isEmpty() ? "" : " (" + titleOf(part) + ")"),
                text("axis"),
                Stream.concat(
                        part.factors().stream()
                            .map(factor -> Plot.Point.of(factor.name(), factor.parp())),
                        Stream.of(Plot.Point.of(all(), part.all())))
                    .toList()));
      }
    }
    return plots;
  }
}
