package org.pafkit.internal.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pafkit.RefusedException;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.text.Bundle;

/** A spreadsheet function. The extension and the reference page are generated from these. */
public final class SheetFunction {
  public static final Bundle HELP = new Bundle("org.pafkit.help");

  /**
   * A call and what it gives.
   *
   * @param result numbers, rounded, and text in quotation marks; an array in Excel's syntax
   */
  public record Example(String formula, String result) {}

  /** What a function does with its cells, when the conventions do not apply to them. */
  interface Custom {
    Grid apply(List<Grid> given, Locale locale);
  }

  private final Declaration declared;
  private final Example example;

  private SheetFunction(Declaration declared, Example example) {
    this.declared = declared;
    this.example = example;
  }

  static Declaration declare(String name, CallForm form) {
    return new Declaration(name, form.params(), given -> form, null);
  }

  static Declaration declare(String name, List<Param> params, Custom custom) {
    return new Declaration(name, params, given -> null, custom);
  }

  /** A function in the making. Its example, which every function has, comes last. */
  static final class Declaration {
    private final String name;
    private final List<Param> params;
    private final @Nullable Custom custom;
    private Function<List<Grid>, @Nullable CallForm> forms;
    private String method = "";
    private List<Paper> sources = List.of();

    private Declaration(
        String name,
        List<Param> params,
        Function<List<Grid>, @Nullable CallForm> forms,
        @Nullable Custom custom) {
      this.name = name;
      this.params = params;
      this.forms = forms;
      this.custom = custom;
    }

    /** Another reading of the same arguments, for calls that meet the condition. */
    Declaration orWhen(Predicate<List<Grid>> condition, CallForm form) {
      Function<List<Grid>, @Nullable CallForm> otherwise = forms;
      forms = given -> condition.test(given) ? form : otherwise.apply(given);
      return this;
    }

    Declaration method(String text, Paper... from) {
      method = text;
      sources = List.of(from);
      return this;
    }

    SheetFunction example(String arguments, String result) {
      return new SheetFunction(this, new Example(name + "(" + arguments + ")", result));
    }
  }

  public String name() {
    return declared.name;
  }

  public List<Param> params() {
    return declared.params;
  }

  /** As PAFCI(prevalence, rr, [rr_lower], …), with optional arguments in brackets. */
  public String signature() {
    return params().stream()
        .map(
            param ->
                param instanceof Param.Rest
                    ? param.name() + "…"
                    : param.optional() ? "[" + param.name() + "]" : param.name())
        .collect(Collectors.joining(", ", name() + "(", ")"));
  }

  public String method() {
    return declared.method;
  }

  public List<Paper> sources() {
    return declared.sources;
  }

  public Example example() {
    return example;
  }

  public String help(Locale locale) {
    return HELP.get(locale, name());
  }

  /** The help written for this function's argument, or else for all arguments of that name. */
  public String help(Param param, Locale locale) {
    String own = name() + "." + param.name();
    return HELP.get(locale, HELP.has(own) ? own : "argument." + param.name());
  }

  /** The result, which for a call refused as a whole is one {@link Cell.Refused}. */
  public Grid call(List<Grid> given, Locale locale) {
    try {
      List<Grid> all = padded(given);
      return declared.custom != null
          ? declared.custom.apply(all, locale)
          : Evaluation.of(Objects.requireNonNull(declared.forms.apply(all)), all);
    } catch (RefusedException e) {
      return Grid.of(new Cell.Refused(e.reason()));
    }
  }

  /** Whether each row of the result is an estimate and its two limits. */
  public boolean givesInterval(List<Grid> given) {
    CallForm form = declared.forms.apply(padded(given));
    return form != null && form.shape() == Shape.INTERVAL;
  }

  /** Whether each row of the result is a label, an estimate and its two limits. */
  public boolean givesLabelledIntervals(List<Grid> given) {
    CallForm form = declared.forms.apply(padded(given));
    return form != null
        && form.shape() == Shape.TABLE
        && form.width() == 4
        && form.numbers() == null;
  }

  /**
   * The result with a confidence interval for each number in it. A refusal of the whole call is
   * thrown.
   */
  Grid callWithLimits(List<Grid> given) {
    if (declared.custom != null) {
      throw Check.refusal("propagation.function", name());
    }
    List<Grid> all = new ArrayList<>(padded(given));
    CallForm form = Objects.requireNonNull(declared.forms.apply(all));
    // One row of three is a list of three, as it is everywhere else.
    for (int i = 0; i < form.params().size(); i++) {
      if (form.params().get(i) instanceof Param.Series list
          && !list.block()
          && !all.get(i).isLine()) {
        all.set(i, IntervalRows.asText(all.get(i)));
      }
    }
    return Evaluation.of(Propagated.of(name(), form), all);
  }

  /** The arguments, with those that were left off the end as omitted. */
  private List<Grid> padded(List<Grid> given) {
    int count = params().size();
    if (given.size() > count && !(params().get(count - 1) instanceof Param.Rest)) {
      throw Check.refusal("arguments.many", name(), count, given.size());
    }
    if (given.size() >= count) {
      return given;
    }
    List<Grid> all = new ArrayList<>(given);
    for (Param param : params().subList(given.size(), count)) {
      if (!param.optional()) {
        throw Check.refusal("missing", param.name());
      }
      if (!(param instanceof Param.Rest)) {
        all.add(Grid.OMITTED);
      }
    }
    return all;
  }
}
