package org.pafkit.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pafkit.internal.burden.BurdenAnalysis;
import org.pafkit.internal.burden.options.BurdenOptions;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.io.BadInput;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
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
      Flag.of(
          "--risks",
          "FILE",
          "The relative risks, to go with --exposures; or fractions that need none.");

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
  public List<Option> saved() {
    return BurdenOptions.ALL;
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
                    sources.isEmpty() ? List.of(source) : sources,
                    choices,
                    name -> job.source(existing(name), Optional.empty()),
                    progress)));
    return 0;
  }

  /** A name that is no file may be a slip in that of a built-in table. */
  private static Path existing(String name) {
    Path file = Call.path(name);
    if (!Files.exists(file)) {
      throw Check.refusal("burden.yardstick.file");
    }
    return file;
  }

  /** The two or three tables, or none if there is one long one. */
  private static List<TableSource> sources(Call call, TableJob job) throws IOException {
    Path cases = job.file();
    Path exposures = call.has(EXPOSURES) ? call.path(EXPOSURES) : cases;
    Path risks = call.has(RISKS) ? call.path(RISKS) : cases;
    boolean asked = call.has(EXPOSURES) || call.has(RISKS);
    Optional<String> ofExposures =
        TableReader.sheetLike(exposures, Vocabulary.of("sheet.exposures"));
    Optional<String> ofRisks = TableReader.sheetLike(risks, Vocabulary.of("sheet.risks"));
    boolean hasRisks = call.has(RISKS) || ofRisks.isPresent();
    if (asked && !hasRisks) {
      throw BadInput.of("--exposures needs --risks. Give both.");
    }
    Optional<String> ofCases =
        hasRisks ? TableReader.sheetLike(cases, Vocabulary.of("sheet.cases")) : Optional.empty();
    List<TableSource> sources = new ArrayList<>();
    if (asked || (ofCases.isPresent() && job.sheet().isEmpty())) {
      sources.add(job.source(cases, job.sheet().or(() -> ofCases)));
      if (call.has(EXPOSURES) || ofExposures.isPresent()) {
        sources.add(job.source(exposures, ofExposures));
      }
      sources.add(job.source(risks, ofRisks));
    }
    return sources;
  }
}
