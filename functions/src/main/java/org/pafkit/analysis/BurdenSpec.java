package org.pafkit.analysis;

import java.util.List;
import org.pafkit.RefusedException;
import org.pafkit.internal.burden.BurdenAnalysis;
import org.pafkit.internal.burden.options.BurdenOptions;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.table.TableOptions;
import org.pafkit.internal.table.read.TableSource;
import org.pafkit.internal.text.Decimals;

/**
 * A comparative risk assessment, as {@code pafkit burden} does it. It is immutable: each method
 * gives a new one.
 */
public final class BurdenSpec {
  private final Choices choices;

  private BurdenSpec(Choices choices) {
    this.choices = choices;
  }

  /** One with the command's defaults. */
  public static BurdenSpec create() {
    return new BurdenSpec(Choices.among(BurdenOptions.ALL));
  }

  /** Keeps only the rows with a value. */
  public BurdenSpec where(String column, String value) {
    return with(TableOptions.WHERE, column + "=" + value);
  }

  /** Assesses each value of a column apart. */
  public BurdenSpec by(String column) {
    return with(BurdenOptions.BY, column);
  }

  /** Says that the prevalences are percentages. */
  public BurdenSpec percent() {
    return with(BurdenOptions.PERCENT, "");
  }

  /** The scenario's impact after so many years, if the excess risk halves in so many. */
  public BurdenSpec after(double years, double halfLife) {
    return with(BurdenOptions.YEARS, Decimals.shortest(years))
        .with(BurdenOptions.HALF_LIFE, Decimals.shortest(halfLife));
  }

  /** The correlation between the ratios of one disease and factor, by default 1. */
  public BurdenSpec correlation(double correlation) {
    return with(BurdenOptions.CORRELATION, Decimals.shortest(correlation));
  }

  /** The number of Monte Carlo draws, by default 10,000; 0 for no intervals. */
  public BurdenSpec draws(int draws) {
    return with(BurdenOptions.DRAWS, Integer.toString(draws));
  }

  /** The seed of those draws, by default 1. */
  public BurdenSpec seed(long seed) {
    return with(BurdenOptions.SEED, Long.toString(seed));
  }

  /** Any other option, by the name and the value of the command's flag. */
  public BurdenSpec with(String option, String value) {
    return new BurdenSpec(choices.with(option, value));
  }

  private BurdenSpec with(Option option, String value) {
    return new BurdenSpec(choices.with(option, value));
  }

  /**
   * Assesses one long table.
   *
   * @throws RefusedException if there is no sound answer
   */
  public BurdenResult run(DataTable table) {
    return run(List.of(table.source()));
  }

  /** The same from three tables, which are joined by their labels. */
  public BurdenResult run(DataTable cases, DataTable exposures, DataTable risks) {
    return run(List.of(cases.source(), exposures.source(), risks.source()));
  }

  private BurdenResult run(List<TableSource> tables) {
    return new BurdenResult(BurdenAnalysis.of(tables, choices, stage -> {}));
  }
}
