package org.pafkit.internal.cells;

import org.pafkit.Estimate;
import org.pafkit.RefusedException;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Typography;

/** One value of an argument or a result. */
public sealed interface Cell {

  record Numeric(double value) implements Cell {}

  record Text(String value) implements Cell {}

  /** An empty cell or an omitted argument; in a result, an empty text. */
  enum Blank implements Cell {
    INSTANCE
  }

  /** An error in a result, with its cause. */
  record Refused(Message cause) implements Cell {}

  static Cell blank() {
    return Blank.INSTANCE;
  }

  static Cell of(double value) {
    // Adding zero turns -0.0, which a cell would show with its sign, into 0.0.
    return new Numeric(value + 0.0);
  }

  /** A number, or a blank for one that is not defined. */
  static Cell orBlank(double value) {
    return Double.isFinite(value) ? of(value) : blank();
  }

  /** Text, or a blank if there is nothing to see in it. */
  static Cell of(String text) {
    return text.isEmpty() || Typography.plain(text).isEmpty() ? blank() : new Text(text);
  }

  /** Its text, or its number at full precision; empty for a blank or an error. */
  default String written() {
    return this instanceof Numeric number
        ? Decimals.shortest(number.value())
        : this instanceof Text text ? text.value() : "";
  }

  default boolean isBlank() {
    return this instanceof Blank;
  }

  /**
   * The number or the estimate in a cell that is not blank. A refusal does not yet name the cell.
   */
  default Estimate estimate() {
    if (this instanceof Numeric number) {
      return Estimate.exact(number.value());
    }
    if (this instanceof Refused refused) {
      throw new RefusedException(refused.cause());
    }
    return Estimate.parse(written());
  }
}
