package org.pafkit.internal.catalog;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Typography;

/** Every spreadsheet function, by family. */
public final class Catalog {
  public record Family(String title, List<SheetFunction> functions) {}

  private static final List<Family> FAMILIES =
      List.of(
          new Family("One exposure", ExposureFunctions.ALL),
          new Family("Levels and scenarios", LevelFunctions.ALL),
          new Family("Continuous exposure", ContinuousFunctions.ALL),
          new Family("Several exposures", JointFunctions.ALL),
          new Family("Rates, years of life and impact", ImpactFunctions.ALL),
          new Family("From records", RecordFunctions.ALL),
          new Family("One patient's risk factors", ContributionFunctions.ALL),
          new Family("Interaction", InteractionFunctions.ALL),
          new Family("Nomogram", NomogramFunctions.ALL),
          new Family("Intervals and help", HelperFunctions.ALL));

  private static final List<SheetFunction> FUNCTIONS =
      FAMILIES.stream().flatMap(family -> family.functions().stream()).toList();

  private static final Map<String, SheetFunction> BY_NAME =
      FUNCTIONS.stream()
          .collect(Collectors.toUnmodifiableMap(SheetFunction::name, function -> function));

  private Catalog() {}

  public static List<Family> families() {
    return FAMILIES;
  }

  public static List<SheetFunction> functions() {
    return FUNCTIONS;
  }

  /**
   * The function of this name, in any letter case, with or without the prefix that files give it.
   */
  public static SheetFunction named(String name) {
    SheetFunction function =
        BY_NAME.get(Typography.plain(name).toUpperCase(Locale.ROOT).replaceFirst("^PAFKIT\\.", ""));
    if (function == null) {
      throw Check.refusal(
          "word",
          "function_name",
          Message.quote(name),
          FUNCTIONS.stream().map(SheetFunction::name).collect(Collectors.joining(", ")));
    }
    return function;
  }
}
