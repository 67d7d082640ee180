package org.pafkit.internal.report;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.pafkit.Interval;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.cohort.Findings;
import org.pafkit.internal.cohort.Findings.Factor;
import org.pafkit.internal.cohort.Findings.Level;
import org.pafkit.internal.io.TextTable;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.EstimateFormat;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Words;
import org.pafkit.internal.xlsx.Book;

/** The findings of {@code pafkit cohort}. */
public record CohortReport(Findings findings) implements Report {
  @Override
  public Grid cells() {
    return findings.table();
  }

  @Override
  public void print(PrintWriter out) {
    String ratio = Book.text(Locale.ENGLISH, "cohort.ratio." + Words.of(findings.plan().model()));
    String limits = " (" + Decimals.percent(findings.plan().level()) + " CI)";
    TextTable table =
        new TextTable(
            2,
            "Factor",
            "Level",
            "Exposed",
            "Crude " + ratio + limits,
            "Adjusted " + ratio + limits,
            "Crude PAF",
            "Partial PAR" + limits,
            "Share");
    for (Factor factor : findings.factors()) {
      table.add(
          factor.name(),
          factor.levels().get(0).label(),
          percent(factor.levels().get(0).prevalence()),
          "reference",
          "reference",
          percent(factor.crudePaf()),
          shown(factor.parp(), CohortReport::percent),
          percent(factor.share()));
      for (Level level : factor.levels().subList(1, factor.levels().size())) {
        table.add(
            "",
            level.label(),
            percent(level.prevalence()),
            ratio(level.crude()),
            ratio(level.adjusted()),
            "",
            "",
            "");
      }
    }
    table.add("All", "", "", "", "", "", shown(findings.all(), CohortReport::percent), "");
    table.print(out);
  }

  static String ratio(Interval ratio) {
    return shown(ratio, value -> Decimals.fixed(value, ratio.lower() < 0.01 ? 4 : 2));
  }

  private static String percent(double fraction) {
    return Decimals.percent(fraction, 1);
  }

  private static String shown(Interval interval, DoubleFunction<String> number) {
    return EstimateFormat.withLimits(interval, "", number);
  }

  @Override
  public void addTo(Book book) {
    new CohortSheets(book, findings).add();
  }

  @Override
  public List<Message> notes() {
    return findings.notes();
  }
}
