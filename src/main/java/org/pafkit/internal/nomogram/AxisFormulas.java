package org.pafkit.internal.nomogram;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.drawing.Graduation;
import org.pafkit.internal.xlsx.Formulas;
import org.pafkit.nomogram.Axis;

/** The arithmetic of one scale as formulas, after {@link Nomogram} and {@link Graduation}. */
record AxisFormulas(Axis axis) {
  String name(String stem) {
    return "@" + stem + "_" + Words.of(axis);
  }

  String term(String value) {
    return switch (axis) {
      case PREVALENCE -> value;
      case RR -> "(" + value + "-1)";
      case PAF -> "(" + value + "/(1-" + value + "))";
    };
  }

  String value(String term) {
    return switch (axis) {
      case PREVALENCE -> term;
      case RR -> "(1+" + term + ")";
      case PAF -> "(1/(1+1/(" + term + ")))";
    };
  }

  /** The term at the "min" or the "max" of the ranges. */
  String endTerm(String end) {
    return switch (axis) {
      case PREVALENCE -> "@p_" + end;
      case RR -> "(@rr_" + end + "-1)";
      case PAF -> "(@p_" + end + "*(@rr_" + end + "-1))";
    };
  }

  String end(String end) {
    return axis == Axis.RR ? "@rr_" + end : value(endTerm(end));
  }

  String heightOfTerm(String term) {
    return name("modulus") + "*LOG10(" + term + "/" + endTerm("min") + ")";
  }

  String height(String value) {
    return heightOfTerm(term(value));
  }

  String grown(String value) {
    return value(term(value) + "*" + name("growth"));
  }

  String slope(String value) {
    return axis == Axis.PAF ? value + "*(1-" + value + ")" : term(value);
  }

  String unit(String from, String reach) {
    String above = unitAbove(reach + "-" + from);
    String room = "(1-" + reach + ")*" + Formulas.number(1 + Graduation.SLACK);
    return axis == Axis.PAF
        ? "MIN(" + above + ",MAX(10^INT(LOG10(" + room + ")),5*10^INT(LOG10(" + room + "/5))))"
        : above;
  }

  static String unitAbove(String x) {
    return "MIN(10^(-INT(-LOG10(" + x + "))),5*10^(-INT(-LOG10((" + x + ")/5))))";
  }

  static String roundedUp(String value, String unit) {
    return "-INT(" + Formulas.number(Graduation.SLACK) + "-" + value + "/" + unit + ")*" + unit;
  }

  /** How far a label may be from its value. */
  String tolerance(String value) {
    return "(" + grown(value) + "-" + value + ")/1000";
  }

  /** The value with the fewest decimals that will do, which is the count of those that will not. */
  static String text(String value, String tolerance) {
    String decimals =
        IntStream.range(0, Graduation.MOST_DECIMALS)
            .mapToObj(
                count ->
                    "(ABS(ROUND(" + value + "," + count + ")-" + value + ")>" + tolerance + ")")
            .collect(Collectors.joining("+"));
    return "FIXED(" + value + "," + decimals + ",TRUE)";
  }
}
