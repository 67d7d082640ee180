package org.pafkit.internal.table.parse;

/** What each mark means in a column's doubtful numbers. */
public record MarkMeanings(Meaning point, Meaning comma) {
  public static final MarkMeanings USUAL = new MarkMeanings(Meaning.DECIMALS, Meaning.UNKNOWN);
  public static final MarkMeanings POINTS = new MarkMeanings(Meaning.DECIMALS, Meaning.THOUSANDS);
  public static final MarkMeanings COMMAS = new MarkMeanings(Meaning.THOUSANDS, Meaning.DECIMALS);
  public static final MarkMeanings NEITHER = new MarkMeanings(Meaning.UNKNOWN, Meaning.UNKNOWN);

  public enum Meaning {
    DECIMALS,
    THOUSANDS,
    UNKNOWN
  }
}
