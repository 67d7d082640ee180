package org.pafkit.internal.form;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pafkit.internal.jobs.Preview;
import org.pafkit.internal.study.diagnostics.UnusedColumns;
import org.pafkit.internal.study.diagnostics.UnusedWeights;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Vocabulary;

/** The columns that look as if they had a part in the design, by their headers and their values. */
record Hints(Preview preview) {
  /** The roles without which a result can be far off, and that are therefore asked about. */
  static final List<ColumnRole> WEIGHTY =
      List.of(
          ColumnRole.MATCH,
          ColumnRole.SURVEY_WEIGHT,
          ColumnRole.COUNT,
          ColumnRole.TRIALS,
          ColumnRole.TIME,
          ColumnRole.ENTRY);

  /** A table of counts has a row for each combination, and so few. */
  private static final int MOST_TALLIES = 5000;

  Optional<String> column(ColumnRole role) {
    return columns(role).stream().findFirst();
  }

  List<String> columns(ColumnRole role) {
    return preview.table().columns().stream()
        .filter(column -> looksLike(role, column))
        .map(Column::header)
        .toList();
  }

  private boolean looksLike(ColumnRole role, Column column) {
    return switch (role) {
      case OUTCOME ->
          isHeaded(column, "guess.outcome") && !preview.levelsOf(column.header()).isEmpty();
      case TIME -> isHeaded(column, "guess.time") && column.hasFigures();
      case ENTRY -> isHeaded(column, "guess.entry") && column.hasFigures();
      case MATCH -> isHeaded(column, "design.set") && isInSmallGroups(column);
      case SURVEY_WEIGHT ->
          column.hasFigures()
              && (UnusedColumns.is("surveyWeight", column.header())
                  || (UnusedColumns.is("weight", column.header()) && isUnlikeABodys(column)));
      case SURVEY_STRATA -> isHeaded(column, "guess.strata");
      case CLUSTER -> isHeaded(column, "guess.psu");
      case COUNT -> isHeaded(column, "guess.count") && isTally(column);
      case TRIALS -> isHeaded(column, "guess.trials") && isTally(column);
      case FACTOR, MEASURED, ADJUST, CATEGORICAL -> false;
    };
  }

  private static boolean isHeaded(Column column, String key) {
    String name = Names.stem(column.header());
    return Vocabulary.of(key).hasName(name)
        || Vocabulary.of(key).hasName(name.replaceFirst("id$", ""));
  }

  private static double[] numbers(Column column) {
    return IntStream.range(0, column.size())
        .filter(column::isNumber)
        .mapToDouble(column::number)
        .sorted()
        .toArray();
  }

  private static boolean isUnlikeABodys(Column column) {
    return UnusedWeights.isUnlikeABodys(numbers(column));
  }

  private static boolean isTally(Column column) {
    double[] counts = numbers(column);
    return column.size() <= MOST_TALLIES
        && counts.length > 0
        && counts[0] >= 0
        && counts[counts.length - 1] > 1;
  }

  private static boolean isInSmallGroups(Column column) {
    long groups = IntStream.range(0, column.size()).mapToDouble(column::cell).distinct().count();
    return groups > 2 && groups < column.size() && column.size() <= 12 * groups;
  }

  /** The design that the columns speak for, with the column that does. */
  Optional<Map.Entry<StudyDesign, String>> design() {
    return Stream.of(
            StudyDesign.MATCHED, StudyDesign.SURVEY, StudyDesign.COUNTS, StudyDesign.FOLLOW_UP)
        .flatMap(
            design ->
                design.marks("").stream()
                    .flatMap(role -> column(role).stream())
                    .map(name -> Map.entry(design, name)))
        .findFirst();
  }
}
