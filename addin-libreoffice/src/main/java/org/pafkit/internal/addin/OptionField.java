package org.pafkit.internal.addin;

import static org.pafkit.internal.addin.Uno.as;

import com.sun.star.awt.XCheckBox;
import com.sun.star.awt.XControl;
import com.sun.star.awt.XListBox;
import com.sun.star.awt.XTextComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.pafkit.internal.options.Option;

/** One option in a dialog: its label, and a list, a box to tick or a line to type in. */
final class OptionField {
  final Option option;
  final XControl control;
  private final XControl label;
  private final boolean listed;
  private final boolean ticked;

  OptionField(Dialog dialog, Option option, Locale locale) {
    this.option = option;
    ticked = option.kind() == Option.Kind.SWITCH;
    listed = option.kind().isListed();
    label =
        dialog.add(
            "FixedText",
            "Label",
            ticked
                ? ""
                : option.label(locale)
                    + (listed || option.kind() == Option.Kind.NUMBER
                        ? ""
                        : "  (" + option.value() + (option.repeated() ? "; …)" : ")")));
    control =
        ticked
            ? dialog.add("CheckBox", "Label", option.label(locale))
            : !listed
                ? dialog.add("Edit")
                : option.repeated()
                    ? dialog.add(
                        "ListBox", "MultiSelection", true, "MultiSelectionSimpleMode", true)
                    : dialog.add("ListBox", "Dropdown", true, "LineCount", (short) 16);
    Uno.set(control.getModel(), "HelpText", option.help(locale));
  }

  /** Sets what a list offers, and what is chosen. A blank first entry stands for none. */
  void offer(List<String> offers, List<String> chosen) {
    if (listed) {
      List<String> entries =
          Stream.concat(option.repeated() ? Stream.<String>of() : Stream.of(""), offers.stream())
              .toList();
      Uno.set(control.getModel(), "StringItemList", entries.toArray(String[]::new));
      chosen.forEach(value -> as(XListBox.class, control).selectItem(value, true));
      as(XListBox.class, control).makeVisible((short) 0);
    } else if (ticked) {
      as(XCheckBox.class, control).setState((short) chosen.size());
    }
  }

  List<String> values() {
    if (ticked) {
      return as(XCheckBox.class, control).getState() == 1 ? List.of("") : List.of();
    }
    return (listed
            ? Arrays.stream(as(XListBox.class, control).getSelectedItems())
            : option.typed(as(XTextComponent.class, control).getText()).stream())
        .filter(value -> !value.isEmpty())
        .toList();
  }

  /** With its label, and the gap under it. */
  int height(int ofList) {
    return listed && option.repeated() ? ofList : 26;
  }

  void place(int x, int y, int width, int ofList) {
    Dialog.place(label, x, y, width, 9);
    Dialog.place(control, x, y + 9, width, height(ofList) - 13);
  }

  void show(boolean visible) {
    Dialog.show(label, visible);
    Dialog.show(control, visible);
  }
}
