package org.pafkit.internal.web;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pafkit.RefusedException;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.drawing.PlotDrawing;
import org.pafkit.internal.drawing.SvgWriter;
import org.pafkit.internal.files.Csv;
import org.pafkit.internal.form.Remedy;
import org.pafkit.internal.jobs.Job;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.presentation.Block;
import org.pafkit.internal.presentation.Shown;
import org.pafkit.internal.text.Bundle;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Shell;

/** The result of one job as JSON. */
record JobView(JobTables tables, Locale locale) {
  static final Bundle TEXTS = new Bundle("org.pafkit.web");

  static RefusedException refusal(String key) {
    return new RefusedException(Message.from(TEXTS, key));
  }

  /** The answer, or a refusal with the option that it is about, if that can be told. */
  static Json answer(Locale locale, Job job, Choices choices, Supplier<Json> work) {
    try {
      return work.get();
    } catch (RefusedException e) {
      return Json.EMPTY
          .with("refusal", worded(job, e.reason().in(locale), locale))
          .with("option", choices.behind(e.reason()).map(Option::name).orElse(""));
    }
  }

  private static String worded(Job job, String text, Locale locale) {
    String labelled = job.forForm(text, locale);
    for (String flag : List.of("sheet", "encoding")) {
      labelled = labelled.replace("--" + flag, "[" + TEXTS.get(locale, flag) + "]");
    }
    return labelled;
  }

  private String worded(String text) {
    return worded(tables.job, text, locale);
  }

  Json result(Choices choices, Consumer<String> progress) {
    Shown shown =
        tables.job.run(
            tables.sources(),
            tables::named,
            choices,
            locale,
            stage -> progress.accept(stage.in(locale)));
    return Json.EMPTY
        .with("title", shown.title())
        .with("warnings", Json.list(shown.lead().doubts(), this::warning))
        .with("sentences", Json.texts(shown.lead().sentences()))
        .with("tables", Json.list(shown.tables(), JobView::block))
        .with(
            "further",
            Json.list(
                Stream.of(shown.further().tables(), shown.details(), shown.further().annex().get())
                    .flatMap(List::stream)
                    .toList(),
                JobView::block))
        .with("method", worded(shown.method()))
        .with(
            "notes",
            Json.texts(
                shown.notes().stream().skip(shown.lead().warnings()).map(this::worded).toList()))
        .with(
            "figures",
            Json.list(
                shown.further().figures().stream().limit(PlotDrawing.MOST).toList(),
                figure ->
                    Json.EMPTY
                        .with("title", figure.title())
                        .with("svg", SvgWriter.text(PlotDrawing.of(figure, locale)))))
        .with("csv", delimited(shown.further().data(), ','))
        .with("cells", delimited(shown.cells(Shown.View.REPORT), '\t').stripTrailing())
        .with("command", command(choices));
  }

  private Json warning(Note note) {
    return Json.EMPTY
        .with("text", worded(note.text().in(locale)))
        .with(
            "remedies",
            Json.list(
                Remedy.of(note, tables.job.options()),
                remedy ->
                    Json.EMPTY
                        .with("label", remedy.label(locale))
                        .with("value", remedy.choices().words())));
  }

  private static Json block(Block block) {
    List<Integer> columns = IntStream.range(0, block.headers().size()).boxed().toList();
    return Json.EMPTY
        .with("title", block.title())
        .with("headers", Json.texts(block.headers()))
        .with("formats", Json.list(columns, column -> Json.of(Words.of(block.format(column)))))
        .with(
            "lines",
            Json.list(
                block.lines(),
                line ->
                    Json.EMPTY
                        .with("strong", Json.of(line.strong()))
                        .with(
                            "cells",
                            Json.list(columns, column -> Json.of(block.shown(line, column))))
                        .with(
                            "numbers",
                            Json.list(
                                columns,
                                column ->
                                    line.get(column) instanceof Cell.Numeric number
                                        ? Json.of(number.value())
                                        : Json.NULL))));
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
        new ArrayList<>(List.of(tables.job == Job.STUDY ? "pafkit cohort" : "pafkit burden"));
    for (String kind : List.of("table", "cases", "exposures", "risks")) {
      Optional.ofNullable(tables.uploads.get(kind))
          .ifPresent(
              upload ->
                  words.add(
                      (kind.equals("table") || kind.equals("cases") ? "" : "--" + kind + " ")
                          + Shell.quoted(upload.name())));
    }
    words.add(
        (tables.sheet.isEmpty() ? "" : "--sheet " + Shell.quoted(tables.sheet) + " ")
            + choices.words());
    return tables.job == Job.PAPER ? "" : String.join(" ", words).strip();
  }
}
