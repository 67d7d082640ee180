package org.pafkit.internal.catalog;

/** How a function's results are laid out in cells. */
enum Shape {
  /** One value for each element of the ranges, in their shape. */
  EACH,
  /** A row of estimate, lower and upper limit for each element. */
  INTERVAL,
  /** Results for each value of the first list, aligned with it. */
  LIST,
  /** One table, from single values. */
  TABLE
}
