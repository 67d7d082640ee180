package org.pafkit.internal.burden.input;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pafkit.RefusedException;
import org.pafkit.internal.burden.input.ages.AgeReader;
import org.pafkit.internal.burden.input.ages.Yardsticks;
import org.pafkit.internal.burden.input.columns.BurdenRow;
import org.pafkit.internal.burden.input.columns.BurdenTable;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.burden.input.columns.Labels;
import org.pafkit.internal.burden.input.join.Join;
import org.pafkit.internal.burden.input.risks.FactorRows;
import org.pafkit.internal.burden.input.risks.RiskReader;
import org.pafkit.internal.burden.input.totals.Census;
import org.pafkit.internal.burden.input.totals.Parents;
import org.pafkit.internal.burden.input.totals.Rests;
import org.pafkit.internal.burden.input.totals.Strata;
import org.pafkit.internal.burden.input.totals.StratumRows;
import org.pafkit.internal.burden.input.totals.Subtotals;
import org.pafkit.internal.burden.input.totals.Totals;
import org.pafkit.internal.burden.model.AgeStructure;
import org.pafkit.internal.burden.model.Assessment;
import org.pafkit.internal.burden.model.Assessment.Slot;
import org.pafkit.internal.burden.model.Assessment.Stratum;
import org.pafkit.internal.burden.model.DoseDistribution;
import org.pafkit.internal.burden.model.Dosed;
import org.pafkit.internal.burden.model.Mixture;
import org.pafkit.internal.burden.model.Risk;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Note;
import org.pafkit.joint.Joint;

/** Gathers a table's rows into an assessment, with notes on what was assumed. */
public final class AssessmentReader {
  private static final int MOST_GAPS = 20;

  private final List<Note> notes = new ArrayList<>();
  private final Labels groups = new Labels();
  private final Labels diseases = new Labels();
  private final Labels factors = new Labels();
  private final Subtotals subtotals = new Subtotals();
  private final Assessment assessment;
  private final RiskReader risks = new RiskReader();
  private final List<BurdenRow> used = new ArrayList<>();
  private final List<List<Integer>> groupKeys = new ArrayList<>();
  private boolean scenario;

  /**
   * Reads one long table, or the burden, perhaps the exposures, and the risks; or refuses them with
   * all their problems.
   */
  public AssessmentReader(List<BurdenTable> sources, Yardsticks yardsticks) {
    for (int i = 0; i < sources.size(); i++) {
      try {
        sources.get(i).require(needed(sources, i));
      } catch (RefusedException e) {
        throw new RefusedException(about(i, sources.size(), e.reason()));
      }
    }
    BurdenTable cases = sources.get(0);
    Strata segments = new Strata(cases);
    Optional<Join> join =
        sources.size() == 1
            ? Optional.empty()
            : Optional.of(
                new Join(
                    cases,
                    sources.size() == 3 ? Optional.of(sources.get(1)) : Optional.empty(),
                    sources.get(sources.size() - 1)));
    join.ifPresent(tables -> notes.addAll(tables.prune(segments)));
    Totals.remove(segments);
    List<StratumRows> bare = new ArrayList<>();
    for (StratumRows segment : segments.byKey.values()) {
      Map<String, FactorRows> rows =
          join.isPresent() ? join.get().factors(segments, segment) : own(segment);
      // In one long table, a row without a risk is a slip unless it has another use.
      if (rows.isEmpty()
          && (join.isPresent()
              || (segment.lines.stream().noneMatch(BurdenRow::hasRisk)
                  && (yardsticks.needPopulations() || segments.isChild(segment))))) {
        bare.add(segment);
      } else {
        read(segments, segment, rows);
      }
    }
    join.ifPresent(Join::note);
    leaveOut(segments, bare);
    Rests.subtract(segments);
    cases.notes.addAll(Parents.among(segments));
    IdentityHashMap<Stratum, BurdenRow> firsts = new IdentityHashMap<>();
    List<Stratum> strata = new ArrayList<>();
    for (StratumRows segment : segments.byKey.values()) {
      strata.add(stratum(segments, segment, yardsticks));
      firsts.put(strata.get(strata.size() - 1), segment.first());
    }
    strata.sort(Comparator.comparingInt(Stratum::group).thenComparingInt(Stratum::disease));
    sources.get(Math.min(1, sources.size() - 1)).notes.addAll(subtotals.notes());
    gather(sources, strata.isEmpty());
    notes.addAll(risks.notes());
    Census census = new Census(segments, cases, yardsticks.needPopulations());
    boolean named =
        groups.spellings.size() > 1 || !Names.level(groups.spellings.get(0)).equals("all");
    assessment =
        new Assessment(
            named ? groups.apartFromMargins() : List.of(""),
            diseases.apartFromMargins(),
            factors.apartFromMargins(),
            strata,
            scenario,
            census.populations(groupKeys).handingOver(notes::add),
            yardsticks.areAsked()
                ? new AgeReader(yardsticks, cases, segments, census, groupKeys)
                    .read(strata, stratum -> Objects.requireNonNull(firsts.get(stratum)))
                    .handingOver(notes::add)
                : AgeStructure.of(
                    segments.headers(),
                    groupKeys.stream()
                        .map(
                            key ->
                                new AgeStructure.Group(
                                    segments.shown(key), census.population(key), Double.NaN))
                        .toList()));
    noteGaps();
    noteExact();
  }

  private static List<Field> needed(List<BurdenTable> sources, int table) {
    BurdenTable source = sources.get(table);
    Field exposure =
        Stream.of(Field.MEAN, Field.DOSE, Field.CASE_PREVALENCE)
            .filter(source::has)
            .findFirst()
            .orElse(Field.PREVALENCE);
    boolean given = source.has(Field.PAF);
    if (sources.size() > 1) {
      return table == 0
          ? List.of(Field.DISEASE, Field.CASES)
          : table < sources.size() - 1
              ? List.of(exposure)
              : List.of(Field.DISEASE, given ? Field.PAF : Field.RR);
    }
    if (source.has(Field.CASES) && !source.has(Field.RR) && !source.has(Field.FACTOR) && !given) {
      throw Check.refusal("burden.join.alone");
    }
    List<Field> needed = new ArrayList<>(List.of(Field.DISEASE));
    // A column that nothing reads may be the factors under another name.
    if (source.unused().isEmpty()) {
      source.assumeFactor(BurdenTable.UNNAMED_FACTOR);
    } else {
      needed.add(Field.FACTOR);
    }
    needed.addAll(given ? List.of(Field.CASES) : List.of(exposure, Field.RR, Field.CASES));
    return needed;
  }

  /** A message that says which table it is about, if there are several. */
  public static Message about(int table, int tables, Message message) {
    return tables == 1
        ? message
        : Message.of(
            "burden.in." + (table == 0 ? "cases" : table < tables - 1 ? "exposures" : "risks"),
            message);
  }

  public static Note about(int table, int tables, Note note) {
    return note.saying(about(table, tables, note.text()));
  }

  /** Takes over the tables' notes, and refuses their problems. */
  private void gather(List<BurdenTable> sources, boolean empty) {
    List<Message> problems = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      int table = i;
      sources.get(i).notes.forEach(note -> notes.add(about(table, sources.size(), note)));
      sources
          .get(i)
          .problems
          .all()
          .ifPresent(all -> problems.add(about(table, sources.size(), all)));
    }
    if (problems.isEmpty() && empty) {
      problems.add(
          Message.of(
              sources.size() == 1
                  ? "burden.noRisks"
                  : sources.size() == 2 ? "burden.join.exposures" : "burden.join.nothing"));
      problems.addAll(sources.size() == 1 ? List.of() : notes);
    }
    if (!problems.isEmpty()) {
      throw new RefusedException(Message.joined("\n", problems));
    }
  }

  public Assessment assessment() {
    return assessment;
  }

  public List<Note> notes() {
    return notes;
  }

  /** Enters the rows that it has used in their tables' ledgers. */
  public void enter() {
    used.forEach(BurdenRow::use);
  }

  /** The factors in a stratum's own rows. */
  private static Map<String, FactorRows> own(StratumRows segment) {
    Map<String, List<BurdenRow>> byFactor = new LinkedHashMap<>();
    Map<String, String> spellings = new HashMap<>();
    for (BurdenRow line : segment.lines) {
      String factor = line.carried(Field.FACTOR);
      if (factor.isEmpty() && line.hasRisk()) {
        line.report(Message.of("burden.noLabel", "factor"));
      } else if (line.hasRisk() || !line.label(Field.FACTOR).isEmpty()) {
        byFactor
            .computeIfAbsent(
                spellings.computeIfAbsent(Names.level(factor), unused -> factor),
                unused -> new ArrayList<>())
            .add(line);
      }
    }
    Map<String, FactorRows> rows = new LinkedHashMap<>();
    byFactor.forEach((factor, lines) -> rows.put(factor, FactorRows.of(lines)));
    return rows;
  }

  private void leaveOut(Strata segments, List<StratumRows> bare) {
    for (StratumRows segment : bare) {
      segment.lines.forEach(line -> line.leaveOut("table.out.noRisk"));
      segments.byKey.remove(segment.key);
    }
    Map<Boolean, List<StratumRows>> inside =
        bare.stream().collect(Collectors.partitioningBy(segments::isChild));
    inside.forEach(
        (child, some) -> {
          if (!some.isEmpty()) {
            notes.add(
                Note.remark(
                    child ? "burden.parent.inside" : "burden.join.bare",
                    some.size(),
                    Decimals.rounded(some.stream().mapToDouble(segment -> segment.cases).sum()),
                    segments.described(some.get(0)),
                    Table.listed(some.stream().mapToInt(segment -> segment.first().number()))));
          }
        });
  }

  private void read(Strata segments, StratumRows segment, Map<String, FactorRows> byFactor) {
    if (segment.casesLine == null) {
      segment
          .first()
          .report(Message.of("burden.noCases", Message.quote(segments.disease(segment))));
    }
    if ((byFactor.isEmpty() && segment.lines.stream().noneMatch(BurdenRow::hasRisk))
        || byFactor.size() > Joint.MOST_FACTORS) {
      segment.first().report(Message.of("burden.factorCount", byFactor.size(), Joint.MOST_FACTORS));
    }

    byFactor.forEach(
        (factor, rows) -> {
          if (!subtotals.isJoint(factor, rows.exposures(), byFactor.keySet())) {
            List<BurdenRow> exposures = subtotals.levels(rows.exposures());
            List<BurdenRow> ratios =
                rows.risks().equals(rows.exposures()) ? exposures : rows.risks();

            used.addAll(exposures);
            used.addAll(ratios);
            String disease = segments.disease(segment);
            FactorRows kept = new FactorRows(exposures, ratios);
            segment.factors.put(
                factor,
                new StratumRows.Assessed(
                    risks.read(disease, factor, kept), RiskReader.communality(kept), disease));
            scenario |= rows.hasScenario();
          }
        });
    segment.lines.stream()
        .filter(line -> !line.hasRisk() || line.equals(segment.casesLine))
        .forEach(used::add);
  }

  private Stratum stratum(Strata segments, StratumRows segment, Yardsticks yardsticks) {
    String disease = segments.disease(segment);
    SortedMap<Integer, Risk> own = new TreeMap<>();
    Map<Integer, Double> communalities = new HashMap<>();
    Map<Integer, String> origins = new HashMap<>();
    segment.factors.forEach(
        (name, assessed) -> {
          int factor = factors.number(name);
          assessed.risk().ifPresent(risk -> own.put(factor, risk));
          if (assessed.communality() > 0) {
            communalities.put(factor, assessed.communality());
          }
          if (!assessed.disease().equals(disease)) {
            origins.put(factor, assessed.disease());
          }
        });
    int group = groups.number(segments.group(segment));
    if (group == groupKeys.size()) {
      groupKeys.add(segment.group());
    }
    return new Stratum(
        group,
        diseases.number(disease),
        segment.cases,
        own,
        Map.copyOf(communalities),
        Map.copyOf(origins),
        yardsticks.life() == Yardsticks.Life.NONE ? Double.NaN : ageAtDeath(segment));
  }

  private static double ageAtDeath(StratumRows segment) {
    double found = Double.NaN;
    for (BurdenRow line : segment.lines) {
      double age =
          line.has(Field.AGE_AT_DEATH)
              ? line.attempt(() -> line.number(Field.AGE_AT_DEATH)).orElse(found)
              : found;
      if (!Double.isNaN(found) && age != found) {
        line.report(Message.of("burden.differs", Field.AGE_AT_DEATH.header(), age, found));
      }
      found = age;
    }
    return found;
  }

  private void noteGaps() {
    Map<Slot, BitSet> present = new LinkedHashMap<>();
    for (Stratum stratum : assessment.strata()) {
      for (int factor : stratum.risks().keySet()) {
        present
            .computeIfAbsent(new Slot(Slot.ALL, stratum.disease(), factor), unused -> new BitSet())
            .set(stratum.group());
      }
    }
    List<Note> gaps = new ArrayList<>();
    present.forEach(
        (slot, in) -> {
          int missing = groups.spellings.size() - in.cardinality();
          if (missing > 0) {
            gaps.add(
                Note.remark(
                    missing > 1 ? "burden.gaps" : "burden.gap",
                    Message.quote(factors.spellings.get(slot.factor())),
                    Message.quote(diseases.spellings.get(slot.disease())),
                    Message.quote(groups.spellings.get(in.nextClearBit(0))),
                    missing - 1));
          }
        });
    notes.addAll(gaps.subList(0, Math.min(MOST_GAPS, gaps.size())));
    if (gaps.size() > MOST_GAPS) {
      notes.add(Note.remark("burden.more", gaps.size() - MOST_GAPS));
    }
  }

  private void noteExact() {
    long atMean =
        assessment
            .risks()
            .filter(
                risk ->
                    (risk instanceof Mixture mixture ? mixture.dosed() : risk)
                            instanceof Dosed dosed
                        && dosed.people() instanceof DoseDistribution.Around around
                        && around.now().sd() == 0)
            .count();
    if (atMean > 0) {
      notes.add(Note.remark("burden.dose.atMean", atMean));
    }
    Map<Boolean, Long> counts =
        assessment.risks().collect(Collectors.groupingBy(Risk::isUncertain, Collectors.counting()));
    if (counts.size() > 1) {
      long exact = counts.getOrDefault(false, 0L);
      notes.add(Note.remark("burden.exact", exact, exact + counts.getOrDefault(true, 0L)));
    }
  }
}
