package org.pafkit.internal.table.parse;

/** What parts a number's decimals in a table. The other mark then parts its thousands. */
public enum DecimalMark {
  POINT,
  COMMA
}
