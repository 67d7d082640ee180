package org.pafkit.internal.options;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pafkit.Estimate;
import org.pafkit.RefusedException;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Shell;
import org.pafkit.internal.text.Typography;
import org.pafkit.internal.text.Vocabulary;

/** The values that were given to some options, whichever front end they came from. */
public final class Choices {
  private final List<Option> declared;
  private final Map<Option, List<String>> values;

  private Choices(List<Option> declared, Map<Option, List<String>> values) {
    this.declared = declared;
    this.values = values;
  }

  public static Choices among(List<Option> declared) {
    return new Choices(declared, Map.of());
  }

  public Choices with(Option option, String value) {
    if (has(option) && !option.repeated()) {
      throw Check.refusal("option.twice", option.concern());
    }
    // A slip in a word or a number is refused now, and not after a long file has been read.
    if (!option.words().isEmpty()) {
      var unused = Words.place(option.flag(), option.words(), value);
    } else if (option.kind() == Option.Kind.NUMBER) {
      var unused = number(option, value);
    }
    Map<Option, List<String>> more = new LinkedHashMap<>(values);
    List<String> all = new ArrayList<>(all(option));
    all.add(value);
    more.put(option, all);
    return new Choices(declared, more);
  }

  /**
   * The same by an option's name, with or without its dashes. A switch takes yes, no or nothing.
   */
  public Choices with(String name, String value) {
    Option option = named(name);
    if (option.kind() != Option.Kind.SWITCH) {
      if (value.isBlank()) {
        throw Check.refusal("option.value", option.concern(), option.value());
      }
      return with(option, value.strip());
    }
    if (!value.isBlank() && !Vocabulary.of("yes").has(value) && !Vocabulary.of("no").has(value)) {
      throw Check.refusal("word", option.concern(), Message.quote(value), "yes, no");
    }
    return Vocabulary.of("no").has(value) ? this : with(option, "");
  }

  private Option named(String name) {
    List<String> flags = new ArrayList<>();
    for (Option option : declared) {
      if (Names.header(option.name()).equals(Names.header(name))) {
        return option;
      }
      flags.add(option.flag());
    }
    throw Check.refusal(
        "option.unknown", Message.quote(name), Names.nearest(name, flags).orElse(""));
  }

  /** Adds options in the command's own words, such as {@code --strata centre --at 5}. */
  public Choices withWords(String line) {
    Choices choices = this;
    Deque<String> words = new ArrayDeque<>(CommandWords.split(line));
    while (!words.isEmpty()) {
      String[] parts = words.remove().split("=", 2);
      // A spreadsheet's autocorrection makes one long dash of two short ones.
      if (!Typography.plain(parts[0]).startsWith("-")) {
        throw Check.refusal("option.stray", Message.quote(String.join("=", parts)));
      }
      boolean follows =
          parts.length == 1
              && named(parts[0]).kind() != Option.Kind.SWITCH
              && !words.isEmpty()
              && !words.element().startsWith("--");
      choices = choices.with(parts[0], parts.length > 1 ? parts[1] : follows ? words.remove() : "");
    }
    return choices;
  }

  /** The options but for some, in words that {@link #withWords} and a shell read back. */
  public String words(Option... except) {
    List<String> words = new ArrayList<>();
    for (Option option : declared) {
      for (String value : List.of(except).contains(option) ? List.<String>of() : all(option)) {
        words.add(
            option.flag()
                + (option.kind() == Option.Kind.SWITCH
                    ? ""
                    : (value.startsWith("-") ? "=" : " ") + Shell.quoted(value)));
      }
    }
    return String.join(" ", words);
  }

  /** The option that a message is about: one that it names, or else one that names its column. */
  public Optional<Option> behind(Message message) {
    for (Concern.Kind kind : List.of(Concern.Kind.OPTION, Concern.Kind.COLUMN)) {
      for (Concern concern : message.concerns()) {
        for (Option option : declared) {
          if (concern.kind() == kind
              && (kind == Concern.Kind.OPTION
                  ? option.name().equals(concern.name())
                  : namesColumn(option, concern.name()))) {
            return Optional.of(option);
          }
        }
      }
    }
    return Optional.empty();
  }

  private boolean namesColumn(Option option, String header) {
    return all(option).stream()
        .flatMap(value -> option.columnsIn(value).stream())
        .map(Names::header)
        .anyMatch(name -> name.equals(Names.header(header)) || name.equals(Names.stem(header)));
  }

  /** The same as if an option had not been given. */
  public Choices without(Option option) {
    Map<Option, List<String>> rest = new LinkedHashMap<>(values);
    rest.remove(option);
    return new Choices(declared, rest);
  }

  public List<Option> declared() {
    return declared;
  }

  public boolean has(Option option) {
    return values.containsKey(option);
  }

  public List<String> all(Option option) {
    return values.getOrDefault(option, List.of());
  }

  public Optional<String> text(Option option) {
    return has(option) ? Optional.of(all(option).get(0)) : Optional.empty();
  }

  public String required(Option option) {
    if (!has(option)) {
      throw Check.refusal("option.missing", option.concern());
    }
    return all(option).get(0);
  }

  public <E extends Enum<E>> E word(Option option, E byDefault) {
    return has(option)
        ? Words.parse(option.flag(), byDefault.getDeclaringClass(), required(option))
        : byDefault;
  }

  public double number(Option option, double byDefault) {
    return has(option) ? number(option, required(option)) : byDefault;
  }

  public static double number(Option option, String text) {
    try {
      return Estimate.parse(text).value();
    } catch (RefusedException e) {
      throw Check.refusal("in.argument", option.concern(), e.reason());
    }
  }

  public long whole(Option option, long least, long most, long byDefault) {
    double value = number(option, (double) byDefault);
    if (value != Math.rint(value) || value < least || value > most) {
      throw Check.refusal("option.whole", option.concern(), value, least, most);
    }
    return (long) value;
  }
}
