package org.pafkit.internal.cli;

import org.pafkit.Estimate;
import org.pafkit.RefusedException;
import org.pafkit.internal.io.BadInput;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Typography;

/** Reads the values of flags by the same rules as cells. */
final class Flags {
  private Flags() {}

  static double number(String flag, String text) {
    try {
      return Estimate.parse(text).value();
    } catch (RefusedException e) {
      throw BadInput.of(flag + ": " + e.getMessage());
    }
  }

  /** Two numbers, in the given form, such as MIN:MAX. */
  static double[] pair(String flag, String text, String separator, String form) {
    String[] parts = Typography.plain(text).split(separator, -1);
    if (parts.length != 2) {
      throw BadInput.of(
          flag + " is " + Message.quote(text) + ", but must be two numbers, as " + form + ".");
    }
    return new double[] {number(flag, parts[0]), number(flag, parts[1])};
  }
}
