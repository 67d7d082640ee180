package org.pafkit.internal.addin;

import static org.pafkit.internal.addin.Uno.as;

import com.sun.star.awt.XControl;
import com.sun.star.util.XProtectable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.pafkit.RefusedException;
import org.pafkit.internal.burden.options.BurdenOptions;
import org.pafkit.internal.catalog.TableCall;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.jobs.Job;
import org.pafkit.internal.jobs.Preview;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.presentation.Shown;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.table.TableOptions;
import org.pafkit.internal.table.read.TableSource;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Vocabulary;

/** The form of an analysis, made from its declared options. */
final class JobDialog {
  private static final int WIDTH = 456;

  private static final int MARGIN = 8;
  private static final int TOP = 20;

  private final OfficeServices office;
  private final Workbook book;
  private final Job job;
  private final Area table;
  private final Preview preview;
  private final Dialog dialog;
  private final List<OptionField> fields = new ArrayList<>();
  private final XControl refusal;
  private final XControl more;
  private boolean further;

  private JobDialog(
      OfficeServices office, Workbook book, Job job, Area table, Preview preview, Dialog dialog) {
    this.office = office;
    this.book = book;
    this.job = job;
    this.table = table;
    this.preview = preview;
    this.dialog = dialog;
    Dialog.place(
        dialog.add(
            "FixedText",
            "Label",
            office.text("dialog.table", table.name(), preview.table().rows())),
        MARGIN,
        6,
        WIDTH - 2 * MARGIN,
        10);
    addFields();
    refusal = dialog.add("FixedText", "MultiLine", true, "NoLabel", true, "TextColor", 0xA61B1B);
    Dialog.place(refusal, MARGIN, bottom(job), WIDTH - 2 * MARGIN, 32);
    more =
        dialog.button(
            "dialog.more",
            () -> {
              further = !further;
              arrange();
            });
    Dialog.place(more, MARGIN, bottom(job) + 36, 80, 15);
    Dialog.show(more, !job.options().stream().allMatch(job::isMain));
    XControl go = dialog.button("dialog.run", this::analyse);
    Uno.set(go.getModel(), "DefaultButton", true);
    Dialog.place(go, WIDTH - 134, bottom(job) + 36, 60, 15);
    Dialog.place(dialog.button("dialog.cancel", dialog::end), WIDTH - 68, bottom(job) + 36, 60, 15);
    arrange();
  }

  /** Opens it on the selected cells, or on the table around the cursor. */
  static void open(OfficeServices office, Workbook book, Job job) {
    if (book.isReadOnly() || as(XProtectable.class, book.model()).isProtected()) {
      throw refused("dialog.locked");
    }
    Area selected = book.selection().orElseThrow(() -> refused("dialog.select"));
    Area table =
        selected.rows() == 1 || selected.rows() > 1_000_000
            ? selected.part(0, 0, 1, 1).region()
            : selected;
    if (table.rows() < 2) {
      throw refused("dialog.select");
    }
    Preview preview = Preview.of(TableSource.of(values(table)));
    try (Dialog dialog = new Dialog(office, office.title(Words.of(job)), WIDTH, bottom(job) + 58)) {
      new JobDialog(office, book, job, table, preview, dialog).dialog.run();
    }
  }

  /** Where the fields end. */
  private static int bottom(Job job) {
    return switch (job) {
      case PAPER -> 102;
      case BURDEN -> 154;
      case STUDY -> 286;
    };
  }

  private static RefusedException refused(String key, Object... details) {
    return new RefusedException(Message.from(Menu.TEXTS, key, details));
  }

  /** A range with an error in it would never reach the formula. */
  private static Grid values(Area area) {
    area.firstError()
        .ifPresent(
            cell -> {
              throw refused("dialog.error", cell.name());
            });
    return area.values();
  }

  private void addFields() {
    Locale locale = office.language();
    for (String name : job == Job.BURDEN ? List.of("exposures", "risks") : List.<String>of()) {
      OptionField field = new OptionField(dialog, Option.word(name), locale);
      field.offer(
          book.names(),
          book.names().stream().filter(Vocabulary.of("sheet." + name)::hasName).limit(1).toList());
      fields.add(field);
    }
    Choices guess = job.guess(preview);
    for (Option option : job.options()) {
      // A formula is told nothing of a row's number or looks, and has no threads to choose.
      if (!List.of(
              TableOptions.HIDDEN,
              TableOptions.STRUCK,
              TableOptions.DROP_ROWS,
              BurdenOptions.THREADS)
          .contains(option)) {
        OptionField field = new OptionField(dialog, option, locale);
        field.offer(
            preview.offers(option, guess.text(StudyOptions.OUTCOME).orElse("")), guess.all(option));
        fields.add(field);
        if (option.equals(StudyOptions.MODEL)) {
          Dialog.onChoice(field.control, this::arrange);
        } else if (option.equals(StudyOptions.OUTCOME)) {
          Dialog.onChoice(field.control, this::offerEvents);
        }
      }
    }
  }

  private String chosen(String name) {
    return fields.stream()
        .filter(field -> field.option.name().equals(name))
        .flatMap(field -> field.values().stream())
        .findFirst()
        .orElse("");
  }

  private void offerEvents() {
    fields.stream()
        .filter(field -> field.option.kind() == Option.Kind.OUTCOME_VALUE)
        .forEach(field -> field.offer(preview.offers(field.option, chosen("outcome")), List.of()));
  }

  private boolean applies(OptionField field) {
    return field.option.appliesTo(chosen("model"));
  }

  /** Lays out the options of this page that apply, down one column after another. */
  private void arrange() {
    int list = further ? 52 : bottom(job) - 50;
    List<List<OptionField>> columns = new ArrayList<>();
    int end = bottom(job);
    for (OptionField field : fields) {
      boolean visible = applies(field) && job.isMain(field.option) != further;
      if (visible) {
        if (end + field.height(list) > bottom(job)) {
          columns.add(new ArrayList<>());
          end = TOP;
        }
        columns.get(columns.size() - 1).add(field);
        end += field.height(list);
      }
      field.show(visible);
    }
    int width = (WIDTH - MARGIN) / Math.max(further ? 4 : 3, columns.size());
    for (int column = 0; column < columns.size(); column++) {
      int y = TOP;
      for (OptionField field : columns.get(column)) {
        field.place(MARGIN + column * width, y, width - MARGIN, list);
        y += field.height(list);
      }
    }
    Uno.set(more.getModel(), "Label", office.text(further ? "dialog.fewer" : "dialog.more"));
  }

  private void analyse() {
    try {
      Choices choices = Choices.among(job.options());
      for (OptionField field : fields) {
        for (String value :
            applies(field) && job.options().contains(field.option)
                ? field.values()
                : List.<String>of()) {
          choices = choices.with(field.option, value);
        }
      }
      List<Area> tables = new ArrayList<>(List.of(table));
      Stream.of(chosen("exposures"), chosen("risks"))
          .filter(name -> !name.isEmpty())
          .map(book::used)
          .forEach(tables::add);
      if (tables.size() == 2) {
        throw Check.refusal("option.together", "--exposures", "--risks");
      }
      Shown shown =
          new TableCall(job, tables.stream().map(JobDialog::values).toList(), choices)
              .shown(office.language());
      new ResultSheet(office, book, shown)
          .add(job, new JobFormulas(job, tables, preview.table(), choices));
      dialog.end();
    } catch (RefusedException e) {
      String text =
          Option.forForm(
              e.reason().in(office.language()),
              fields.stream().map(field -> field.option).toList(),
              office.language());
      // A long list of problems is cut off, and is whole in the tip.
      Uno.set(refusal.getModel(), "Label", text, "HelpText", text);
    }
  }
}
