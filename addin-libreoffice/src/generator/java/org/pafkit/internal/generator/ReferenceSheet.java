package org.pafkit.internal.generator;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.pafkit.internal.catalog.SheetFunction;
import org.pafkit.internal.text.Xml;

/**
 * The function reference as a flat OpenDocument spreadsheet, which Calc shows with no browser and
 * no network.
 */
final class ReferenceSheet {
  private static final String FRAME =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
       xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0" xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
       xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0" xmlns:fo="urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0"
       office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.spreadsheet">
      <office:automatic-styles>
      <style:style style:name="narrow" style:family="table-column"><style:table-column-properties style:column-width="5cm"/></style:style>
      <style:style style:name="wide" style:family="table-column"><style:table-column-properties style:column-width="18cm"/></style:style>
      <style:style style:name="plain" style:family="table-cell">
       <style:table-cell-properties fo:wrap-option="wrap" style:vertical-align="top" fo:background-color="#FFFFFF"/></style:style>
      <style:style style:name="head" style:family="table-cell">
       <style:table-cell-properties fo:wrap-option="wrap" style:vertical-align="top" fo:background-color="#E4ECF4"/>
       <style:text-properties fo:font-weight="bold" style:font-weight-asian="bold" fo:color="#1F4E79"/></style:style>
      </office:automatic-styles>
      <office:body><office:spreadsheet><table:table table:name="pafkit">
      <table:table-column table:style-name="narrow"/><table:table-column table:style-name="wide"/>
      %s</table:table></office:spreadsheet></office:body></office:document>
      """;

  private ReferenceSheet() {}

  static String fods(List<SheetFunction> functions, Locale locale) {
    UnaryOperator<String> text = key -> SheetFunction.HELP.get(locale, "reference." + key);
    StringBuilder rows = new StringBuilder(row("head", text.apply("title"), text.apply("purpose")));
    for (SheetFunction function : functions) {
      rows.append(row("plain", "", ""))
          .append(row("head", function.name(), function.signature()))
          .append(row("plain", "", function.help(locale)));
      function
          .params()
          .forEach(param -> rows.append(row("plain", param.name(), function.help(param, locale))));
      rows.append(row("plain", text.apply("method"), function.method().replace("`", "")));
      rows.append(
          row(
              "plain",
              text.apply("example"),
              "=" + function.example().formula() + "  →  " + function.example().result()));
    }
    return FRAME.formatted(rows);
  }

  private static String row(String style, String... cells) {
    return Arrays.stream(cells)
        .map(
            cell ->
                "<table:table-cell table:style-name=\""
                    + style
                    + "\" office:value-type=\"string\"><text:p>"
                    + Xml.escape(cell)
                    + "</text:p></table:table-cell>")
        .collect(Collectors.joining("", "<table:table-row>", "</table:table-row>\n"));
  }
}
