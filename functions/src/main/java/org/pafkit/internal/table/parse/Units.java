package org.pafkit.internal.table.parse;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pafkit.internal.text.Footnotes;
import org.pafkit.internal.text.Typography;
import org.pafkit.internal.text.Vocabulary;

/**
 * What a header says beside its column's name.
 *
 * @param stem the name without any of it, and without its brackets
 * @param per 100 for percent, 100000 for "per 100,000"; 0 if it says nothing of the kind, and 1 for
 *     "fraction"
 * @param times 1000 for "thousands"; else 1
 * @param rate whether its brackets call the figures rates
 * @param level the confidence level that it states
 */
public record Units(
    String stem, double per, double times, boolean rate, boolean log, OptionalDouble level) {
  public static Units of(String header) {
    String text = Typography.folded(Footnotes.withoutMarks(header));
    boolean bare = !text.startsWith("log") && !text.startsWith("ln");
    for (int i = 0; i < text.length() && bare; i++) {
      bare = text.charAt(i) >= 'a' && text.charAt(i) <= 'z';
    }
    return bare
        ? new Units(text, 0, 1, false, false, OptionalDouble.empty())
        : Grammar.read(text.replace('_', ' '));
  }

  /** Whether the figures are no plain counts or amounts. */
  public boolean isRelative() {
    return per > 1 || rate || log;
  }

  /** Compiled only for a table that needs it. */
  private static final class Grammar {
    private static final Map<String, Double> MULTIPLES = multiples();
    private static final String MULTIPLE =
        "("
            + MULTIPLES.keySet().stream()
                .sorted(Comparator.comparingInt(word -> -word.length()))
                .map(Pattern::quote)
                .collect(Collectors.joining("|"))
            + ")(?![a-z])";
    private static final String AMOUNT =
        "(?:(10 ?(?:\\^\\d|[²³⁴⁵⁶])|1e\\+?0?\\d|\\d+(?:[ ,.]\\d{3})*) ?(?:"
            + MULTIPLE
            + ")?|"
            + MULTIPLE
            + ")";
    private static final String LIMIT =
        "(?:"
            + words("field.interval")
            + "|"
            + words("field.lower")
            + "|"
            + words("field.upper")
            + ")";
    private static final Pattern LEVEL =
        Pattern.compile(
            "(?<![\\d.])(?!97\\.5 ?%$)([5-9]\\d(?:\\.\\d+)?) ?%|(?<=[a-z])"
                + " ?([5-9]\\d)$|^([5-9]\\d)(?= ?[a-z])|(?<=ci|ui) ?([5-9]\\d)(?!\\d)");
    private static final Pattern OF_LIMITS = Pattern.compile(LIMIT);
    private static final Pattern PER =
        Pattern.compile(
            "(?:" + words("unit.per") + "|(?:(?<!\\d)1 ?)?/) ?" + AMOUNT + "[^()\\[\\]]*");
    private static final Pattern TIMES =
        Pattern.compile(
            "(?:(?<![a-z])in |(?<![a-z])[x×*] ?(?=1)|[(\\[](?=\\D|1[0,]+s?[)\\]]|000)|(?<="
                + " )(?=[a-z]{7}))"
                + AMOUNT
                + "|[(\\[][^()]*?(?<![a-z])"
                + MULTIPLE);
    private static final Pattern PERCENT =
        Pattern.compile("/?(?:(?<!\\d\\.5)%|" + words("unit.percent") + ")");
    private static final Pattern PER_MILLE =
        Pattern.compile("/?(?:‰|" + words("unit.permille") + ")");
    private static final Pattern FRACTION = Pattern.compile("[(\\[] ?" + words("unit.fraction"));
    private static final Pattern RATE =
        Pattern.compile(
            "[(\\[].*(?:"
                + words("unit.rate")
                + "|"
                + words("unit.per")
                + " ?(?:capita|person|head|人))");
    private static final Pattern LOG =
        Pattern.compile("^(?:log|ln)(?=rr|hr|or)|" + words("unit.log"));
    private static final Pattern BRACKETS = Pattern.compile("[(\\[].*[)\\]]|[()\\[\\],:]");

    private String rest;

    private Grammar(String text) {
      rest = text;
    }

    private static String words(String key) {
      return Vocabulary.of(key).pattern();
    }

    private static Map<String, Double> multiples() {
      Map<String, Double> multiples = new TreeMap<>();
      for (long size = 100; size <= 1_000_000_000; size *= 10) {
        for (String word : Vocabulary.of("unit." + size).words()) {
          multiples.put(word, (double) size);
        }
      }
      return multiples;
    }

    static Units read(String text) {
      Grammar header = new Grammar(text);
      boolean rate = RATE.matcher(text).find();
      boolean fraction = FRACTION.matcher(text).find();
      OptionalDouble level = header.level();
      double per =
          header.take(PER_MILLE).isPresent()
              ? 1000
              : header.take(PERCENT).isPresent() ? 100 : fraction ? 1 : 0;
      per = header.take(PER).map(Grammar::amount).orElse(text.contains("‱") ? 10_000 : per);
      double times =
          header.take(TIMES).map(Grammar::amount).filter(size -> size >= 100).orElse(1.0);
      boolean log = header.take(LOG).isPresent();
      String stem = BRACKETS.matcher(header.rest).replaceAll(" ").strip();
      // In ln(RR) the name is what the brackets hold.
      return new Units(
          stem.isEmpty() && log ? header.rest.replaceAll("[()\\[\\]]", "").strip() : stem,
          per,
          times,
          rate,
          log,
          level);
    }

    private OptionalDouble level() {
      Matcher found = LEVEL.matcher(rest);
      if (!found.find() || (found.group(1) == null && !OF_LIMITS.matcher(rest).find())) {
        return OptionalDouble.empty();
      }
      rest = rest.substring(0, found.start()) + " " + rest.substring(found.end());
      return OptionalDouble.of(Double.parseDouble(found.group().replace("%", "").strip() + "e-2"));
    }

    /** Takes the first match out of the text, all but a bracket that opens it. */
    private Optional<Matcher> take(Pattern pattern) {
      Matcher found = pattern.matcher(rest);
      if (!found.find()) {
        return Optional.empty();
      }
      rest =
          rest.substring(0, found.start())
              + ("([".indexOf(found.group().charAt(0)) >= 0 ? "(" : " ")
              + rest.substring(found.end());
      return Optional.of(found);
    }

    private static double amount(Matcher found) {
      String digits = Objects.requireNonNullElse(found.group(1), "1").replaceAll("[ ,.]", "");
      char last = digits.charAt(digits.length() - 1);
      int raised = "⁰¹²³⁴⁵⁶".indexOf(last);
      double amount =
          raised >= 0
              ? Math.pow(10, raised)
              : digits.contains("^") ? Math.pow(10, last - '0') : Double.parseDouble(digits);
      for (int group = 2; group <= found.groupCount(); group++) {
        amount *= MULTIPLES.getOrDefault(Objects.requireNonNullElse(found.group(group), ""), 1.0);
      }
      // In ('000) and (000s) the zeros are the unit.
      return amount == 0 ? 1000 : amount;
    }
  }
}
