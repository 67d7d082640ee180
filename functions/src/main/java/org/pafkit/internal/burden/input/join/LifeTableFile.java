package org.pafkit.internal.burden.input.join;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pafkit.internal.burden.input.columns.AgeColumn;
import org.pafkit.internal.burden.input.columns.BurdenRow;
import org.pafkit.internal.burden.input.columns.BurdenTable;
import org.pafkit.internal.burden.input.columns.ColumnLayout;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.burden.options.BurdenOptions;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.demography.AgeBand;
import org.pafkit.internal.demography.LifeExpectancy;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.account.RowLedger;
import org.pafkit.internal.text.EstimateParser;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Vocabulary;

/**
 * A file of life expectancies by age, and perhaps by sex or place, in which each group of the
 * burden finds its own.
 */
public final class LifeTableFile {
  private final BurdenTable source;
  private final Column age;
  private final Lookup lookup;
  private final Map<List<BurdenRow>, LifeExpectancy> tables = new HashMap<>();

  /** The file's columns that it needs. */
  public static boolean wants(String header) {
    return isExpectancy(header) || new ColumnLayout(List.of()).isPlace(header);
  }

  private static boolean isExpectancy(String header) {
    return Vocabulary.of("life.expectancy").hasName(header)
        || Vocabulary.of("life.expectancy").hasName(Names.stem(header));
  }

  public LifeTableFile(Table table, int[] rows, BurdenTable cases) {
    List<Column> years =
        table.columns().stream().filter(column -> isExpectancy(column.header())).toList();
    Optional<Column> ages =
        table.columns().stream().filter(column -> AgeColumn.isHeader(column.header())).findFirst();
    if (years.size() != 1 || ages.isEmpty()) {
      throw BurdenOptions.LIFE_TABLE.refusal("burden.life.columns");
    }
    age = ages.get();
    // An expectancy is a mean, and is read by that field's rules.
    source =
        new BurdenTable(
            new RowLedger(table),
            table,
            rows,
            new ColumnLayout(List.of(Field.MEAN.header() + "=" + years.get(0).header())),
            Choices.among(List.of()),
            true);
    lookup =
        new Lookup(
            source,
            source.places().stream().filter(column -> !column.equals(age)).toList(),
            cases,
            List.of());
  }

  /** The table that holds for a row of the burden. */
  public LifeExpectancy of(BurdenRow burden, String group) {
    List<BurdenRow> lines = lookup.find(List.of(), burden, group);
    refuseProblems();
    if (lines.isEmpty()) {
      throw BurdenOptions.LIFE_TABLE.refusal("burden.life.group", Message.quote(group));
    }
    return tables.computeIfAbsent(lines, this::read);
  }

  private LifeExpectancy read(List<BurdenRow> lines) {
    SortedMap<Double, Double> years = new TreeMap<>();
    for (BurdenRow line : lines) {
      String label = age.text(line.row());
      var unused =
          line.attempt(
              () -> {
                double from =
                    EstimateParser.number(label)
                        .orElseGet(() -> AgeBand.labelled(List.of(label)).get(0).from());
                if (years.put(from, Check.positive("life_expectancy", line.number(Field.MEAN)))
                    != null) {
                  throw Check.refusal("burden.life.twice", Message.quote(label));
                }
                return line;
              });
    }
    refuseProblems();
    return new LifeExpectancy(
        years.keySet().stream().mapToDouble(from -> from).toArray(),
        years.values().stream().mapToDouble(left -> left).toArray());
  }

  private void refuseProblems() {
    source
        .problems
        .all()
        .ifPresent(
            all -> {
              throw BurdenOptions.LIFE_TABLE.refusal("burden.in.lifeTable", all);
            });
  }
}
