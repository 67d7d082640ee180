package org.pafkit.internal.addin;

import static org.pafkit.internal.addin.Uno.as;

import com.sun.star.awt.XControl;
import com.sun.star.util.XProtectable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pafkit.RefusedException;
import org.pafkit.internal.burden.options.BurdenOptions;
import org.pafkit.internal.catalog.TableCall;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.form.ColumnRole;
import org.pafkit.internal.form.StudyForm;
import org.pafkit.internal.jobs.Job;
import org.pafkit.internal.jobs.Preview;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.presentation.Shown;
import org.pafkit.internal.table.TableOptions;
import org.pafkit.internal.text.Message;

/**
 * The dialog of an analysis, in steps: the data, a study's design, and then the roles or the
 * options.
 */
final class JobDialog {
  private static final int BUTTONS = Step.BOTTOM + 36;

  private final OfficeServices office;
  private final Workbook book;
  private final Job job;
  private final Dialog dialog;
  private final Optional<SavedAnalysis> saved;
  private final XControl heading;
  private final XControl message;
  private final DataStep data;
  private final OptionsStep main;
  private final OptionsStep further;
  private final List<Step> steps = new ArrayList<>();
  private final XControl more;
  private final XControl back;
  private final XControl next;
  private final XControl go;
  private @Nullable Preview preview;
  private @Nullable StudyForm study;
  private Optional<BackgroundRun> running = Optional.empty();
  private int step;
  private boolean unfolded;

  private JobDialog(
      OfficeServices office,
      Workbook book,
      Job job,
      Dialog dialog,
      List<Area> tables,
      Optional<SavedAnalysis> saved) {
    this.office = office;
    this.book = book;
    this.job = job;
    this.dialog = dialog;
    this.saved = saved;
    heading = dialog.add("FixedText", "FontWeight", 150f, "TextColor", Looks.BLUE);
    Dialog.place(heading, Step.LEFT, 6, Step.WIDTH, 12);
    data = new DataStep(office, book, dialog, job, tables, this::guarded, this::offer);
    steps.add(data);
    // A formula is told nothing of a row's number or looks, and has no threads to choose.
    Map<Boolean, List<Option>> fields =
        job.options().stream()
            .filter(
                option ->
                    !List.of(
                                TableOptions.HIDDEN,
                                TableOptions.STRUCK,
                                TableOptions.DROP_ROWS,
                                BurdenOptions.THREADS)
                            .contains(option)
                        && !(job == Job.STUDY && StudyForm.covers(option)))
            .collect(Collectors.partitioningBy(option -> job != Job.STUDY && job.isMain(option)));
    main =
        new OptionsStep(
            office,
            dialog,
            job == Job.PAPER ? "dialog.columns" : "dialog.options",
            fields.getOrDefault(true, List.of()),
            () -> "");
    steps.addAll(
        job == Job.STUDY
            ? List.of(
                new DesignStep(dialog, office.language(), this::study),
                new RolesStep(office, dialog, this::study, this::preview))
            : List.of(main));
    further =
        new OptionsStep(
            office,
            dialog,
            "dialog.further",
            fields.getOrDefault(false, List.of()),
            () -> study().model());
    message = dialog.paragraph("");
    Dialog.place(message, Step.LEFT, Step.BOTTOM + 2, Step.WIDTH, 32);
    more =
        button(
            "dialog.more",
            Step.LEFT,
            80,
            () -> {
              unfolded = !unfolded;
              arrange();
            });
    back =
        button(
            "dialog.back",
            256,
            60,
            () -> {
              unfolded = false;
              step--;
              arrange();
            });
    next = button("dialog.next", 322, 60, this::advance);
    go = button("dialog.run", 322, 60, this::analyse);
    var unused = button("dialog.cancel", 388, 60, this::cancel);
    arrange();
    guarded(data::read);
  }

  private XControl button(String key, int x, int width, Runnable action) {
    XControl button = dialog.button(key, () -> guarded(action));
    Dialog.place(button, x, BUTTONS, width, 15);
    return button;
  }

  /**
   * Opens it on the selected cells, or on the table around the cursor; or on a sheet of its
   * results, as they were made.
   */
  static void open(OfficeServices office, Workbook book, Job job) {
    Optional<SavedAnalysis> saved =
        SavedAnalysis.on(book).filter(analysis -> analysis.job() == job);
    if (saved.isPresent()) {
      reopen(office, book, saved.get());
      return;
    }
    Area selected = book.selection().orElseThrow(() -> Menu.refusal("dialog.select"));
    Area table =
        selected.rows() == 1 || selected.rows() > 1_000_000
            ? TableExtent.around(selected.part(0, 0, 1, 1))
            : selected;
    if (table.rows() < 2) {
      throw Menu.refusal("dialog.select");
    }
    run(office, book, job, List.of(table), Optional.empty());
  }

  /** Rows that have since been added are in the range that it proposes. */
  static void reopen(OfficeServices office, Workbook book, SavedAnalysis saved) {
    run(
        office,
        book,
        saved.job(),
        saved.tables().stream().map(TableExtent::continued).toList(),
        Optional.of(saved));
  }

  private static void run(
      OfficeServices office,
      Workbook book,
      Job job,
      List<Area> tables,
      Optional<SavedAnalysis> saved) {
    if (book.isReadOnly() || as(XProtectable.class, book.model()).isProtected()) {
      throw Menu.refusal("dialog.locked");
    }
    try (Dialog dialog =
        new Dialog(office, office.title(Words.of(job)), Step.WIDTH + 2 * Step.LEFT, BUTTONS + 22)) {
      JobDialog form = new JobDialog(office, book, job, dialog, tables, saved);
      dialog.run();
      form.running.ifPresent(BackgroundRun::cancel);
    }
  }

  /** A range with an error in it would never reach the formula. */
  static Grid values(Area area) {
    area.firstError()
        .ifPresent(
            cell -> {
              throw Menu.refusal("dialog.error", cell.name());
            });
    return area.values();
  }

  private Preview preview() {
    return Objects.requireNonNull(preview);
  }

  private StudyForm study() {
    return Objects.requireNonNull(study);
  }

  /**
   * The first reading starts from what was saved or is suggested, and a later one keeps what the
   * user has chosen.
   */
  private void offer(Preview read) {
    boolean first = preview == null;
    preview = read;
    study = first ? new StudyForm(read) : study().on(read);
    Choices start =
        saved
            .map(SavedAnalysis::choices)
            .orElseGet(() -> job == Job.STUDY ? Choices.among(job.options()) : job.guess(read));
    if (first && job == Job.STUDY && saved.isPresent()) {
      study().restore(start);
    }
    for (OptionsStep fields : List.of(main, further)) {
      fields.offer(this::offers, first ? start::all : fields::values);
    }
  }

  private List<String> offers(Option option) {
    return preview()
        .offers(option, study().columnsAs(ColumnRole.OUTCOME).stream().findFirst().orElse(""));
  }

  private void guarded(Runnable action) {
    try {
      say("", Looks.RED);
      action.run();
    } catch (RuntimeException e) {
      failed(e);
    }
  }

  private void failed(Throwable cause) {
    running = Optional.empty();
    arrange();
    say(
        cause instanceof RefusedException refusal
            ? job.forForm(refusal.reason().in(office.language()), office.language())
            : Menu.fault(office, cause),
        Looks.RED);
  }

  /** A long list of problems is cut off, and is whole in the tip. */
  private void say(String text, int colour) {
    Uno.set(message.getModel(), "Label", text, "HelpText", text, "TextColor", colour);
  }

  private void advance() {
    steps.get(step).finish();
    step++;
    arrange();
  }

  private void arrange() {
    boolean last = step == steps.size() - 1;
    Step current = unfolded ? further : steps.get(step);
    if (unfolded) {
      further.offer(this::offers, further::values);
    }
    Stream.concat(steps.stream(), Stream.of(further))
        .filter(other -> !other.equals(current))
        .forEach(other -> other.show(false));
    current.show(true);
    Uno.set(
        heading.getModel(),
        "Label",
        office.text("dialog.step", step + 1, steps.size(), office.text(current.question())));
    Uno.set(
        more.getModel(),
        "Label",
        office.text(unfolded ? "dialog.fewer" : "dialog.more"),
        "Enabled",
        running.isEmpty());
    Dialog.show(more, last && job != Job.PAPER);
    Uno.set(back.getModel(), "Enabled", step > 0 && running.isEmpty());
    Uno.set(next.getModel(), "DefaultButton", !last);
    Uno.set(go.getModel(), "DefaultButton", last, "Enabled", running.isEmpty());
    Dialog.show(next, !last);
    Dialog.show(go, last);
    Dialog.focus(last ? go : next);
  }

  private void analyse() {
    Choices given = further.addedTo(main.addedTo(Choices.among(job.options())));
    Choices choices = job == Job.STUDY ? study().choices(given) : given;
    List<Message> questions = job == Job.STUDY ? study().questions(choices) : List.of();
    if (!questions.isEmpty()
        && !office.askWarily(
            Message.joined("\n\n", questions).in(office.language())
                + "\n\n"
                + office.text("dialog.without"))) {
      return;
    }
    TableCall call = new TableCall(job, data.values(), choices);
    running = Optional.of(new BackgroundRun());
    arrange();
    Consumer<Message> progress = stage -> say(office.text("dialog.working", stage), Looks.BLUE);
    progress.accept(Message.from(Menu.TEXTS, "dialog.starting"));
    running
        .orElseThrow()
        .start(
            office,
            call,
            new BackgroundRun.Listeners(
                progress, shown -> guarded(() -> write(choices, shown)), this::failed));
  }

  private void write(Choices choices, Shown shown) {
    book.inOneStep(
        office.title(Words.of(job)),
        () ->
            new ResultSheet(
                    office,
                    book,
                    shown,
                    new JobFormulas(job, data.settled(), preview().table(), choices))
                .write(saved.flatMap(SavedAnalysis::place)));
    dialog.end();
  }

  /** While it computes, Cancel stops that and keeps the choices. */
  private void cancel() {
    running.ifPresentOrElse(BackgroundRun::cancel, dialog::end);
    running = Optional.empty();
    arrange();
    say(office.text("dialog.stopped"), Looks.BLUE);
  }
}
