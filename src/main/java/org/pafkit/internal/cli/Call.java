package org.pafkit.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.pafkit.Estimate;
import org.pafkit.RefusedException;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.io.BadInput;
import org.pafkit.internal.io.OutputFile;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.text.Languages;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Typography;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParseResult;

/**
 * One use of a subcommand: its flags' values, read by the same rules as cells, and where it may
 * print.
 */
record Call(ParseResult parsed, PrintWriter out, PrintWriter err) {
  boolean has(Flag flag) {
    return matched(flag) != null;
  }

  /** Every value that the flag was given. */
  List<String> all(Flag flag) {
    ArgSpec matched = matched(flag);
    return matched == null ? List.of() : matched.originalStringValues();
  }

  /** The flag's value, or the empty text. */
  String text(Flag flag) {
    return has(flag) ? all(flag).get(0) : "";
  }

  Path path(Flag flag) {
    return path(text(flag));
  }

  static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw BadInput.of(
          Message.quote(name)
              + " cannot be a file's name here. Rename the file, or run pafkit in a UTF-8 locale.");
    }
  }

  <E extends Enum<E>> E word(Flag flag, E byDefault) {
    return has(flag)
        ? Words.parse(flag.name(), byDefault.getDeclaringClass(), text(flag))
        : byDefault;
  }

  OptionalDouble number(Flag flag) {
    return has(flag) ? OptionalDouble.of(number(flag, text(flag))) : OptionalDouble.empty();
  }

  /** What was given to an analysis's options. */
  Choices choices(List<Option> options) {
    Choices choices = Choices.among(options);
    for (Option option : options) {
      ArgSpec matched = parsed.matchedOption(option.flag());
      for (String value :
          matched == null
              ? List.<String>of()
              : option.kind() == Option.Kind.SWITCH
                  ? List.of("")
                  : matched.originalStringValues()) {
        choices = choices.with(option, value);
      }
    }
    return choices;
  }

  /** Two numbers, with the separator that the flag's label has. */
  double[] pair(Flag flag, String separator) {
    String[] parts = Typography.plain(text(flag)).split(separator, -1);
    if (parts.length != 2) {
      throw BadInput.of(
          flag.name()
              + " is "
              + Message.quote(text(flag))
              + ", but must be two numbers with decimal points, as "
              + flag.label()
              + ".");
    }
    return new double[] {number(flag, parts[0]), number(flag, parts[1])};
  }

  /** The file that the output flag names, which must have one of these endings. */
  OutputFile target(Flag output, List<String> endings, Path... inputs) throws IOException {
    return OutputFile.of(path(output), has(Flag.FORCE), endings, List.of(inputs));
  }

  /** The language of workbooks and figures. */
  Locale language() {
    Locale asked =
        has(Flag.LANGUAGE)
            ? Locale.forLanguageTag(text(Flag.LANGUAGE).strip().replace('_', '-'))
            : Locale.US;
    if (!Languages.nearest(asked).getLanguage().equals(asked.getLanguage())) {
      throw BadInput.of(
          "--lang is "
              + Message.quote(text(Flag.LANGUAGE))
              + ", but must be one of: en, zh-CN, zh-TW.");
    }
    return Languages.nearest(asked);
  }

  private static double number(Flag flag, String text) {
    try {
      return Estimate.parse(text).value();
    } catch (RefusedException e) {
      throw BadInput.of(flag.name() + ": " + e.getMessage());
    }
  }

  private @Nullable ArgSpec matched(Flag flag) {
    return flag.isOperand() ? parsed.matchedPositional(0) : parsed.matchedOption(flag.name());
  }
}
