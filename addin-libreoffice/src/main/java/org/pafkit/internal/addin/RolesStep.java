package org.pafkit.internal.addin;

import com.sun.star.awt.XControl;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pafkit.internal.form.ColumnRole;
import org.pafkit.internal.form.StudyForm;
import org.pafkit.internal.jobs.Preview;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.text.Message;

/** The model, and a line for each column: its role, and its event, reference or target. */
final class RolesStep implements Step {
  private static final int LINES = 12;
  private static final int LINE = 16;
  private static final int FIRST = TOP + 20;

  private record Line(XControl name, XControl role, XControl asked, XControl detail) {}

  private final OfficeServices office;
  private final Supplier<StudyForm> form;
  private final Supplier<Preview> preview;
  private final XControl modelLabel;
  private final XControl model;
  private final List<Line> lines = new ArrayList<>();
  private final Scroller scroller;
  private boolean drawing;

  RolesStep(
      OfficeServices office, Dialog dialog, Supplier<StudyForm> form, Supplier<Preview> preview) {
    this.office = office;
    this.form = form;
    this.preview = preview;
    modelLabel =
        dialog.add(
            "FixedText", "Label", StudyOptions.MODEL.label(office.language()), "FontWeight", 150f);
    Dialog.place(modelLabel, LEFT, TOP + 2, 116, 10);
    model = dialog.dropdown();
    Dialog.place(model, LEFT + 120, TOP, 220, 13);
    Dialog.onChoice(
        model,
        () ->
            heard(
                () -> {
                  form.get().chooseModel(models().get(Dialog.chosen(model)));
                  drawLines(true);
                }));
    for (int i = 0; i < LINES; i++) {
      lines.add(line(dialog, i));
    }
    scroller = new Scroller(dialog, LINES, () -> heard(() -> drawLines(true)));
    scroller.place(LEFT + WIDTH - 10, FIRST, LINES * LINE - 3);
  }

  private Line line(Dialog dialog, int place) {
    Line line =
        new Line(
            dialog.add("FixedText", "NoLabel", true),
            dialog.dropdown(),
            dialog.add("FixedText", "Align", (short) 2),
            dialog.add(
                "ComboBox", "Dropdown", true, "LineCount", (short) 16, "Autocomplete", false));
    int y = FIRST + place * LINE;
    Dialog.place(line.name, LEFT, y + 2, 116, 10);
    Dialog.place(line.role, LEFT + 120, y, 120, 13);
    Dialog.place(line.asked, LEFT + 244, y + 2, 72, 10);
    Dialog.place(line.detail, LEFT + 320, y, 104, 13);
    Dialog.onChoice(
        line.role,
        () ->
            heard(
                () -> {
                  int chosen = Dialog.chosen(line.role);
                  form.get()
                      .assign(
                          column(place),
                          chosen > 0
                              ? Optional.of(form.get().roles().get(chosen - 1))
                              : Optional.empty());
                  drawDetail(line, column(place));
                }));
    Dialog.onText(
        line.detail, () -> heard(() -> form.get().detail(column(place), Dialog.text(line.detail))));
    return line;
  }

  /** Setting a control tells its listeners, who must not take that for the user's doing. */
  private void heard(Runnable action) {
    if (!drawing) {
      drawing = true;
      try {
        action.run();
      } finally {
        drawing = false;
      }
    }
  }

  private String column(int line) {
    return preview.get().columns().get(scroller.first() + line);
  }

  private List<String> models() {
    return form.get().design().orElseThrow().models();
  }

  @Override
  public String question() {
    return "dialog.roles";
  }

  @Override
  public void show(boolean visible) {
    heard(
        () -> {
          if (visible) {
            Dialog.offer(
                model,
                models().stream()
                    .map(word -> Message.of("form.model." + word).in(office.language()))
                    .toList(),
                models().indexOf(form.get().model()));
          }
          Dialog.show(modelLabel, visible);
          Dialog.show(model, visible);
          drawLines(visible);
        });
  }

  private void drawLines(boolean visible) {
    int count = visible ? preview.get().columns().size() : 0;
    scroller.count(count, visible);
    Locale locale = office.language();
    for (int i = 0; i < LINES; i++) {
      Line line = lines.get(i);
      boolean used = scroller.first() + i < count;
      for (XControl part :
          used
              ? List.of(line.name, line.role)
              : List.of(line.name, line.role, line.asked, line.detail)) {
        Dialog.show(part, used);
      }
      if (used) {
        List<ColumnRole> roles = form.get().roles();
        Uno.set(line.name.getModel(), "Label", column(i), "HelpText", column(i));
        Dialog.offer(
            line.role,
            Stream.concat(
                    Stream.of(office.text("dialog.unused")),
                    roles.stream().map(role -> role.label(locale)))
                .toList(),
            1 + form.get().line(column(i)).map(own -> roles.indexOf(own.role())).orElse(-1));
        drawDetail(line, column(i));
      }
    }
  }

  private void drawDetail(Line line, String column) {
    Optional<StudyForm.Line> own =
        form.get().line(column).filter(one -> one.role().detail().isPresent());
    own.ifPresent(
        one -> {
          Uno.set(
              line.asked.getModel(),
              "Label",
              one.role().detail().orElseThrow().in(office.language()));
          Uno.set(
              line.detail.getModel(),
              "StringItemList",
              (one.role() == ColumnRole.MEASURED
                      ? List.<String>of()
                      : preview.get().levelsOf(column))
                  .toArray(String[]::new),
              "Text",
              one.detail());
        });
    Dialog.show(line.asked, own.isPresent());
    Dialog.show(line.detail, own.isPresent());
  }
}
