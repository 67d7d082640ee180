package org.pafkit.internal.options;

import java.util.List;
import org.pafkit.internal.check.Check;

/**
 * An analysis without its records: an option on each line, in the command's words. # begins a
 * comment.
 */
public final class OptionsFile {
  /** A longer file is something else. */
  public static final int MOST_CHARACTERS = 100_000;

  private OptionsFile() {}

  public static String text(Choices choices) {
    StringBuilder text =
        new StringBuilder(
            "# The options of an analysis. Open them in pafkit's page, or give them to"
                + " --options.\n");
    for (Option option : choices.declared()) {
      for (String value : choices.all(option)) {
        text.append(Choices.among(choices.declared()).with(option, value).words()).append('\n');
      }
    }
    return text.toString();
  }

  public static Choices read(String text, List<Option> options) {
    if (text.length() > MOST_CHARACTERS) {
      throw Check.refusal("option.file.long", MOST_CHARACTERS);
    }
    Choices choices = Choices.among(options);
    for (String line : text.replace("\uFEFF", "").split("[\r\n]+", -1)) {
      choices = line.strip().startsWith("#") ? choices : choices.withWords(line);
    }
    return choices;
  }
}
