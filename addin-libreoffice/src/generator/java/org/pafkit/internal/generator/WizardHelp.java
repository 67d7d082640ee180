package org.pafkit.internal.generator;

import static org.pafkit.internal.generator.Xcu.group;
import static org.pafkit.internal.generator.Xcu.localized;
import static org.pafkit.internal.generator.Xcu.node;

import java.util.List;
import java.util.stream.Collectors;
import org.pafkit.internal.catalog.Param;
import org.pafkit.internal.catalog.SheetFunction;

/** CalcAddIns.xcu, from which Calc learns the functions' names and help without starting Java. */
final class WizardHelp {
  private WizardHelp() {}

  static String xcu(List<SheetFunction> functions) {
    return Xcu.file(
        "CalcAddIns",
        group(
            "AddInInfo",
            node(
                "PAFKIT",
                group(
                    "AddInFunctions",
                    functions.stream().map(WizardHelp::function).collect(Collectors.joining())))));
  }

  private static String function(SheetFunction function) {
    StringBuilder parameters = new StringBuilder();
    for (int i = 0; i < function.params().size(); i++) {
      Param param = function.params().get(i);
      parameters.append(
          node(
              "a" + i,
              localized("DisplayName", locale -> param.name())
                  + localized("Description", locale -> function.help(param, locale))));
    }
    return node(
        function.name(),
        localized("DisplayName", locale -> function.name())
            + localized("Description", function::help)
            + Xcu.property("Category", "Add-In")
            // Newer Calcs save this name in .xlsx where older ones save SERVICE.METHOD: they must
            // agree.
            + localized("CompatibilityName", locale -> "PAFKIT." + function.name())
            + group("Parameters", parameters.toString()));
  }
}
