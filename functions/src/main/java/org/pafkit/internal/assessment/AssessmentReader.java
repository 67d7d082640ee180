package org.pafkit.internal.assessment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pafkit.internal.Check;
import org.pafkit.internal.burden.Assessment;
import org.pafkit.internal.burden.Assessment.Slot;
import org.pafkit.internal.burden.Assessment.Stratum;
import org.pafkit.internal.burden.Risk;
import org.pafkit.internal.table.Names;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Message;
import org.pafkit.joint.Joint;

/** Gathers a table's rows into an assessment, with notes on what was assumed. */
final class AssessmentReader {
  private static final int MOST_GAPS = 20;

  private final Problems problems = new Problems();
  private final List<Message> notes = new ArrayList<>();
  private final Labels groups = new Labels();
  private final Labels diseases = new Labels();
  private final Labels factors = new Labels();
  private final Subtotals subtotals = new Subtotals();
  private final Assessment assessment;
  private boolean scenario;

  /** Reads the table, or refuses it with all its problems. */
  AssessmentReader(Table table, Layout layout, boolean percent) {
    Source source = new Source(table, layout, percent, problems, notes);
    source.require(
        List.of(
            Field.DISEASE,
            Field.FACTOR,
            source.has(Field.MEAN) ? Field.MEAN : Field.PREVALENCE,
            Field.RR,
            Field.CASES));
    Segments segments = new Segments(source, notes);
    Totals.remove(segments, notes);
    UnnamedTotals.note(segments, notes);
    List<Stratum> strata = new ArrayList<>();
    for (Segment segment : segments.byKey.values()) {
      strata.add(stratum(segments, segment));
    }
    strata.sort(Comparator.comparingInt(Stratum::group).thenComparingInt(Stratum::disease));
    problems.refuseIfAny();
    if (strata.isEmpty()) {
      throw Check.refusal("burden.noRisks");
    }
    subtotals.note(notes);
    boolean named =
        groups.spellings.size() > 1 || !Names.level(groups.spellings.get(0)).equals("all");
    assessment =
        new Assessment(
            named ? groups.apartFromMargins() : List.of(""),
            diseases.apartFromMargins(),
            factors.apartFromMargins(),
            strata,
            scenario);
    noteGaps();
    noteExact();
  }

  Assessment assessment() {
    return assessment;
  }

  List<Message> notes() {
    return notes;
  }

  private Stratum stratum(Segments segments, Segment segment) {
    if (segment.casesLine == null) {
      segment
          .first()
          .report(Message.of("burden.noCases", Message.quote(segments.disease(segment))));
    }
    Map<String, List<Line>> byFactor = new LinkedHashMap<>();
    Map<String, String> spellings = new HashMap<>();
    for (Line line : segment.lines) {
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
    if ((byFactor.isEmpty() && segment.lines.stream().noneMatch(Line::hasRisk))
        || byFactor.size() > Joint.MOST_FACTORS) {
      segment.first().report(Message.of("burden.factorCount", byFactor.size(), Joint.MOST_FACTORS));
    }
    SortedMap<Integer, Risk> risks = new TreeMap<>();
    byFactor.forEach(
        (factor, lines) -> {
          if (!subtotals.isJoint(factor, lines, byFactor.keySet())) {
            RiskRows rows = new RiskRows(subtotals.levels(lines));
            int number = factors.number(factor);
            rows.risk().ifPresent(risk -> risks.put(number, risk));
            scenario |= rows.hasScenario();
          }
        });
    return new Stratum(
        groups.number(segments.group(segment)),
        diseases.number(segments.disease(segment)),
        segment.cases,
        risks);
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
    List<Message> gaps = new ArrayList<>();
    present.forEach(
        (slot, in) -> {
          int missing = groups.spellings.size() - in.cardinality();
          if (missing > 0) {
            gaps.add(
                Message.of(
                    missing > 1 ? "burden.gaps" : "burden.gap",
                    Message.quote(factors.spellings.get(slot.factor())),
                    Message.quote(diseases.spellings.get(slot.disease())),
                    Message.quote(groups.spellings.get(in.nextClearBit(0))),
                    missing - 1));
          }
        });
    notes.addAll(gaps.subList(0, Math.min(MOST_GAPS, gaps.size())));
    if (gaps.size() > MOST_GAPS) {
      notes.add(Message.of("burden.more", gaps.size() - MOST_GAPS));
    }
  }

  private void noteExact() {
    Map<Boolean, Long> counts =
        assessment.strata().stream()
            .flatMap(stratum -> stratum.risks().values().stream())
            .collect(Collectors.groupingBy(Risk::isUncertain, Collectors.counting()));
    if (counts.size() > 1) {
      long exact = counts.getOrDefault(false, 0L);
      notes.add(Message.of("burden.exact", exact, exact + counts.getOrDefault(true, 0L)));
    }
  }
}
