package org.pafkit.internal.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.pafkit.internal.catalog.Catalog;
import org.pafkit.internal.catalog.SheetFunction;
import org.pafkit.internal.text.Languages;

/**
 * Writes the generated Java under its first argument, and the extension's files under its second.
 */
public final class Generator {
  private Generator() {}

  public static void main(String[] args) throws IOException {
    Path java = Files.createDirectories(Path.of(args[0], "org/pafkit/internal/addin"));
    Path extension = Files.createDirectories(Path.of(args[1]));
    List<SheetFunction> functions = Catalog.functions();
    write(java.resolve("XPafkit.java"), UnoSources.javaInterface(functions));
    write(java.resolve("Dispatch.java"), UnoSources.dispatch(functions));
    write(extension.resolve("XPafkit.idl"), UnoSources.idl(functions));
    write(extension.resolve("CalcAddIns.xcu"), WizardHelp.xcu(functions));
    write(extension.resolve("Addons.xcu"), MenuBar.xcu());
    for (Locale language : Languages.ALL) {
      String tag = language.toLanguageTag();
      write(
          extension.resolve("description-" + tag + ".txt"),
          MenuBar.TEXTS.get(language, "description"));
      write(
          Files.createDirectories(extension.resolve("files/" + tag)).resolve("reference.fods"),
          ReferenceSheet.fods(functions, language));
    }
  }

  /** Leaves a file that is current alone, so that nothing is compiled again for it. */
  private static void write(Path file, String text) throws IOException {
    if (!Files.exists(file) || !Files.readString(file).equals(text)) {
      Files.writeString(file, text);
    }
  }
}
