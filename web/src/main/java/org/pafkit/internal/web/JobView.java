package org.pafkit.internal.web;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pafkit.RefusedException;
import org.pafkit.internal.burden.options.BurdenOptions;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.drawing.PlotDrawing;
import org.pafkit.internal.drawing.SvgWriter;
import org.pafkit.internal.files.Csv;
import org.pafkit.internal.jobs.Job;
import org.pafkit.internal.jobs.Preview;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.presentation.Block;
import org.pafkit.internal.presentation.Shown;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.TableOptions;
import org.pafkit.internal.text.Bundle;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Shell;

/** The tables of one job, and its form and its result as JSON. */
final class JobView {
  static final Bundle TEXTS = new Bundle("org.pafkit.web");
  private static final int FIRST_ROWS = 5;
  private static final int MOST_COLUMNS = 30;

  private final Job job;
  private final Locale locale;
  private final List<Upload> uploads;
  private final List<Upload> tables = new ArrayList<>();
  private final String sheet;

  /**
   * Starts on some tables.
   *
   * @param sheet of the first; empty to have it found
   */
  JobView(Job job, Locale locale, List<Upload> uploads, String sheet) {
    this.job = job;
    this.locale = locale;
    this.uploads = uploads;
    this.sheet = sheet;
    Upload first = uploads.get(0);
    List<String> kinds = List.of("cases", "exposures", "risks");
    boolean three =
        job == Job.BURDEN
            && (uploads.size() > 1
                || (sheet.isEmpty()
                    && kinds.stream().allMatch(kind -> first.sheetLike(kind).isPresent())));
    for (int i = 0; i < (three ? 3 : 1); i++) {
      Upload upload = uploads.get(Math.min(i, uploads.size() - 1));
      tables.add(
          i == 0 && !sheet.isEmpty()
              ? upload.sheet(sheet)
              : three ? upload.sheetLike(kinds.get(i)).orElse(upload) : upload);
    }
  }

  static RefusedException refusal(String key) {
    return new RefusedException(Message.from(TEXTS, key));
  }

  /** The answer, or a refusal with the option that it is about, if that can be told. */
  static Json answer(Locale locale, List<Option> options, Choices choices, Supplier<Json> work) {
    try {
      return work.get();
    } catch (RefusedException e) {

      return Json.EMPTY
          .with("refusal", Option.forForm(e.reason().in(locale), options, locale))
          .with("option", choices.behind(e.reason()).map(Option::name).orElse(""));
    }
  }

  Json form() {
    Upload first = tables.get(0);
    Preview preview =
        Preview.of(
            first.sheets().size() > 1 && job == Job.BURDEN
                ? first.sheetLike("cases").orElse(first)
                : first);
    Choices guess = job.guess(preview);
    List<Column> columns = preview.table().columns().stream().limit(MOST_COLUMNS).toList();
    return Json.EMPTY
        .with("count", TEXTS.get(locale, "rows", "" + preview.table().rows()))
        .with("headers", Json.texts(columns.stream().map(Column::header).toList()))
        .with(
            "rows",
            Json.list(
                IntStream.range(0, Math.min(FIRST_ROWS, preview.table().rows())).boxed().toList(),
                row -> Json.list(columns, column -> Json.of(column.written(row)))))
        .with(
            "columns",
            Json.list(
                preview.columns(),
                name ->
                    Json.EMPTY
                        .with("name", name)
                        .with("levels", Json.texts(preview.levelsOf(name)))))
        .with(
            "fields",
            Json.list(
                job.options().stream()
                    .filter(
                        option ->
                            !option.equals(BurdenOptions.THREADS)
                                && !option.equals(TableOptions.STRUCK))
                    .toList(),
                option ->
                    Json.EMPTY
                        .with("name", option.name())
                        .with("label", option.label(locale))
                        .with("help", option.help(locale))
                        .with("kind", Words.of(option.kind()))
                        .with("example", option.value())
                        .with("words", Json.texts(option.words()))
                        .with("models", Json.texts(option.models()))
                        .with("repeated", Json.of(option.repeated()))
                        .with("main", Json.of(job.isMain(option)))
                        .with("guess", Json.texts(guess.all(option)))));
  }

  /** The choices of a form, given as names and values in turn. */
  static Choices choices(Job job, List<String> pairs) {
    Choices choices = Choices.among(job.options());
    for (int i = 0; i < pairs.size(); i += 2) {
      String name = pairs.get(i);
      Option option =
          job.options().stream().filter(one -> one.name().equals(name)).findFirst().orElseThrow();
      for (String value :
          option.kind().isListed() || option.kind() == Option.Kind.SWITCH
              ? List.of(pairs.get(i + 1))
              : option.typed(pairs.get(i + 1))) {
        choices = choices.with(option, value);
      }
    }
    return choices;
  }

  Json result(Choices choices, Consumer<String> progress) {
    Shown shown =
        job.run(List.copyOf(tables), choices, locale, stage -> progress.accept(stage.in(locale)));
    return Json.EMPTY
        .with("title", shown.title())
        .with(
            "blocks",
            Json.list(
                Stream.concat(shown.blocks().stream(), shown.further().tables().stream()).toList(),
                JobView::block))
        .with("method", shown.method())
        .with(
            "notes",
            Json.texts(
                shown.notes().stream()
                    .map(note -> Option.forForm(note, job.options(), locale))
                    .toList()))
        .with(
            "figures",
            Json.list(
                shown.plots().stream().limit(PlotDrawing.MOST).toList(),
                plot ->
                    Json.EMPTY
                        .with("title", plot.title())
                        .with("svg", SvgWriter.text(PlotDrawing.of(plot)))))
        .with("csv", delimited(shown.further().data(), ','))
        .with("cells", delimited(shown.cells(Shown.View.REPORT), '\t').stripTrailing())
        .with("command", command(choices));
  }

  private static Json block(Block block) {
    List<Integer> columns = IntStream.range(0, block.headers().size()).boxed().toList();
    return Json.EMPTY
        .with("title", block.title())
        .with("headers", Json.texts(block.headers()))
        .with(
            "labels",
            Json.of((double) block.formats().stream().filter(Block.Format.LABEL::equals).count()))
        .with(
            "lines",
            Json.list(
                block.lines(),
                line ->
                    Json.EMPTY
                        .with("strong", Json.of(line.strong()))
                        .with(
                            "cells",
                            Json.list(columns, column -> Json.of(block.shown(line, column))))));
  }

  private static String delimited(Grid cells, char separator) {
    return Upload.unchecked(
        () -> {
          StringWriter text = new StringWriter();
          Csv.write(cells, separator, text);
          return text.toString();
        });
  }

  /** A paper's table has none: in Calc it is PAF_TABLE. */
  private String command(Choices choices) {
    List<String> words =
        new ArrayList<>(List.of(job == Job.STUDY ? "pafkit cohort" : "pafkit burden"));
    for (int i = 0; i < uploads.size(); i++) {
      words.add(
          List.of("", "--exposures ", "--risks ").get(i) + Shell.quoted(uploads.get(i).name()));
    }
    words.add(((sheet.isEmpty() ? "" : "--sheet " + Shell.quoted(sheet) + " ") + choices.words()));
    return job == Job.PAPER ? "" : String.join(" ", words).strip();
  }
}
