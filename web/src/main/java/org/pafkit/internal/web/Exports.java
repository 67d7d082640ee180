package org.pafkit.internal.web;

import java.util.ArrayList;
import java.util.HashMap;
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
import org.pafkit.internal.table.parse.CellErrors;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExport;
import org.teavm.jso.typedarrays.Int8Array;

/** What the worker calls; page/core.d.ts has the same in TypeScript. Every answer is JSON. */
public final class Exports {
  private static final Map<String, Supplier<Upload>> UPLOADS = new HashMap<>();
  private static final List<UploadedSheet> SHEETS = new ArrayList<>();

  private Exports() {}

  @JSBody(
      params = {"bytes", "encoding"},
      script =
          "try { return new TextDecoder(encoding, {fatal: true}).decode(bytes); } catch (e) {"
              + " return null; }")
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
          Upload.ofText(
              name,
              bytes,
              encoding,
              (some, guess) ->
                  Optional.ofNullable(decode(Int8Array.copyFromJavaArray(some), guess)));
      UPLOADS.put(slot, () -> upload);
    } catch (RefusedException e) {
      UPLOADS.put(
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
    UPLOADS.put(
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
  public static void number(int column, double value, String format) {
    sheet().number(column, value, format);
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
    UPLOADS.put(slot, () -> upload);
  }

  private static JobView view(Job job, Locale locale, String[] slots, String sheet) {
    if (slots.length == 2) {
      throw JobView.refusal("three");
    }
    return new JobView(
        job,
        locale,
        Stream.of(slots).map(slot -> Objects.requireNonNull(UPLOADS.get(slot)).get()).toList(),
        sheet);
  }

  @JSExport
  public static String form(String name, String language, String[] slots, String sheet) {
    Job job = Words.parse("job", Job.class, name);
    return JobView.answer(
            locale(language),
            List.of(),
            Choices.among(List.of()),
            () -> view(job, locale(language), slots, sheet).form())
        .text();
  }

  @JSExport
  public static String run(
      String name, String language, String[] slots, String sheet, String[] pairs) {
    Job job = Words.parse("job", Job.class, name);
    Choices choices = JobView.choices(job, List.of(pairs));
    return JobView.answer(
            locale(language),
            job.options(),
            choices,
            () -> view(job, locale(language), slots, sheet).result(choices, Exports::progress))
        .text();
  }

  @JSExport
  public static String nomogram(String language, String[] typed, String dragged, double y) {
    return JobView.answer(
            locale(language),
            List.of(),
            Choices.among(List.of()),
            () -> NomogramView.of(locale(language), List.of(typed), dragged, y))
        .text();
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
