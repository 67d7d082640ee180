package org.pafkit.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pafkit.internal.burden.BurdenAnalysis;
import org.pafkit.internal.burden.options.BurdenOptions;
import org.pafkit.internal.io.BadInput;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.reader.TableReader;
import org.pafkit.internal.report.BurdenReport;
import org.pafkit.internal.table.read.TableSource;
import org.pafkit.internal.text.Vocabulary;

final class BurdenCommand implements Command {
  private static final Flag EXPOSURES =
      Flag.of(
          "--exposures",
          "FILE",
          "The exposures, if FILE holds only the burden. Or give one workbook with the sheets"
              + " Cases, Exposures and Risks.");
  private static final Flag RISKS =
      Flag.of("--risks", "FILE", "The relative risks, to go with --exposures.");

  @Override
  public Usage usage() {
    List<Flag> flags = new ArrayList<>(List.of(EXPOSURES, RISKS));
    flags.addAll(TableJob.flags(BurdenOptions.ALL));
    return new Usage(
        "burden",
        "The burden of many risk factors, from tables of exposures, risks and deaths.",
        "samples/burden.csv -o report.xlsx",
        flags);
  }

  @Override
  public int run(Call call) throws IOException {
    Choices choices = call.choices(BurdenOptions.ALL);
    TableJob job = new TableJob(call);
    List<TableSource> sources = sources(call, job);
    job.run(
        (source, progress) ->
            new BurdenReport(
                BurdenAnalysis.of(
                    sources.isEmpty() ? List.of(source) : sources, choices, progress)));
    return 0;
  }

  /** The three tables, or none if there is one long one. */
  private static List<TableSource> sources(Call call, TableJob job) throws IOException {
    Path cases = job.file();
    Path exposures = call.has(EXPOSURES) ? call.path(EXPOSURES) : cases;
    Path risks = call.has(RISKS) ? call.path(RISKS) : cases;
    boolean asked = call.has(EXPOSURES) || call.has(RISKS);
    Optional<String> ofExposures =
        TableReader.sheetLike(exposures, Vocabulary.of("sheet.exposures"));
    Optional<String> ofRisks = TableReader.sheetLike(risks, Vocabulary.of("sheet.risks"));
    boolean all =
        (call.has(EXPOSURES) || ofExposures.isPresent())
            && (call.has(RISKS) || ofRisks.isPresent());
    if (asked && !all) {
      throw BadInput.of("--exposures and --risks go together. Give both.");
    }
    Optional<String> ofCases =
        all ? TableReader.sheetLike(cases, Vocabulary.of("sheet.cases")) : Optional.empty();
    return asked || (ofCases.isPresent() && job.sheet().isEmpty())
        ? List.of(
            job.source(cases, job.sheet().or(() -> ofCases)),
            job.source(exposures, ofExposures),
            job.source(risks, ofRisks))
        : List.of();
  }
}
