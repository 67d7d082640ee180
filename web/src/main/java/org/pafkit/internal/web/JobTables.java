package org.pafkit.internal.web;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pafkit.internal.jobs.Inspection;
import org.pafkit.internal.jobs.Job;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.table.read.RememberedTable;
import org.pafkit.internal.table.read.TableSource;

/** The tables of one job, which are kept as read from one request to the next. */
final class JobTables {
  final Job job;
  final String sheet;

  /** By what they hold: table or cases, exposures, risks, standard and life-table. */
  final Map<String, Upload> uploads;

  private final List<TableSource> sources = new ArrayList<>();
  private final Map<String, List<Inspection>> inspections = new HashMap<>();

  /**
   * Finds them among some files.
   *
   * @param sheet of the first; empty to have it found
   */
  JobTables(Job job, Map<String, Upload> uploads, String sheet) {
    this.job = job;
    this.uploads = uploads;
    this.sheet = sheet;
    Upload first = uploads.get(job == Job.BURDEN ? "cases" : "table");
    if (first == null) {
      throw JobView.refusal("three");
    }
    boolean apart =
        job == Job.BURDEN
            && (uploads.containsKey("risks")
                || uploads.containsKey("exposures")
                || (sheet.isEmpty()
                    && first.sheetLike("cases").isPresent()
                    && first.sheetLike("risks").isPresent()));
    sources.add(
        new RememberedTable(
            !sheet.isEmpty()
                ? first.sheet(sheet)
                : apart ? first.sheetLike("cases").orElse(first) : first));
    if (apart) {
      other("exposures", first).ifPresent(sources::add);
      sources.add(other("risks", first).orElseThrow(() -> JobView.refusal("three")));
    }
  }

  private Optional<Upload> other(String kind, Upload first) {
    return Optional.ofNullable(uploads.get(kind))
        .map(own -> own.sheetLike(kind).orElse(own))
        .or(() -> first.sheetLike(kind));
  }

  List<TableSource> sources() {
    return sources;
  }

  /** The user's own standard population or life table. */
  TableSource named(String name) {
    return uploads.values().stream()
        .filter(upload -> upload.name().equals(name))
        .findFirst()
        .orElseThrow(() -> JobView.refusal("unnamed"));
  }

  /** The account of each table. The options for reading are applied to the first. */
  List<Inspection> inspected(Choices reading) {
    List<Inspection> found = inspections.get(reading.words());
    if (found == null) {
      found =
          IntStream.range(0, sources.size())
              .mapToObj(
                  i ->
                      Inspection.of(
                          sources.get(i), i == 0 ? reading : Choices.among(List.of()), stage -> {}))
              .toList();
      inspections.keySet().removeIf(words -> !words.isEmpty());
      inspections.put(reading.words(), found);
    }
    return found;
  }
}
