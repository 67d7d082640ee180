package org.pafkit.internal.drawing;

import java.util.List;

/** The colours of every workbook and figure, as RRGGBB. */
public final class Palette {
  public static final String INK = "222222";
  public static final String MUTED = "595959";
  public static final String RULE = "D9D9D9";
  public static final String BLUE = "1F4E79";
  public static final String RED = "B3261E";
  public static final String INPUT = "FFF8DC";
  public static final String HEADER = "E4ECF4";

  /** The band between a curve's limits. */
  public static final String BAND = "CFE0F0";

  /** For series. The first seven stay apart for readers with colour blindness. */
  public static final List<String> SERIES =
      List.of(BLUE, "E69F00", "56B4E9", "009E73", "D55E00", "CC79A7", "7F7F7F", "BDB76B");

  private Palette() {}
}
