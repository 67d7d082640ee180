package org.pafkit.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.pafkit.RefusedException;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.io.BadInput;
import org.pafkit.internal.io.Encodings;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.options.OptionsFile;

/** Puts the options of a saved analysis among a command's arguments, in the place of their file. */
final class SavedOptions {
  static final Flag FLAG =
      Flag.of(
          "--options",
          "FILE",
          "Take options from a file that the page has saved, or that has one on each line.");

  private SavedOptions() {}

  static String[] expanded(List<Option> options, String... arguments) throws IOException {
    List<String> all = new ArrayList<>();
    for (Deque<String> rest = new ArrayDeque<>(List.of(arguments)); !rest.isEmpty(); ) {
      String word = rest.remove();
      if (!options.isEmpty() && word.startsWith(FLAG.name() + "=")) {
        all.addAll(words(Call.path(word.substring(FLAG.name().length() + 1)), options));
      } else if (!options.isEmpty() && word.equals(FLAG.name()) && !rest.isEmpty()) {
        all.addAll(words(Call.path(rest.remove()), options));
      } else {
        all.add(word);
      }
    }
    return all.toArray(new String[0]);
  }

  private static List<String> words(Path file, List<Option> options) throws IOException {
    try {
      if (!Files.isRegularFile(file)) {
        throw BadInput.of("There is no such file.");
      }
      if (Files.size(file) > OptionsFile.MOST_CHARACTERS) {
        throw Check.refusal("option.file.long", OptionsFile.MOST_CHARACTERS);
      }
      Choices choices =
          OptionsFile.read(
              Encodings.decoded(Files.readAllBytes(file), Encodings.marked(file).name())
                  .orElseThrow(() -> BadInput.of("It is not UTF-8 text. Save it as that.")),
              options);
      return options.stream()
          .flatMap(
              option ->
                  choices.all(option).stream()
                      .map(
                          value ->
                              option.flag()
                                  + (option.kind() == Option.Kind.SWITCH ? "" : "=" + value)))
          .toList();
    } catch (RefusedException e) {
      throw BadInput.in(file, e);
    }
  }
}
