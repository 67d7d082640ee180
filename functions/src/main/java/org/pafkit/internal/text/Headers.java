package org.pafkit.internal.text;

import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells a column's header from a first value that went wrong. Skipping "1.5x" or "n/a" as a header
 * would drop a row unnoticed, so text is a header only when it cannot be meant as a value.
 */
public final class Headers {
  private static final Set<String> STANDS_FOR_A_VALUE =
      Set.of(
          "na",
          "n/a",
          "n.a.",
          "#n/a",
          "nan",
          "nr",
          "nd",
          "ns",
          "null",
          "nil",
          "none",
          "inf",
          "missing",
          "unknown",
          "not reported",
          "not available",
          "tbd",
          "true",
          "false",
          "ref",
          "ref.",
          "(ref)",
          "reference",
          "referent",
          "缺失",
          "未知",
          "不详",
          "不詳",
          "无",
          "無",
          "参照",
          "參照",
          "参考",
          "參考");

  /**
   * Digits that belong to a name: a year, a base such as "per 1000", PM2.5 or RR1, but not RR1.5.
   */
  private static final Pattern NAMING_DIGITS =
      Pattern.compile(
          "(?<![\\d.,])(?:19|20)\\d\\d(?![\\d.,])|(?:per |每)\\d[\\d ,]*|(?<=pm)"
              + " ?2\\.5|(?<=[a-z_])\\d+(?![\\d.,])");

  private Headers() {}

  public static boolean isHeader(String text) {
    String folded = Typography.folded(text);
    if (STANDS_FOR_A_VALUE.contains(folded) || folded.matches("[-+.]?\\d[\\d.,]*e.*")) {
      return false;
    }
    String words =
        NAMING_DIGITS
            .matcher(EstimateParser.LABEL.matcher(folded).replaceAll("ci "))
            .replaceAll("");
    return words.codePoints().noneMatch(Character::isDigit)
        && (folded.equals("%") || words.codePoints().anyMatch(Character::isLetter));
  }
}
