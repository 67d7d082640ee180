package org.pafkit.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads numbers and estimates as people paste them, and refuses text that has two readings. */
public final class EstimateParser {
  /** The longest text that is read, in characters. */
  static final int LONGEST = 200;

  private static final String INTERVAL =
      "(?:c\\.?i\\.?|cri|ui|cl|confidence (?:interval|limits)|[可置]信区间|[可置]信區間|信賴區間|信赖区间)";
  private static final String PERCENT = "(\\d\\d(?:\\.\\d+)?) *%";

  /** The words that announce limits, with their level before or after. */
  static final Pattern LABEL =
      Pattern.compile(
          "(?:"
              + PERCENT
              + " *-?"
              + INTERVAL
              + "|"
              + INTERVAL
              + "(?: *"
              + PERCENT
              + "(?= *[:=,]| +[-\\d.]+ *%? *(?:to|[-~,;])))?) *[:=,]? *");

  private static final Pattern BRACKETED =
      Pattern.compile("([^(\\[]+)[(\\[]([^()\\[\\]]+)[)\\]] *([%‰]?)");
  private static final Pattern SEPARATOR = Pattern.compile("to|[-~,;至到]");
  private static final Pattern SHORTHAND_END = Pattern.compile("(.*?)(?:[,;] *| +)");

  private final String original;

  private EstimateParser(String original) {
    this.original = original;
  }

  /**
   * The numbers of a text. Without limits, those are the value; without a stated level, that is
   * NaN.
   */
  public record Parsed(double value, double lower, double upper, boolean hasLimits, double level) {}

  public static Parsed parse(String text) {
    if (text.length() > LONGEST) {
      throw new UnreadableText(Message.of("text.long", Message.quote(text), LONGEST));
    }
    return new EstimateParser(text).read(Typography.folded(text));
  }

  /** The number that the text is, if it is one number and nothing else, with only one reading. */
  public static OptionalDouble number(String text) {
    Optional<Numeral> numeral =
        text.length() > LONGEST ? Optional.empty() : Numeral.read(Typography.folded(text));
    return numeral.filter(read -> !read.ambiguous()).stream()
        .mapToDouble(read -> read.value(read.shift()))
        .filter(Double::isFinite)
        .findFirst();
  }

  /** Whether an estimate's text names its confidence level. */
  public static boolean statesLevel(String text) {
    Matcher label = LABEL.matcher(Typography.folded(text));
    return label.find() && (label.group(1) != null || label.group(2) != null);
  }

  /** Whether an estimate's numbers have a percent or per-mille sign. That of its level is none. */
  public static boolean hasUnit(String text) {
    String numbers = LABEL.matcher(Typography.folded(text)).replaceAll("");
    return numbers.contains("%") || numbers.contains("‰");
  }

  private Parsed read(String text) {
    Optional<Numeral> alone = Numeral.read(text);
    if (alone.isPresent()) {
      double value = value(alone.get(), alone.get().shift());
      return new Parsed(value, value, value, false, Double.NaN);
    }
    Matcher label = LABEL.matcher(text);
    if (!label.find()) {
      return bracketed(text, Double.NaN);
    }
    String stated = label.group(1) != null ? label.group(1) : label.group(2);
    double level = stated == null ? Double.NaN : new Numeral(stated, 2, false).value(2);
    String before = text.substring(0, label.start());
    String after = text.substring(label.end());
    if (before.strip().endsWith("(") || before.strip().endsWith("[")) {
      return bracketed(before + after, level);
    }
    // The label stands outside any brackets, as in "1.59, 95% CI 1.15-2.20".
    Matcher value = SHORTHAND_END.matcher(before);
    if (!value.matches()) {
      throw refusal("text.unreadable");
    }
    boolean hasBrackets = after.startsWith("(") || after.startsWith("[");
    return bracketed(value.group(1) + (hasBrackets ? after : "(" + after + ")"), level);
  }

  private Parsed bracketed(String text, double level) {
    Matcher parts = BRACKETED.matcher(text);
    if (!parts.matches()) {
      throw refusal("text.unreadable");
    }
    Numeral value = Numeral.read(parts.group(1)).orElseThrow(() -> refusal("text.unreadable"));
    Pair limits = limits(parts.group(2));
    // A unit written once, as in "15% (12-18)", holds for all three.
    int[] shifts =
        IntStream.of(
                value.shift(),
                limits.lower().shift(),
                limits.upper().shift(),
                Numeral.shiftOf(parts.group(3)))
            .filter(shift -> shift != 0)
            .distinct()
            .toArray();
    if (shifts.length > 1) {
      throw refusal("text.unreadable");
    }
    int shift = shifts.length == 0 ? 0 : shifts[0];
    return new Parsed(
        value(value, shift),
        value(limits.lower(), shift),
        value(limits.upper(), shift),
        true,
        level);
  }

  private record Pair(Numeral lower, Numeral upper) {}

  /** A dash may be a sign and a comma a decimal mark, so every place to split is tried. */
  private Pair limits(String text) {
    List<Pair> readings = new ArrayList<>();
    Matcher separator = SEPARATOR.matcher(text);
    while (separator.find()) {
      Optional<Numeral> lower = Numeral.read(text.substring(0, separator.start()));
      Optional<Numeral> upper = Numeral.read(text.substring(separator.end()));
      if (lower.isPresent() && upper.isPresent()) {
        readings.add(new Pair(lower.get(), upper.get()));
      }
    }
    if (readings.size() != 1) {
      throw refusal(readings.isEmpty() ? "text.unreadable" : "text.ambiguousLimits");
    }
    return readings.get(0);
  }

  private double value(Numeral numeral, int shift) {
    if (numeral.ambiguous()) {
      throw refusal("text.ambiguous");
    }
    return numeral.value(shift);
  }

  private UnreadableText refusal(String key) {
    return new UnreadableText(Message.of(key, Message.quote(original)));
  }
}
