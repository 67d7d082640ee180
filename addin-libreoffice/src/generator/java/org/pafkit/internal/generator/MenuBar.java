package org.pafkit.internal.generator;

import static org.pafkit.internal.generator.Xcu.group;
import static org.pafkit.internal.generator.Xcu.localized;
import static org.pafkit.internal.generator.Xcu.node;
import static org.pafkit.internal.generator.Xcu.property;

import org.pafkit.internal.text.Bundle;

/** Addons.xcu, which puts the pafkit menu in Calc. */
final class MenuBar {
  static final Bundle TEXTS = new Bundle("org.pafkit.menu");

  private static final String IN_CALC =
      property("Context", "com.sun.star.sheet.SpreadsheetDocument");

  private MenuBar() {}

  static String xcu() {
    String entries =
        entry(11, "paper", "paper")
            + entry(12, "study", "study")
            + entry(13, "burden", "burden")
            + entry(14, "change", "change")
            + separator(15)
            + entry(21, "whole", "whole")
            + entry(22, "explain", "explain")
            + entry(23, "check", "check")
            + entry(24, "excel", "excel")
            + separator(25)
            + entry(31, "tour", "LANG/tour.ods")
            + entry(32, "nomogram", "LANG/nomogram.xlsx")
            + entry(33, "calculators", "LANG/calculators.xlsx")
            + entry(34, "reference", "LANG/reference.fods");
    return Xcu.file(
        "Addons",
        group(
            "AddonUI",
            group(
                "OfficeMenuBar",
                node("org.pafkit.menu", title("menu") + IN_CALC + group("Submenu", entries)))));
  }

  private static String entry(int place, String key, String argument) {
    return node(
        "m" + place,
        property("URL", "service:org.pafkit.Menu?" + argument)
            + title(key)
            + property("Target", "_self")
            + IN_CALC);
  }

  private static String separator(int place) {
    return node("m" + place, property("URL", "private:separator") + IN_CALC);
  }

  private static String title(String key) {
    return localized("Title", locale -> TEXTS.get(locale, key));
  }
}
