package org.pafkit.internal.addin;

import static org.pafkit.internal.text.FormulaText.literal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pafkit.Estimate;
import org.pafkit.internal.burden.options.BurdenOptions;
import org.pafkit.internal.jobs.Job;
import org.pafkit.internal.jobs.PaperTable;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.presentation.SheetLayout;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Decimals;

/** The formulas that give what was chosen in a dialog. */
record JobFormulas(Job job, List<Area> tables, Table table, Choices choices) {
  /** Excel takes no longer text in a formula, and Calc little more. */
  private static final int LONGEST_TEXT = 200;

  JobFormulas {
    if (job == Job.PAPER) {
      PaperTable.refuseLevels(table, choices);
    }
  }

  /** A paper's table has no layout but its own. */
  String of(SheetLayout layout) {
    String show = " --show sheet --room " + layout;
    String data = tables.get(0).reference();
    return switch (job) {
      case PAPER -> "PAFKIT.PAF_TABLE(" + paperArguments() + ")";
      case STUDY ->
          "PAFKIT.PARP_FIT("
              + String.join(
                  ";",
                  data,
                  literal(choices.required(StudyOptions.MODEL)),
                  literal(choices.required(StudyOptions.OUTCOME)),
                  literal(choices.text(StudyOptions.TIME).orElse("")),
                  "\"\"",
                  "",
                  "",
                  text(
                      choices.words(StudyOptions.MODEL, StudyOptions.OUTCOME, StudyOptions.TIME)
                          + show))
              + ")";
      case BURDEN ->
          "PAFKIT.BURDEN("
              + data
              + ";"
              + text(choices.words() + show)
              + (tables.size() == 2 ? ";" : "")
              + tables.stream()
                  .skip(1)
                  .map(other -> ";" + other.reference())
                  .collect(Collectors.joining())
              + ")";
    };
  }

  private static String text(String words) {
    String text = words.strip();
    return IntStream.iterate(0, from -> from < text.length(), from -> from + LONGEST_TEXT)
        .mapToObj(
            from -> literal(text.substring(from, Math.min(text.length(), from + LONGEST_TEXT))))
        .collect(Collectors.joining("&"));
  }

  private String column(Option option) {
    int first = table.sourceRow(0) - 1;
    return tables
        .get(0)
        .part(
            first,
            table.require(choices.required(option)).place(),
            table.sourceRow(table.rows() - 1) - first,
            1)
        .reference();
  }

  String paperArguments() {
    String shares = column(PaperTable.PREVALENCES);
    String rrs = column(PaperTable.RRS);
    if (choices.has(PaperTable.LOWERS)) {
      rrs =
          "IF(%2$s&%3$s=\"\";%1$s&\"\";%1$s&\" (\"&%2$s&\" to \"&%3$s&\")\")"
              .formatted(rrs, column(PaperTable.LOWERS), column(PaperTable.UPPERS));
    } else if (choices.has(PaperTable.INTERVALS)) {
      rrs =
          "IF(%2$s=\"\";%1$s&\"\";%1$s&\" (\"&SUBSTITUTE(SUBSTITUTE(%2$s;\"(\";\"\");\")\";\"\")&\")\")"
              .formatted(rrs, column(PaperTable.INTERVALS));
    }
    return String.join(
        ";",
        column(PaperTable.FACTORS),
        choices.has(BurdenOptions.PERCENT)
            ? "IF(ISNUMBER(%s);%1$s/100;%1$s&\"\")".formatted(shares)
            : shares,
        rrs,
        choices.has(PaperTable.SAMPLE_SIZES) ? column(PaperTable.SAMPLE_SIZES) : "",
        Decimals.shortest(choices.number(StudyOptions.LEVEL, Estimate.USUAL_LEVEL)));
  }
}
