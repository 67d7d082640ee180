package org.pafkit.internal.addin;

import com.sun.star.awt.XControl;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.form.StudyDesign;
import org.pafkit.internal.form.StudyForm;

/** A study's design, in words. None is chosen at first, though one may be suggested. */
final class DesignStep implements Step {
  private final Locale locale;
  private final Supplier<StudyForm> form;
  private final Map<StudyDesign, XControl> buttons = new EnumMap<>(StudyDesign.class);

  DesignStep(Dialog dialog, Locale locale, Supplier<StudyForm> form) {
    this.locale = locale;
    this.form = form;
    for (StudyDesign design : StudyDesign.values()) {
      XControl button = dialog.add("RadioButton", "GroupName", "design");
      Dialog.place(button, LEFT, TOP + 4 + 20 * buttons.size(), WIDTH, 12);
      buttons.put(design, button);
    }
  }

  @Override
  public String question() {
    return "dialog.design";
  }

  @Override
  public void show(boolean visible) {
    buttons.forEach(
        (design, button) -> {
          if (visible) {
            Uno.set(
                button.getModel(),
                "Label",
                design.label().in(locale)
                    + form.get()
                        .hint(design)
                        .map(hint -> "  [" + hint.in(locale) + "]")
                        .orElse(""));
            Dialog.tick(button, form.get().design().equals(Optional.of(design)));
          }
          Dialog.show(button, visible);
        });
  }

  @Override
  public void finish() {
    form.get()
        .choose(
            buttons.entrySet().stream()
                .filter(button -> Dialog.isTicked(button.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(() -> Check.refusal("form.noDesign")));
  }
}
