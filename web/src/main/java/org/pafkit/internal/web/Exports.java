package org.pafkit.internal.web;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pafkit.RefusedException;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.jobs.Job;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.OptionsFile;
import org.pafkit.internal.table.parse.CellErrors;
import org.pafkit.internal.text.Footnotes;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExport;
import org.teavm.jso.typedarrays.Int8Array;

/** What the worker calls; page/core.d.ts has the same in TypeScript. Every answer is JSON. */
public final class Exports {
  private static final Map<String, Supplier<Upload>> UPLOADS = new HashMap<>();
  private static final List<UploadedSheet> SHEETS = new ArrayList<>();

  /** The tables of the latest request, with what names them. */
  private static Optional<Map.Entry<String, JobTables>> latest = Optional.empty();

  private Exports() {}

  private static void keep(String slot, Supplier<Upload> upload) {
    UPLOADS.put(slot, upload);
    latest = Optional.empty();
  }

  @JSBody(
      params = {"bytes", "encoding"},
      script =
          "try { return new TextDecoder({cp936: 'gb18030', cp950: 'big5', cp65001: 'utf-8',"
              + " cp28591: 'latin1'}[encoding.toLowerCase()] || encoding, {fatal:"
              + " true}).decode(bytes); } catch (e) { return null; }")
  private static native @Nullable String decode(Int8Array bytes, String encoding);

  @JSBody(params = "stage", script = "self.postMessage({progress: stage});")
  private static native void progress(String stage);

  private static Locale locale(String tag) {
    return tag.equals("zh-CN")
        ? Locale.SIMPLIFIED_CHINESE
        : tag.equals("zh-TW") ? Locale.TRADITIONAL_CHINESE : Locale.US;
  }

  @JSExport
  public static String texts(String language, String[] keys) {
    return Json.list(List.of(keys), key -> Json.of(JobView.TEXTS.get(locale(language), key)))
        .text();
  }

  @JSExport
  public static void putText(String slot, String name, Int8Array content, String encoding) {
    byte[] bytes = content.copyToJavaArray();
    try {
      Upload upload =
          Upload.of(
              name,
              bytes,
              encoding,
              (some, guess) ->
                  Optional.ofNullable(decode(Int8Array.copyFromJavaArray(some), guess)));
      keep(slot, () -> upload);
    } catch (RefusedException e) {
      keep(
          slot,
          () -> {
            throw e;
          });
    }
  }

  /** Keeps the reason why a file could not be read, by its key among the page's words. */
  @JSExport
  public static void putRefusal(String slot, String key) {
    SHEETS.clear();
    keep(
        slot,
        () -> {
          throw JobView.refusal(key);
        });
  }

  @JSExport
  public static void beginSheet(String name, boolean hidden, boolean from1904) {
    SHEETS.add(new UploadedSheet(name, hidden, from1904));
  }

  private static UploadedSheet sheet() {
    return SHEETS.get(SHEETS.size() - 1);
  }

  @JSExport
  public static void number(int column, double value, int format, String code) {
    sheet().number(column, value, format, code);
  }

  @JSExport
  public static void look(boolean struck, int indent) {
    sheet().look(struck, indent);
  }

  /** A text as it reads when it is raised, so that 5100¹ does not become 51001. */
  @JSExport
  public static String raised(String text) {
    return Footnotes.raised(text);
  }

  @JSExport
  public static void text(int column, String text) {
    sheet().text(column, text);
  }

  @JSExport
  public static void noValue(int column) {
    sheet().text(column, CellErrors.NO_VALUE);
  }

  @JSExport
  public static void merged(int column, int firstRow, int lastRow) {
    sheet().merged(column, firstRow, lastRow);
  }

  @JSExport
  public static void endRow(int number, boolean hidden) {
    sheet().endRow(number, hidden);
  }

  /** Makes a workbook of the sheets that were begun. */
  @JSExport
  public static void putWorkbook(String slot, String name) {
    Upload upload = new Upload(name, SHEETS.stream().map(UploadedSheet::candidate).toList());
    SHEETS.clear();
    keep(slot, () -> upload);
  }

  /** A slot is a job's name, a dash, and what its table holds. */
  private static JobTables tables(Job job, String[] slots, String sheet) {
    String key = String.join(" ", slots) + "\n" + sheet;
    if (latest.filter(known -> known.getKey().equals(key)).isEmpty()) {
      Map<String, Upload> uploads = new LinkedHashMap<>();
      for (String slot : slots) {
        uploads.put(
            slot.substring(slot.indexOf('-') + 1), Objects.requireNonNull(UPLOADS.get(slot)).get());
      }
      latest = Optional.of(Map.entry(key, new JobTables(job, uploads, sheet)));
    }
    return latest.orElseThrow().getValue();
  }

  private static String answer(String language, Job job, Supplier<Json> work) {
    return JobView.answer(locale(language), job, Choices.among(job.options()), work).text();
  }

  @JSExport
  public static String form(
      String name, String language, String[] slots, String sheet, String[] actions) {
    Job job = Words.parse("job", Job.class, name);
    return answer(
        language,
        job,
        () ->
            new FormView(
                    job,
                    new FormState(tables(job, slots, sheet), Action.of(List.of(actions))),
                    locale(language))
                .json());
  }

  @JSExport
  public static String levels(
      String name, String[] slots, String sheet, String[] actions, String column) {
    return Json.texts(
            new FormState(
                    tables(Words.parse("job", Job.class, name), slots, sheet),
                    Action.of(List.of(actions)))
                .levelsOf(column))
        .text();
  }

  /** The options are the text of their file. */
  @JSExport
  public static String run(
      String name, String language, String[] slots, String sheet, String options) {
    Job job = Words.parse("job", Job.class, name);
    return answer(
        language,
        job,
        () -> {
          Choices choices = OptionsFile.read(options, job.options());
          return JobView.answer(
              locale(language),
              job,
              choices,
              () ->
                  new JobView(tables(job, slots, sheet), locale(language))
                      .result(choices, Exports::progress));
        });
  }

  @JSExport
  public static String catalog(String language) {
    return new FunctionView(locale(language)).catalog().text();
  }

  @JSExport
  public static String calculate(String language, String function, String[] typed) {
    return answer(
        language,
        Job.PAPER,
        () -> new FunctionView(locale(language)).result(function, List.of(typed)));
  }

  @JSExport
  public static String nomogram(String language, String[] typed, String dragged, double y) {
    return answer(
        language, Job.PAPER, () -> NomogramView.of(locale(language), List.of(typed), dragged, y));
  }

  /** An argument's cells have the unit separator between them. */
  @JSExport
  public static String call(String language, String function, String[] arguments) {
    return Calls.result(
            locale(language),
            function,
            Stream.of(arguments).map(cells -> List.of(cells.split("\u001f", -1))).toList())
        .text();
  }
}
