package org.pafkit.internal.burden.options;

import java.util.List;
import java.util.OptionalDouble;
import org.pafkit.exposure.Levels;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.numerics.Cores;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.table.TableOptions;

/** The options of a burden assessment. */
public final class BurdenOptions {
  public static final Option PERCENT = Option.of("percent", Option.Kind.SWITCH, "");
  public static final Option COLUMN =
      Option.of("column", Option.Kind.TEXT, "FIELD=HEADER").asRepeated();
  public static final Option YEARS = Option.of("years", Option.Kind.NUMBER, "Y");
  public static final Option HALF_LIFE = Option.of("half-life", Option.Kind.NUMBER, "Y");
  public static final Option BY = Option.column("by");
  public static final Option STANDARD =
      Option.of("standard", Option.Kind.TEXT, "who|segi|european|FILE");
  public static final Option LIFE_TABLE =
      Option.of("life-table", Option.Kind.TEXT, "gbd2019|own|FILE");
  public static final Option LAG = Option.of("lag", Option.Kind.NUMBER, "Y");
  public static final Option LAG_AGES = Option.word("lag-ages", List.of("older", "same"));
  public static final Option SHARES = Option.word("shares", BurdenSettings.Shares.values());
  public static final Option CORRELATION = Option.of("correlation", Option.Kind.NUMBER, "C");
  public static final Option DRAWS = Option.of("draws", Option.Kind.NUMBER, "N");
  public static final Option SEED = Option.of("seed", Option.Kind.NUMBER, "N");
  public static final Option THREADS = Option.of("threads", Option.Kind.NUMBER, "N");

  public static final List<Option> ALL =
      TableOptions.after(
          TableOptions.WHERE,
          BY,
          PERCENT,
          COLUMN,
          STANDARD,
          LIFE_TABLE,
          LAG,
          LAG_AGES,
          YEARS,
          HALF_LIFE,
          SHARES,
          CORRELATION,
          DRAWS,
          SEED,
          THREADS);

  private BurdenOptions() {}

  public static BurdenSettings settings(Choices choices) {
    if (choices.has(YEARS) != choices.has(HALF_LIFE)) {
      throw Check.refusal("option.together", YEARS.concern(), HALF_LIFE.concern());
    }
    double correlation = choices.number(CORRELATION, 1);
    if (correlation < 0 || correlation > 1) {
      throw CORRELATION.refusal("burden.correlation", correlation);
    }
    return new BurdenSettings(
        choices.number(DRAWS, 1) == 0 ? 0 : (int) choices.whole(DRAWS, 100, 1_000_000, 10_000),
        choices.whole(SEED, -(1L << 53), 1L << 53, 1),
        (int) choices.whole(THREADS, 1, 256, Math.min(256, Cores.count())),
        choices.has(YEARS)
            ? Levels.pifAfter(1, choices.number(YEARS, 0), choices.number(HALF_LIFE, 0))
            : 1,
        choices.has(CORRELATION) ? OptionalDouble.of(correlation) : OptionalDouble.empty(),
        choices.word(SHARES, BurdenSettings.Shares.SHAPLEY));
  }
}
