package org.pafkit.internal.generator;

import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pafkit.internal.text.Languages;
import org.pafkit.internal.text.Xml;

/** The pieces of LibreOffice's configuration files. */
final class Xcu {
  private Xcu() {}

  static String file(String name, String content) {
    return """
    <?xml version="1.0" encoding="UTF-8"?>
    <oor:component-data xmlns:oor="http://openoffice.org/2001/registry" oor:name="%s" oor:package="org.openoffice.Office">
    %s</oor:component-data>
    """
        .formatted(name, content);
  }

  static String group(String name, String content) {
    return "<node oor:name=\"" + name + "\">\n" + content + "</node>\n";
  }

  static String node(String name, String content) {
    return "<node oor:name=\"" + name + "\" oor:op=\"replace\">\n" + content + "</node>\n";
  }

  static String property(String name, String value) {
    return "<prop oor:name=\"" + name + "\"><value>" + Xml.escape(value) + "</value></prop>\n";
  }

  static String localized(String name, Function<Locale, String> text) {
    return Languages.ALL.stream()
        .map(
            locale ->
                "<value xml:lang=\"%s\">%s</value>"
                    .formatted(locale.toLanguageTag(), Xml.escape(text.apply(locale))))
        .collect(Collectors.joining("", "<prop oor:name=\"" + name + "\">", "</prop>\n"));
  }
}
