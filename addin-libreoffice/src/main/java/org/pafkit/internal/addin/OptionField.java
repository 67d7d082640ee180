package org.pafkit.internal.addin;

import com.sun.star.awt.XControl;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pafkit.internal.options.Option;

/**
 * One option in a dialog: its label, and a list, a box to tick, a line to type in, or a button for
 * a list of several.
 */
final class OptionField {
  /** With its label, and the gap under it. */
  static final int HEIGHT = 26;

  private enum Form {
    TICK,
    ONE,
    SEVERAL,
    TYPED
  }

  final Option option;
  private final OfficeServices office;
  private final Form form;
  private final XControl label;
  private final XControl control;
  private Supplier<List<String>> offers = List::of;
  private List<String> entries = List.of();
  private List<String> several = List.of();

  OptionField(OfficeServices office, Dialog dialog, Option option) {
    this.office = office;
    this.option = option;
    Locale locale = office.language();
    form =
        option.kind() == Option.Kind.SWITCH
            ? Form.TICK
            : !option.kind().isListed() && option.builtIn().isEmpty()
                ? Form.TYPED
                : option.repeated() ? Form.SEVERAL : Form.ONE;
    label =
        dialog.add(
            "FixedText",
            "Label",
            form == Form.TICK
                ? ""
                : option.label(locale)
                    + (form != Form.TYPED || option.kind() == Option.Kind.NUMBER
                        ? ""
                        : " ("
                            + option.value().replace("\"", "")
                            + (option.repeated() ? "; …)" : ")")));
    control =
        switch (form) {
          case TICK -> dialog.add("CheckBox", "Label", option.label(locale));
          case ONE -> dialog.dropdown();
          case SEVERAL -> dialog.button("dialog.choose", this::choose);
          case TYPED -> dialog.add("Edit");
        };
    Uno.set(control.getModel(), "HelpText", option.help(locale));
  }

  private void choose() {
    offer(offers, Checklist.ask(office, option.label(office.language()), offers.get(), several));
  }

  /**
   * Sets what a list offers, and what is chosen. That stays on offer, so that a column which has
   * gone is refused by name.
   */
  void offer(Supplier<List<String>> listed, List<String> chosen) {
    offers = listed;
    switch (form) {
      case TICK -> Dialog.tick(control, !chosen.isEmpty());
      case ONE -> {
        entries =
            Stream.of(List.of(""), listed.get(), chosen).flatMap(List::stream).distinct().toList();
        Dialog.offer(control, entries, chosen.isEmpty() ? 0 : entries.indexOf(chosen.get(0)));
      }
      case SEVERAL -> {
        several = chosen;
        Uno.set(
            control.getModel(),
            "Label",
            chosen.isEmpty()
                ? office.text("dialog.choose")
                : String.join("; ", chosen).replace("~", "~~"));
      }
      case TYPED -> Uno.set(control.getModel(), "Text", String.join("; ", chosen));
    }
  }

  List<String> values() {
    return switch (form) {
      case TICK -> Dialog.isTicked(control) ? List.of("") : List.of();
      case ONE ->
          Dialog.chosen(control) > 0 ? List.of(entries.get(Dialog.chosen(control))) : List.of();
      case SEVERAL -> several;
      case TYPED -> option.typed(Dialog.text(control));
    };
  }

  void place(int x, int y, int width) {
    Dialog.place(label, x, y, width, 9);
    Dialog.place(control, x, y + 9, width, HEIGHT - 13);
  }

  void show(boolean visible) {
    Dialog.show(label, visible);
    Dialog.show(control, visible);
  }
}
