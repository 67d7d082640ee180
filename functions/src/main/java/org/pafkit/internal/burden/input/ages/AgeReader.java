package org.pafkit.internal.burden.input.ages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pafkit.RefusedException;
import org.pafkit.internal.burden.input.columns.BurdenRow;
import org.pafkit.internal.burden.input.columns.BurdenTable;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.burden.input.columns.Selection;
import org.pafkit.internal.burden.input.join.LifeTableFile;
import org.pafkit.internal.burden.input.totals.Census;
import org.pafkit.internal.burden.input.totals.Strata;
import org.pafkit.internal.burden.model.AgeStructure;
import org.pafkit.internal.burden.model.Assessment.Slot;
import org.pafkit.internal.burden.model.Assessment.Stratum;
import org.pafkit.internal.burden.options.BurdenOptions;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.demography.AgeBand;
import org.pafkit.internal.demography.LifeExpectancy;
import org.pafkit.internal.demography.LifeTable;
import org.pafkit.internal.demography.StandardPopulation;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Noted;
import org.pafkit.internal.text.Typography;
import org.pafkit.internal.text.Vocabulary;

/**
 * Finds what each group's cases weigh in a standardised rate, and the years that each death loses.
 */
public final class AgeReader {
  /**
   * A band that is open from a lower age, or that is wider, says too little of the age at death.
   */
  private static final int OPEN_FROM = 80;

  private static final int WIDEST = 10;

  private final Yardsticks yardsticks;
  private final BurdenTable source;
  private final List<AgeStructure.Group> groups = new ArrayList<>();
  private final List<String> headers;
  private final List<Integer> everyone;
  private final int assessed;
  private final Column ages;
  private final AgeGrid grid;
  private final List<Note> notes = new ArrayList<>();

  /** Takes the keys of the assessed groups. */
  public AgeReader(
      Yardsticks yardsticks,
      BurdenTable source,
      Strata strata,
      Census census,
      List<List<Integer>> keys) {
    this.yardsticks = yardsticks;
    this.source = source;
    Option option = yardsticks.option();
    ages =
        source
            .ages()
            .filter(strata.columns::contains)
            .orElseThrow(() -> option.refusal("burden.ages.none", option.concern()));
    assessed = keys.size();
    headers = strata.headers();
    for (List<Integer> key :
        Stream.concat(
                keys.stream(),
                yardsticks.needPopulations() ? census.unassessed().stream() : Stream.empty())
            .toList()) {
      groups.add(
          new AgeStructure.Group(
              strata.shown(key),
              census.population(key),
              yardsticks.life() == Yardsticks.Life.OWN ? census.allDeaths(key) : Double.NaN));
      census.use(key);
    }
    everyone = IntStream.range(0, groups.size()).boxed().toList();
    grid = new AgeGrid(groups, strata.columns.indexOf(ages), option);
    if (groups.size() > assessed) {
      notes.add(
          Note.remark(
              "burden.ages.unassessed",
              groups.size() - assessed,
              Message.quote(String.join(" ", groups.get(assessed).labels()))));
    }
    if (yardsticks.needPopulations()) {
      require(AgeStructure.Group::population, option, "burden.ages.population");
    }
  }

  private void require(ToDoubleFunction<AgeStructure.Group> figure, Option option, String key) {
    for (AgeStructure.Group group : groups) {
      if (!(figure.applyAsDouble(group) >= 0)) {
        throw option.refusal(
            key, option.concern(), Message.quote(String.join(" ", group.labels())));
      }
    }
  }

  /** Takes the strata, each with a row of it. */
  public Noted<AgeStructure> read(List<Stratum> strata, Function<Stratum, BurdenRow> rows) {
    List<Double> weights = yardsticks.standard().map(this::weights).orElse(List.of());
    if (yardsticks.life() == Yardsticks.Life.NONE) {
      return new Noted<>(
          new AgeStructure(headers, groups, weights, Map.of(), Optional.empty(), List.of()), notes);
    }
    requireDeaths();
    Optional<LifeTable> own =
        yardsticks.life() == Yardsticks.Life.OWN
            ? Optional.of(ownTable("", everyone, lifeBands()))
            : Optional.empty();
    BiFunction<Integer, BurdenRow, LifeExpectancy> tables = tables(own);
    Map<Integer, LifeExpectancy> found = new HashMap<>();
    Map<Slot, Double> yearsLost = new HashMap<>();
    for (Stratum stratum : strata) {
      BurdenRow line = rows.apply(stratum);
      yearsLost.put(
          new Slot(stratum.group(), stratum.disease(), Slot.ALL),
          yearsLost(
              stratum,
              line,
              found.computeIfAbsent(stratum.group(), group -> tables.apply(group, line))));
    }
    noteLifeTable(strata);
    List<Integer> places =
        own.map(
                table ->
                    everyone.subList(0, assessed).stream()
                        .map(group -> grid.place(group, table.bands()))
                        .toList())
            .orElse(List.of());
    return new Noted<>(new AgeStructure(headers, groups, weights, yearsLost, own, places), notes);
  }

  private List<Double> weights(StandardPopulation standard) {
    List<AgeBand> bands = grid.common();
    double[] people = grid.pooled(everyone, bands, group -> groups.get(group).population());
    double[] weights = new double[bands.size()];
    for (StandardPopulation.Pool pool : standard.weights(bands)) {
      Arrays.fill(
          weights, pool.first(), pool.end(), AgeStructure.RATE * pool.weight() / pool.sum(people));
    }
    notes.add(
        Note.remark(
            "burden.standard.used",
            standard.name(),
            new AgeBand(bands.get(0).from(), bands.get(bands.size() - 1).end()).label(),
            bands.size()));
    return everyone.subList(0, assessed).stream()
        .map(group -> weights[grid.place(group, bands)])
        .toList();
  }

  private void requireDeaths() {
    Pattern other = Pattern.compile(Vocabulary.of("life.notDeaths").pattern());
    Stream.concat(
            Stream.of(source.column(Field.CASES).header()),
            Selection.column(source.table, "measure").stream()
                .flatMap(measure -> Selection.split(measure, source.rows).keySet().stream()))
        .filter(name -> other.matcher(Typography.folded(name).replace('_', ' ')).find())
        .findFirst()
        .ifPresent(
            name -> {
              throw BurdenOptions.LIFE_TABLE.refusal("burden.life.notDeaths", Message.quote(name));
            });
  }

  /** Those under one year are pooled. */
  private List<AgeBand> lifeBands() {
    require(AgeStructure.Group::allDeaths, BurdenOptions.LIFE_TABLE, "burden.life.allDeaths");
    List<AgeBand> bands = new ArrayList<>(grid.common());
    while (bands.size() > 1 && bands.get(1).end() <= 1) {
      bands.set(0, new AgeBand(bands.get(0).from(), bands.remove(1).end()));
    }
    return bands;
  }

  private LifeTable ownTable(String name, List<Integer> some, List<AgeBand> bands) {
    try {
      return new LifeTable(
          bands,
          grid.pooled(some, bands, group -> groups.get(group).allDeaths()),
          grid.pooled(some, bands, group -> groups.get(group).population()));
    } catch (RefusedException e) {
      throw Check.refusal(
          "in.argument",
          BurdenOptions.LIFE_TABLE.concern(),
          name.isEmpty()
              ? e.reason()
              : Message.of("burden.by.in", Message.quote(name), e.reason()));
    }
  }

  /** The table of each group, by its place and a row of it. */
  private BiFunction<Integer, BurdenRow, LifeExpectancy> tables(Optional<LifeTable> own) {
    if (own.isPresent()) {
      Map<Integer, LifeExpectancy> tables = new HashMap<>();
      grid.series()
          .forEach(
              (name, some) -> {
                if (some.stream().anyMatch(group -> group < assessed)) {
                  LifeExpectancy table = ownTable(name, some, own.get().bands()).expectancies();
                  some.forEach(group -> tables.put(group, table));
                }
              });
      return (group, line) -> Objects.requireNonNull(tables.get(group));
    }
    Optional<LifeTableFile> file =
        yardsticks.file().map(table -> new LifeTableFile(table, table.allRows(), source));
    return (group, line) ->
        file.map(table -> table.of(line, String.join(" ", groups.get(group).labels())))
            .orElse(LifeExpectancy.GBD_2019);
  }

  private double yearsLost(Stratum stratum, BurdenRow line, LifeExpectancy table) {
    AgeBand band = grid.band(stratum.group());
    double age = stratum.ageAtDeath();
    if (age < band.from() || age > band.end()) {
      throw Check.refusal(
          "burden.inRow",
          Concern.row(line.number()),
          Message.of("burden.life.outside", age, band.label()));
    }
    return Double.isNaN(age) ? table.lostIn(band) : table.at(age);
  }

  private void noteLifeTable(List<Stratum> strata) {
    boolean own = yardsticks.life() == Yardsticks.Life.OWN;
    notes.add(
        Note.remark(
            "burden.life." + Words.of(yardsticks.life()),
            Message.quote(yardsticks.file().map(table -> table.provenance().file()).orElse(""))));
    List<AgeBand> bands =
        strata.stream()
            .filter(stratum -> own || Double.isNaN(stratum.ageAtDeath()))
            .map(stratum -> grid.band(stratum.group()))
            .distinct()
            .sorted(Comparator.comparingDouble(AgeBand::from))
            .toList();
    List<String> coarse =
        bands.stream()
            .filter(band -> band.isOpen() ? band.from() < OPEN_FROM : band.width() > WIDEST)
            .map(AgeBand::label)
            .toList();
    if (!coarse.isEmpty()) {
      notes.add(
          Note.warning(
              ages.header(),
              own ? "burden.life.coarse.own" : "burden.life.coarse",
              Message.quoted(coarse)));
    }
    if (bands.size() > 1
        && IntStream.range(1, bands.size())
            .allMatch(
                i ->
                    bands.get(i - 1).width() == 1
                        && bands.get(i - 1).end() + 3 < bands.get(i).from())) {
      notes.add(
          Note.warning(
              ages.header(), "burden.life.single", bands.get(0).label(), bands.get(1).label()));
    }
  }
}
