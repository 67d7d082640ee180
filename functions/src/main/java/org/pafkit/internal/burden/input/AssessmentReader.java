package org.pafkit.internal.burden.input;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pafkit.RefusedException;
import org.pafkit.internal.burden.input.columns.BurdenRow;
import org.pafkit.internal.burden.input.columns.BurdenTable;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.burden.input.columns.Labels;
import org.pafkit.internal.burden.input.join.Join;
import org.pafkit.internal.burden.input.risks.RiskRows;
import org.pafkit.internal.burden.input.totals.Parents;
import org.pafkit.internal.burden.input.totals.Strata;
import org.pafkit.internal.burden.input.totals.StratumRows;
import org.pafkit.internal.burden.input.totals.Subtotals;
import org.pafkit.internal.burden.input.totals.Totals;
import org.pafkit.internal.burden.model.Assessment;
import org.pafkit.internal.burden.model.Assessment.Slot;
import org.pafkit.internal.burden.model.Assessment.Stratum;
import org.pafkit.internal.burden.model.DoseDistribution;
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
  private final Populations populations = new Populations();
  private final List<BurdenRow> used = new ArrayList<>();
  private boolean scenario;

  /** Reads one long table or three, or refuses them with all their problems. */
  public AssessmentReader(List<BurdenTable> sources) {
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
        sources.size() > 1
            ? Optional.of(new Join(cases, sources.get(1), sources.get(2)))
            : Optional.empty();
    join.ifPresent(tables -> notes.addAll(tables.prune(segments)));
    Totals.remove(segments);
    cases.notes.addAll(Parents.among(segments));
    List<Stratum> strata = new ArrayList<>();
    List<StratumRows> bare = new ArrayList<>();
    for (StratumRows segment : segments.byKey.values()) {
      Map<String, RiskRows.Rows> rows =
          join.isPresent() ? join.get().factors(segments, segment) : own(segment);
      if (join.isPresent() && rows.isEmpty()) {
        bare.add(segment);
        segment.lines.forEach(line -> line.leaveOut("table.out.noRisk"));
      } else {
        strata.add(stratum(segments, segment, rows));
      }
    }
    strata.sort(Comparator.comparingInt(Stratum::group).thenComparingInt(Stratum::disease));
    join.ifPresent(Join::note);
    if (!bare.isEmpty()) {
      notes.add(
          Note.remark(
              "burden.join.bare",
              bare.size(),
              Decimals.rounded(bare.stream().mapToDouble(segment -> segment.cases).sum()),
              segments.described(bare.get(0)),
              Table.listed(bare.stream().mapToInt(segment -> segment.first().number()))));
    }
    sources.get(Math.min(1, sources.size() - 1)).notes.addAll(subtotals.notes());
    gather(sources, strata.isEmpty());
    boolean named =
        groups.spellings.size() > 1 || !Names.level(groups.spellings.get(0)).equals("all");
    assessment =
        new Assessment(
            named ? groups.apartFromMargins() : List.of(""),
            diseases.apartFromMargins(),
            factors.apartFromMargins(),
            strata,
            scenario,
            populations.of(groups.spellings.size()).handingOver(notes::add));
    noteGaps();
    noteExact();
  }

  private static List<Field> needed(List<BurdenTable> sources, int table) {
    BurdenTable source = sources.get(table);
    Field exposure =
        source.has(Field.MEAN)
            ? Field.MEAN
            : source.has(Field.DOSE) && source.has(Field.POPULATION)
                ? Field.DOSE
                : Field.PREVALENCE;
    if (sources.size() == 1) {
      if (source.has(Field.CASES) && !source.has(Field.RR) && !source.has(Field.FACTOR)) {
        throw Check.refusal("burden.join.alone");
      }
      return List.of(Field.DISEASE, Field.FACTOR, exposure, Field.RR, Field.CASES);
    }
    return List.of(
            List.of(Field.DISEASE, Field.CASES),
            List.of(Field.FACTOR, exposure),
            List.of(Field.DISEASE, Field.FACTOR, Field.RR))
        .get(table);
  }

  /** A message that says which table it is about, if there are several. */
  public static Message about(int table, int tables, Message message) {
    return tables == 1
        ? message
        : Message.of("burden.in." + List.of("cases", "exposures", "risks").get(table), message);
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
      problems.add(Message.of(sources.size() == 1 ? "burden.noRisks" : "burden.join.nothing"));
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
  private static Map<String, RiskRows.Rows> own(StratumRows segment) {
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
    Map<String, RiskRows.Rows> rows = new LinkedHashMap<>();
    byFactor.forEach((factor, lines) -> rows.put(factor, RiskRows.Rows.of(lines)));
    return rows;
  }

  private Stratum stratum(
      Strata segments, StratumRows segment, Map<String, RiskRows.Rows> byFactor) {
    if (segment.casesLine == null) {
      segment
          .first()
          .report(Message.of("burden.noCases", Message.quote(segments.disease(segment))));
    }
    if ((byFactor.isEmpty() && segment.lines.stream().noneMatch(BurdenRow::hasRisk))
        || byFactor.size() > Joint.MOST_FACTORS) {
      segment.first().report(Message.of("burden.factorCount", byFactor.size(), Joint.MOST_FACTORS));
    }
    SortedMap<Integer, Risk> risks = new TreeMap<>();
    byFactor.forEach(
        (factor, rows) -> {
          if (!subtotals.isJoint(factor, rows.exposures(), byFactor.keySet())) {
            List<BurdenRow> exposures = subtotals.levels(rows.exposures());
            List<BurdenRow> ratios =
                rows.risks().equals(rows.exposures()) ? exposures : rows.risks();
            int number = factors.number(factor);
            used.addAll(exposures);
            used.addAll(ratios);
            RiskRows.read(new RiskRows.Rows(exposures, ratios))
                .ifPresent(risk -> risks.put(number, risk));
            scenario |= rows.hasScenario();
          }
        });
    segment.lines.stream()
        .filter(line -> !line.hasRisk() || line.equals(segment.casesLine))
        .forEach(used::add);
    int group = groups.number(segments.group(segment));
    populations.add(group, segment);
    return new Stratum(group, diseases.number(segments.disease(segment)), segment.cases, risks);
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
                    risk instanceof Risk.Dosed dosed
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
