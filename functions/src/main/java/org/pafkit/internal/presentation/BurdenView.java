package org.pafkit.internal.presentation;

import static org.pafkit.internal.burden.model.Assessment.Slot.ALL;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pafkit.Interval;
import org.pafkit.internal.burden.model.Assessment;
import org.pafkit.internal.burden.model.Assessment.Slot;
import org.pafkit.internal.burden.options.BurdenSettings;
import org.pafkit.internal.burden.result.Burden;
import org.pafkit.internal.burden.result.BurdenFindings;
import org.pafkit.internal.presentation.Block.Format;
import org.pafkit.internal.text.EstimateParser;
import org.pafkit.internal.text.Message;

/** An assessment as tables and plots for reading, in one language. */
public record BurdenView(BurdenFindings assessed, Locale locale) {
  public static final double RATE = 100_000;
  private static final Slot WHOLE = new Slot(ALL, ALL, ALL);

  private String text(String key, Object... arguments) {
    return Message.of("burden.view." + key, arguments).in(locale);
  }

  public String title() {
    return text("title");
  }

  /** The factors ranked over all groups: for all diseases and for each, or for each part. */
  public List<Block> results() {
    if (assessed.by().isPresent()) {
      Block block = block(assessed.by().get());
      assessed.parts().forEach(part -> add(block, part.label(), part.burden(), ALL));
      return List.of(block);
    }
    Burden burden = assessed.parts().get(0).burden();
    Block block = block(text("disease"));
    List<String> diseases = burden.assessment().diseases();
    for (int disease = diseases.size() > 1 ? ALL : 0; disease < diseases.size(); disease++) {
      add(block, disease == ALL ? text("all") : diseases.get(disease), burden, disease);
    }
    return List.of(block);
  }

  private boolean any(Predicate<Burden> test) {
    return assessed.parts().stream().map(BurdenFindings.Part::burden).anyMatch(test);
  }

  private Block block(String first) {
    Format count = any(burden -> burden.row(WHOLE).cases() < 1000) ? Format.AMOUNT : Format.COUNT;
    List<String> headers = new ArrayList<>(List.of(first));
    headers.addAll(List.of(text("headers").split("\\|", -1)));
    List<Format> formats =
        new ArrayList<>(
            List.of(
                Format.LABEL,
                Format.LABEL,
                count,
                Format.PERCENT,
                Format.LIMIT,
                Format.LIMIT,
                count,
                Format.LIMIT,
                Format.LIMIT,
                count));
    if (any(burden -> burden.assessment().scenario())) {
      headers.add(text("avoidable"));
      formats.add(count);
    }
    if (any(Burden::hasPopulation)) {
      headers.add(text("rate"));
      formats.add(Format.AMOUNT);
    }
    return new Block("", headers, formats, new ArrayList<>());
  }

  private void add(Block block, String label, Burden burden, int disease) {
    List<Burden.Row> rows = new ArrayList<>(List.of(burden.row(new Slot(ALL, disease, ALL))));
    rows.addAll(burden.ranked(disease));
    boolean scenario = any(one -> one.assessment().scenario());
    for (Burden.Row row : rows) {
      boolean all = row.slot().factor() == ALL;
      Block.Row line =
          block
              .add(all)
              .text(all ? label : "", burden.labels(row.slot(), text("all")).get(2))
              .number(all ? row.cases() : Double.NaN, row.paf(), row.lower(), row.upper())
              .interval(attributable(row))
              .number(row.share());
      if (scenario) {
        line.number(row.avoidable());
      }
      if (burden.hasPopulation()) {
        line.number(RATE * row.attributable() / burden.population(ALL));
      }
    }
  }

  private static Interval attributable(Burden.Row row) {
    return new Interval(row.attributable(), row.lower() * row.cases(), row.upper() * row.cases());
  }

  /** The trend or the comparison of the parts, or else the factors' fractions. */
  public List<Plot> plots() {
    List<BurdenFindings.Part> parts = assessed.parts();
    if (assessed.by().isEmpty()) {
      Burden burden = parts.get(0).burden();
      return List.of(
          Plot.forest(
              text("chart"),
              "PAF",
              Stream.concat(burden.ranked(ALL).stream().limit(25), Stream.of(burden.row(WHOLE)))
                  .filter(row -> Double.isFinite(row.paf()))
                  .map(
                      row ->
                          Plot.Point.of(
                              burden.labels(row.slot(), text("all")).get(2), fraction(row)))
                  .toList()));
    }
    return List.of(
        trend("trend.cases", false, BurdenView::attributable),
        trend("trend.paf", true, BurdenView::fraction));
  }

  private static Interval fraction(Burden.Row row) {
    return new Interval(Double.isNaN(row.paf()) ? 0 : row.paf(), row.lower(), row.upper());
  }

  private Plot trend(String key, boolean percent, Function<Burden.Row, Interval> value) {
    boolean ordered =
        assessed.parts().size() > 1
            && assessed.parts().stream()
                .allMatch(part -> EstimateParser.number(part.label()).isPresent());
    return new Plot(
        ordered ? Plot.Kind.CURVE : Plot.Kind.FOREST,
        text(key),
        assessed.by().orElse(""),
        percent ? "PAF" : text("attributable"),
        percent,
        assessed.parts().stream()
            .map(
                part ->
                    new Plot.Point(
                        part.label(),
                        EstimateParser.number(part.label()).orElse(0),
                        value.apply(part.burden().row(WHOLE))))
            .toList());
  }

  /** The cases that were used, by disease and by group, in which a doubled total is seen. */
  public List<Block> totals() {
    List<Block> blocks = new ArrayList<>();
    for (boolean byDisease : new boolean[] {true, false}) {
      Map<String, Double> cases = new LinkedHashMap<>();
      for (BurdenFindings.Part part : assessed.parts()) {
        Assessment assessment = part.burden().assessment();
        for (Assessment.Stratum stratum : assessment.strata()) {
          cases.merge(
              ((part.label().isEmpty() || byDisease ? "" : part.label() + " ")
                      + (byDisease
                          ? assessment.diseases().get(stratum.disease())
                          : assessment.groups().get(stratum.group())))
                  .strip(),
              stratum.cases(),
              Double::sum);
        }
      }
      if (!cases.containsKey("")) {
        Block block =
            Block.of(
                text(byDisease ? "byDisease" : "byGroup"),
                text(byDisease ? "disease" : "group") + "||" + text("cases"),
                Format.LABEL,
                Format.LABEL,
                any(burden -> burden.row(WHOLE).cases() < 1000) ? Format.AMOUNT : Format.COUNT);
        cases.forEach((label, sum) -> block.add(false).text(label, "").number(sum));
        block
            .add(true)
            .text(text("all"), "")
            .number(cases.values().stream().mapToDouble(sum -> sum).sum());
        blocks.add(block);
      }
    }
    return blocks;
  }

  public String method() {
    BurdenSettings settings = assessed.settings();
    return text("method") + " " + (settings.draws() == 0 ? text("noLimits") : limits());
  }

  public String limits() {
    BurdenSettings settings = assessed.settings();
    return text("limits", "" + settings.draws(), "" + settings.seed(), settings.correlation());
  }
}
