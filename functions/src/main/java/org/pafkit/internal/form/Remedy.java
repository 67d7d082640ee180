package org.pafkit.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pafkit.RefusedException;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.table.TableOptions;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/** Options that settle a warning, which a form can apply at a click. */
public record Remedy(Choices choices) {
  private static final String WORD = "(?:\"[^\"]*\"|'[^']*'|[^\\s\"'])+?";

  /** A remedy is whole where its options end the clause, as in "give --spline age." */
  private static final Pattern ADVICE =
      Pattern.compile(
          "[Gg]ive ((?:--[a-z-]+ " + WORD + " )*--[a-z-]+ " + WORD + ")(?=[.,;](?: |$))");

  /** Those that its English sentence advises. The last accepts it. */
  public static List<Remedy> of(Note warning, List<Option> options) {
    List<Remedy> remedies = new ArrayList<>();
    for (Matcher advice = ADVICE.matcher(warning.text().in(Locale.US)); advice.find(); ) {
      try {
        remedies.add(new Remedy(Choices.among(options).withWords(advice.group(1))));
      } catch (RefusedException notOnOffer) {
        // The sentence still says it.
      }
    }
    if (options.contains(TableOptions.ACCEPT)) {
      remedies.add(new Remedy(Choices.among(options).with(TableOptions.ACCEPT, warning.subject())));
    }
    return remedies;
  }

  public String label(Locale locale) {
    return choices.has(TableOptions.ACCEPT)
        ? Message.of("form.accept").in(locale)
        : choices.declared().stream()
            .flatMap(
                option ->
                    choices.all(option).stream().map(value -> option.label(locale) + ": " + value))
            .collect(Collectors.joining("; "));
  }

  /** Adds its options to others. One that cannot be repeated takes the place of the earlier. */
  public Choices appliedTo(Choices before) {
    for (Option option : choices.declared()) {
      for (String value : choices.all(option)) {
        before =
            before.all(option).contains(value)
                ? before
                : (option.repeated() ? before : before.without(option)).with(option, value);
      }
    }
    return before;
  }
}
