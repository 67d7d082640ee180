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

  /** Standardises the rates by age, to {@code who}, {@code segi} or {@code european}. */
  public BurdenSpec standard(String name) {
    return with(BurdenOptions.STANDARD, name);
  }

  /**
   * Adds the years of life lost, by {@code gbd2019} or by the population's {@code own} life table.
   */
  public BurdenSpec lifeTable(String name) {
    return with(BurdenOptions.LIFE_TABLE, name);
  }

  /** Pairs the cases with the exposures of so many years before. */
  public BurdenSpec lag(int years) {
    return with(BurdenOptions.LAG, Integer.toString(years));
  }

  /**
   * One correlation for all the ratios of a disease and factor, in the place of the rule that keeps
   * their errors from cancelling.
   */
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

  /**
   * The same from the burden and risks that need no exposures: given fractions, or prevalences
   * among the cases.
   */
  public BurdenResult run(DataTable cases, DataTable risks) {
    return run(List.of(cases.source(), risks.source()));
  }

  /** The same from three tables, which are joined by their labels. */
  public BurdenResult run(DataTable cases, DataTable exposures, DataTable risks) {
    return run(List.of(cases.source(), exposures.source(), risks.source()));
  }

  private BurdenResult run(List<TableSource> tables) {
    return new BurdenResult(BurdenAnalysis.of(tables, choices, stage -> {}));
  }
}
