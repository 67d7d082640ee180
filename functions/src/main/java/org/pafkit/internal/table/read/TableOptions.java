package org.pafkit.internal.table.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.table.ReadSettings;
import org.pafkit.internal.table.Where;
import org.pafkit.internal.table.parse.DecimalMark;
import org.pafkit.internal.text.Message;

/** The options by which any table is read. */
public final class TableOptions {
  public static final Option DECIMAL = Option.word("decimal", DecimalMark.values());
  public static final Option MISSING =
      Option.of("missing", Option.Kind.TEXT, "[COL=]CODE").asRepeated();
  public static final Option NOT_MISSING =
      Option.of("not-missing", Option.Kind.TEXT, "[COL=]WORD").asRepeated();
  public static final Option HIDDEN = Option.word("hidden", ReadSettings.Hidden.values());

  public static final Option WHERE =
      Option.of("where", Option.Kind.COLUMN_AND_VALUE, "COL=VALUE").asRepeated();

  private TableOptions() {}

  /** An analysis's own options, followed by these. */
  public static List<Option> after(Option... own) {
    List<Option> all = new ArrayList<>(List.of(own));
    all.addAll(List.of(MISSING, NOT_MISSING, DECIMAL, HIDDEN));
    return List.copyOf(all);
  }

  public static ReadSettings reading(
      Choices choices, Predicate<String> wanted, Consumer<Message> progress) {
    Where.check(choices.all(WHERE));
    return new ReadSettings(
        wanted,
        choices.has(DECIMAL)
            ? Optional.of(choices.word(DECIMAL, DecimalMark.POINT))
            : Optional.empty(),
        choices.all(MISSING),
        choices.all(NOT_MISSING),
        choices.word(HIDDEN, ReadSettings.Hidden.USE),
        progress,
        List.of());
  }
}
