package org.pafkit.internal.catalog;

import java.util.List;
import org.pafkit.Estimate;
import org.pafkit.exposure.Design;
import org.pafkit.internal.catalog.Param.Choice;
import org.pafkit.internal.catalog.Param.Scalar;
import org.pafkit.internal.catalog.Param.Series;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.numerics.Scale;

/** The vocabulary of declarations, and the arguments that several families share. */
final class Params {
  static final Scalar PREVALENCE = proportion("prevalence");
  static final Scalar RR = ratio("rr");
  static final Scalar SAMPLE_SIZE = number("sample_size").asOptionalNonZero();
  static final Scalar LEVEL = number("level").asOptionalNonZero();

  static final Series PREVALENCES = proportions("prevalences");
  static final Series RRS = ratios("rrs");
  static final Series CASES = numbers("cases");
  static final Choice<Design> DESIGN = choice("design", Design.COHORT);

  private Params() {}

  static Scalar number(String name) {
    return new Scalar(name, Scale.PLAIN, false, false);
  }

  static Scalar proportion(String name) {
    return new Scalar(name, Scale.LOGIT, false, false);
  }

  static Scalar ratio(String name) {
    return new Scalar(name, Scale.LOG, false, false);
  }

  static Series numbers(String name) {
    return new Series(name, Scale.PLAIN, false, false, 0, false);
  }

  static Series ages(String name) {
    return new Series(name, Scale.PLAIN, false, false, 0, true);
  }

  static Series proportions(String name) {
    return new Series(name, Scale.LOGIT, false, false, 0, false);
  }

  static Series ratios(String name) {
    return new Series(name, Scale.LOG, false, false, 0, false);
  }

  static <E extends Enum<E>> Choice<E> choice(String name, Class<E> type) {
    return new Choice<>(
        name, Words.all(type.getEnumConstants()), List.of(type.getEnumConstants()), null);
  }

  static <E extends Enum<E>> Choice<E> choice(String name, E byDefault) {
    Choice<E> required = choice(name, byDefault.getDeclaringClass());
    return new Choice<>(name, required.words(), required.values(), byDefault);
  }

  static double level(Arguments arguments) {
    return Check.level(arguments.get(LEVEL, Estimate.USUAL_LEVEL));
  }

  static boolean flag(String name, double value) {
    if (value != 0 && value != 1) {
      throw Check.refusal("flag", name, value);
    }
    return value == 1;
  }
}
