package org.pafkit.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pafkit.RefusedException;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.text.Bundle;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;

/**
 * One option of an analysis. Its label and its help are in options.properties, under its name.
 *
 * @param value what stands for its value in the command's help; empty for a switch
 * @param words its choices, the default first, if it has a fixed list
 * @param models the models that it applies to; empty for all
 */
public record Option(
    String name,
    Kind kind,
    String value,
    List<String> words,
    boolean repeated,
    boolean required,
    List<String> models) {
  private static final Bundle TEXTS = new Bundle("org.pafkit.options");

  /** What its value is, which tells a form what to offer. */
  public enum Kind {
    SWITCH,
    WORD,
    NUMBER,
    TEXT,
    COLUMN,
    /** A column, with = and one of its values after it. */
    COLUMN_AND_VALUE,
    /** A column, with =, &lt;= or &gt;= and a number after it. */
    COLUMN_AND_RULE,
    /** Two columns with a colon between them. */
    TWO_COLUMNS,
    /** A value of the outcome's column. */
    OUTCOME_VALUE;

    /** Whether a form offers its values in a list. */
    public boolean isListed() {
      return this == WORD || this == COLUMN || this == COLUMN_AND_VALUE || this == OUTCOME_VALUE;
    }
  }

  public static Option of(String name, Kind kind, String value) {
    return new Option(name, kind, value, List.of(), false, false, List.of());
  }

  public static Option column(String name) {
    return of(name, Kind.COLUMN, "COL");
  }

  public static Option word(String name, Enum<?>... choices) {
    return word(name, Words.all(choices));
  }

  public static Option word(String name, List<String> words) {
    return new Option(name, Kind.WORD, String.join("|", words), words, false, false, List.of());
  }

  public Option asRepeated() {
    return new Option(name, kind, value, words, true, required, models);
  }

  public Option asRequired() {
    return new Option(name, kind, value, words, repeated, true, models);
  }

  public Option onlyFor(List<String> some) {
    return new Option(name, kind, value, words, repeated, required, some);
  }

  /** The headers that a value of it may name. A header may hold an = of its own. */
  public List<String> columnsIn(String given) {
    List<String> names = new ArrayList<>();
    for (int end = 1;
        end <= given.length()
            && (kind == Kind.COLUMN
                || kind == Kind.COLUMN_AND_VALUE
                || kind == Kind.COLUMN_AND_RULE);
        end++) {
      if (end == given.length()
          || (kind != Kind.COLUMN && "=<>≤≥".indexOf(given.charAt(end)) >= 0)) {
        names.add(given.substring(0, end));
      }
    }
    return names;
  }

  /** The values in what was typed into a form, where semicolons part those of a repeated option. */
  public List<String> typed(String text) {
    return Stream.of(repeated ? text.split("[;；]", -1) : new String[] {text})
        .map(String::strip)
        .filter(one -> !one.isEmpty())
        .toList();
  }

  /** The words that it takes in the place of a file, and that a form can therefore offer. */
  public List<String> builtIn() {
    return value.endsWith("|FILE")
        ? List.of(value.replace("|FILE", "").split("\\|", -1))
        : List.of();
  }

  public boolean appliesTo(String model) {
    return models.isEmpty() || models.contains(model);
  }

  /** As it is typed, on a command line and in a cell. Messages name it so. */
  public String flag() {
    return "--" + name;
  }

  /** It as a detail of a message, which shows its flag. */
  public Concern concern() {
    return Concern.option(name);
  }

  /** A refusal that is about it, though its sentence may not name it. */
  public RefusedException refusal(String key, Object... details) {
    return new RefusedException(Message.of(key, details).about(concern()));
  }

  public String label(Locale locale) {
    return TEXTS.get(locale, name + ".label");
  }

  public String help(Locale locale) {
    return TEXTS.get(locale, name);
  }

  /** A message for a form, in which each option that it names has its label instead of its flag. */
  public static String forForm(String message, List<Option> options, Locale locale) {
    for (Option option : options) {
      message =
          message.replaceAll(
              "(?<![\\w-])" + option.flag() + "(?![\\w-])",
              Matcher.quoteReplacement("[" + option.label(locale) + "]"));
    }
    return message;
  }

  // Its name says which it is. A record's own methods would cost a short command time to link.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Option that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
