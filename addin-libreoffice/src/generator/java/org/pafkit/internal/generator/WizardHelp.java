package org.pafkit.internal.generator;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pafkit.internal.catalog.Param;
import org.pafkit.internal.catalog.SheetFunction;

/** CalcAddIns.xcu, from which Calc learns the functions' names and help without starting Java. */
final class WizardHelp {
  private static final List<Locale> LANGUAGES = List.of(Locale.US);

  private WizardHelp() {}

  static String xcu(List<SheetFunction> functions) {
    String nodes = functions.stream().map(WizardHelp::function).collect(Collectors.joining());
    return """
    <?xml version="1.0" encoding="UTF-8"?>
    <oor:component-data xmlns:oor="http://openoffice.org/2001/registry" oor:name="CalcAddIns" oor:package="org.openoffice.Office">
    """
        + group("AddInInfo", node("PAFKIT", group("AddInFunctions", nodes)))
        + "</oor:component-data>\n";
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
            + "<prop oor:name=\"Category\"><value>Add-In</value></prop>\n"
            // Newer Calcs save this name in .xlsx where older ones save SERVICE.METHOD: they must
            // agree.
            + localized("CompatibilityName", locale -> "PAFKIT." + function.name())
            + group("Parameters", parameters.toString()));
  }

  private static String group(String name, String content) {
    return "<node oor:name=\"" + name + "\">\n" + content + "</node>\n";
  }

  private static String node(String name, String content) {
    return "<node oor:name=\"" + name + "\" oor:op=\"replace\">\n" + content + "</node>\n";
  }

  private static String localized(String name, Function<Locale, String> text) {
    return LANGUAGES.stream()
        .map(
            locale ->
                "<value xml:lang=\"%s\">%s</value>"
                    .formatted(
                        locale.toLanguageTag(),
                        text.apply(locale).replace("&", "&amp;").replace("<", "&lt;")))
        .collect(Collectors.joining("", "<prop oor:name=\"" + name + "\">", "</prop>\n"));
  }
}
