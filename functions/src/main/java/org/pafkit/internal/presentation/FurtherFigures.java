package org.pafkit.internal.presentation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.pafkit.Interval;
import org.pafkit.internal.presentation.Block.Format;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.result.Measure;
import org.pafkit.internal.study.result.StudyFindings;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.EstimateFormat;
import org.pafkit.internal.text.Message;

/** A study's main result as a sentence, and its other figures as small tables. */
public record FurtherFigures(StudyFindings findings, Locale locale) {
  private String text(String key, Object... details) {
    return Message.of("cohort.further." + key, details).in(locale);
  }

  private StudyView view() {
    return new StudyView(findings, locale);
  }

  /** One for each subgroup and time. */
  public List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    for (StudyFindings.Part part : findings.parts()) {
      List<String> names = part.factors().stream().map(StudyFindings.Factor::name).toList();
      Interval all = part.all();
      Interval cases = part.effects().get(Measure.ATTRIBUTABLE);
      String title = view().headingOf(part);
      sentences.add(
          (title.isEmpty() ? "" : title + ": ")
              + text(
                  all.estimate() < 0 ? "sentence.protects" : "sentence",
                  Message.listed(names),
                  findings.plan().get(StudyOptions.OUTCOME),
                  Decimals.percent(all.estimate(), 1),
                  view().level(),
                  Decimals.percent(all.lower(), 1),
                  Decimals.percent(all.upper(), 1),
                  Decimals.fixed(Math.abs(cases.estimate()), 0)));
    }
    return sentences;
  }

  /** The tables of --change and --cause. */
  public List<Block> asked() {
    List<Block> blocks = new ArrayList<>();
    for (StudyFindings.Part part : findings.parts()) {
      add(blocks, part, "change", List.of(Measure.PIF));
      add(blocks, part, "cause", List.of(Measure.TOTAL_PARP, Measure.PATHWAY_PARP));
    }
    return blocks;
  }

  /** The absolute risks and cases, the strength of the evidence, and the checks. */
  public List<Block> others() {
    List<Block> blocks = new ArrayList<>();
    for (StudyFindings.Part part : findings.parts()) {
      add(
          blocks,
          part,
          findings.plan().model().takesCounts() ? "rates" : "risks",
          List.of(
              Measure.RISK, Measure.RISK_AFTER, Measure.RISK_DIFFERENCE, Measure.IMPACT_NUMBER));
      add(blocks, part, "cases", List.of(Measure.ATTRIBUTABLE, Measure.SHARE));
      blocks.add(evidence(part));
    }
    Block checks = Block.of(text("checks"), text("checks.headers"), Format.LABEL, Format.LABEL);
    findings
        .checks()
        .forEach(
            check ->
                checks
                    .add(false)
                    .text(check.name().in(locale), text(check.passed() ? "passed" : "warned")));
    blocks.add(checks);
    return blocks;
  }

  private String titled(StudyFindings.Part part, String key) {
    String own = view().headingOf(part);
    return text(key, view().level()) + (own.isEmpty() ? "" : " (" + own + ")");
  }

  private void add(
      List<Block> blocks, StudyFindings.Part part, String key, List<Measure> measures) {
    List<Format> formats = new ArrayList<>(List.of(Format.LABEL));
    formats.addAll(Collections.nCopies(measures.size(), Format.TEXT));
    Block block =
        Block.of(titled(part, key), text(key + ".headers"), formats.toArray(Format[]::new));
    for (int k = 0; k <= part.factors().size(); k++) {
      boolean all = k == part.factors().size();
      StudyFindings.Effects effects = all ? part.effects() : part.factors().get(k).effects();
      if (effects.measures().containsKey(measures.get(0)) && !(all && k == 1)) {
        Block.Row row = block.add(false).text(all ? view().all() : part.factors().get(k).name());
        measures.forEach(measure -> row.text(shown(measure, effects.get(measure))));
      }
    }
    if (!block.lines().isEmpty()) {
      blocks.add(block);
    }
  }

  private String shown(Measure measure, Interval figure) {
    boolean rate =
        findings.plan().model().takesCounts()
            && List.of(Measure.RISK, Measure.RISK_AFTER, Measure.RISK_DIFFERENCE).contains(measure);
    // Enough decimals to tell the limits apart.
    double width = (rate ? 1000 : 100) * (figure.upper() - figure.lower());
    int decimals = width < 0.05 ? 3 : width < 0.5 ? 2 : 1;
    DoubleFunction<String> number =
        value ->
            Double.isInfinite(value)
                ? text("unbounded")
                : measure == Measure.ATTRIBUTABLE || measure == Measure.IMPACT_NUMBER
                    ? Decimals.fixed(value, Math.abs(figure.estimate()) < 10 ? 1 : 0)
                    : rate
                        ? Decimals.fixed(1000 * value, decimals)
                        : Decimals.percent(value, decimals);
    return Double.isNaN(figure.estimate())
        ? ""
        : Double.isNaN(figure.lower())
            ? number.apply(figure.estimate())
            : EstimateFormat.withLimits(
                figure.estimate(), figure.lower(), figure.upper(), locale, number);
  }

  private Block evidence(StudyFindings.Part part) {
    Block block =
        Block.of(
            titled(part, "evidence"),
            text("evidence.headers"),
            Format.LABEL,
            Format.TEXT,
            Format.TEXT,
            Format.TEXT,
            Format.TEXT);
    for (StudyFindings.Factor factor : part.factors()) {
      for (int i = 1; i < factor.levels().size(); i++) {
        StudyFindings.Level level = factor.levels().get(i);
        block
            .add(false)
            .text(
                factor.name() + (factor.isMeasured() ? "" : " = " + level.label()),
                p(level.p()),
                i == 1 ? p(factor.effects().p()) : "",
                eValue(level.eValue()),
                eValue(level.eValueOfLimit()));
      }
    }
    return block;
  }

  private static String p(double value) {
    return Double.isNaN(value) ? "" : value < 0.001 ? "< 0.001" : Decimals.fixed(value, 3);
  }

  private static String eValue(double value) {
    return Double.isNaN(value) ? "" : Decimals.fixed(value, 2);
  }
}
