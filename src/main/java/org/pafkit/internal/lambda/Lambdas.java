package org.pafkit.internal.lambda;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pafkit.internal.catalog.Catalog;
import org.pafkit.internal.catalog.Param;
import org.pafkit.internal.catalog.SheetFunction;

/** Reads lambdas.txt, and makes each definition whole from the catalog's signature and help. */
final class Lambdas {
  private static final Pattern HEAD = Pattern.compile("([\\w.]+)(?:\\((.*)\\))?:( each)?");

  /** A defined name, with its formula as a user would type it. */
  record Definition(String name, String formula, Optional<SheetFunction> function) {}

  /** The arguments that have the name of one of Excel's functions or macro functions. */
  private static final Set<String> RESERVED = Set.of("value", "patterns", "rate");

  private Lambdas() {}

  static List<Definition> all() {
    try (InputStream in =
        Objects.requireNonNull(Lambdas.class.getResourceAsStream("lambdas.txt"))) {
      String text = new String(in.readAllBytes(), UTF_8).replaceAll("(?m)^ *#.*\n", "").strip();
      return Arrays.stream(text.split("\n(?=\\S)", -1)).map(Lambdas::read).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Definition read(String entry) {
    Matcher head = HEAD.matcher(entry);
    if (!head.lookingAt()) {
      throw new IllegalStateException("lambdas.txt has an entry without a head: " + entry);
    }
    String name = head.group(1);
    String body = entry.substring(head.end()).strip().replaceAll("\\s+", " ");
    if (head.group(2) != null) {
      return new Definition(name, "LAMBDA(" + head.group(2) + ", " + body + ")", Optional.empty());
    }
    SheetFunction function = Catalog.named(name);
    String signature =
        function.params().stream()
            .map(param -> param.optional() ? "[" + declared(param) + "]" : declared(param))
            .collect(Collectors.joining(", "));
    // In the body, an argument's name means its cleaned value, which needs a name of its own.
    String ownNames =
        body.replaceAll(
            "(?<![\\w.\"])("
                + function.params().stream().map(Param::name).collect(Collectors.joining("|"))
                + ")(?![\\w\"])",
            "$1_v");
    return new Definition(
        name,
        "LAMBDA("
            + signature
            + ", "
            + (head.group(3) == null ? whole(function, ownNames) : each(function, ownNames))
            + ")",
        Optional.of(function));
  }

  /**
   * The name that Excel shows for an argument. It must not be that of a function, as pif would be.
   */
  private static String declared(Param param) {
    return param.name()
        + (RESERVED.contains(param.name())
                || Catalog.functions().stream()
                    .anyMatch(function -> function.name().equalsIgnoreCase(param.name()))
            ? "_"
            : "");
  }

  /** Binds each argument's name to its cells, with the empty text for what is blank or omitted. */
  private static String cleaned(List<Param> params, String suffix) {
    return params.stream()
        .map(
            param -> {
              String clean = "pafkit.clean(" + declared(param) + ")";
              return param.name()
                  + suffix
                  + ", "
                  + (param.optional()
                      ? "IF(ISOMITTED(" + declared(param) + "), \"\", " + clean + ")"
                      : clean)
                  + ", ";
            })
        .collect(Collectors.joining());
  }

  private static String whole(SheetFunction function, String body) {
    return "LET(" + cleaned(function.params(), "_v") + body + ")";
  }

  /** Applies a body that is written for single values to each element of the arguments. */
  private static String each(SheetFunction function, String body) {
    List<Param> params = function.params();
    String frame = joined(params, "pafkit.zeros(%s_all)", "+");
    String blank = "OR(" + blankAlong(params, "_down") + ", " + blankAlong(params, "_across") + ")";
    return "LET("
        + cleaned(params, "_all")
        + joined(
            params,
            "%s_down, pafkit.size(%s_all)>pafkit.width(%s_all), %s_across, pafkit.width(%s_all)>1",
            ", ")
        + ", frame, "
        + frame
        + ", IF(ISERROR(SUM(frame)), pafkit.fail(0), MAP("
        + joined(params, "IF(frame=0, %s_all)", ", ")
        + ", LAMBDA("
        + joined(params, "%s_v", ", ")
        + ", IF("
        + blank
        + ", \"\", "
        + body
        + ")))))";
  }

  /** Whether some ranges run in a direction, and all of those are blank at this element. */
  private static String blankAlong(List<Param> params, String direction) {
    return "AND(OR("
        + joined(params, "%s" + direction, ", ")
        + "), "
        + joined(params, "IF(%s" + direction + ", %s_v=\"\", TRUE)", ", ")
        + ")";
  }

  private static String joined(List<Param> params, String pattern, String separator) {
    return params.stream()
        .map(param -> pattern.replace("%s", param.name()))
        .collect(Collectors.joining(separator));
  }
}
