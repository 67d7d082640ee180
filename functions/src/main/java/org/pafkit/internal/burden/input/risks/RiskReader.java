package org.pafkit.internal.burden.input.risks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.pafkit.internal.burden.input.columns.BurdenRow;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.burden.model.AmongCases;
import org.pafkit.internal.burden.model.Dosed;
import org.pafkit.internal.burden.model.ExposureLevel;
import org.pafkit.internal.burden.model.GivenFraction;
import org.pafkit.internal.burden.model.Leveled;
import org.pafkit.internal.burden.model.Mixture;
import org.pafkit.internal.burden.model.Risk;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Note;

/** Tells which way a factor's rows give its fraction, and has them read so. */
public final class RiskReader {
  private final RiskNotes notes = new RiskNotes();
  private final DoseRows doses = new DoseRows(notes);
  private final Map<String, String> diseasesAmongCases = new HashMap<>();

  /** The factor, unless its rows have faults, which have then been noted. */
  public Optional<Risk> read(String disease, String factor, FactorRows rows) {
    return chosen(new RiskNotes.Subject(disease, factor), rows)
        .filter(
            risk ->
                rows.exposures()
                    .get(0)
                    .attempt(() -> Check.result(risk.paf() + risk.pif()))
                    .isPresent());
  }

  private Optional<Risk> chosen(RiskNotes.Subject subject, FactorRows rows) {
    boolean ratios = FactorRows.any(rows.risks(), Field.RR, Field.RR_LIMITS);
    boolean amongCases = FactorRows.any(rows.exposures(), Field.CASE_PREVALENCE);
    boolean given = FactorRows.any(rows.risks(), Field.PAF);
    boolean measured =
        FactorRows.any(rows.exposures(), Field.PREVALENCE, Field.MEAN)
            || rows.exposures().stream()
                .anyMatch(
                    line ->
                        line.has(Field.DOSE)
                            && !line.has(Field.CASE_PREVALENCE)
                            && !line.has(Field.PAF)
                            && !DoseRows.isPoint(line));
    if ((!amongCases && !given) || (ratios && measured)) {
      if (amongCases || given || FactorRows.any(rows.risks(), Field.CASE_PREVALENCE)) {
        notes.remark("burden.fraction.computed", subject);
      }
      return computed(subject, rows);
    }
    if (rows.hasScenario()) {
      rows.exposures().get(0).report(Message.of("burden.fraction.scenario"));
      return Optional.empty();
    }
    return amongCases && (ratios || !given)
        ? amongCases(subject, rows)
        : given(subject, rows.risks());
  }

  private Optional<Risk> computed(RiskNotes.Subject subject, FactorRows rows) {
    boolean mean = FactorRows.any(rows.exposures(), Field.MEAN);
    if (mean
        && rows.exposures().stream()
            .anyMatch(line -> line.has(Field.MEAN) && line.has(Field.PREVALENCE))) {
      return mixture(subject, rows);
    }
    return mean || rows.risks().stream().anyMatch(DoseRows::isDosed)
        ? doses.read(subject, rows, false).map(Risk.class::cast)
        : LevelRows.read(rows, Field.PREVALENCE, true).map(Leveled::new);
  }

  private Optional<Risk> amongCases(RiskNotes.Subject subject, FactorRows rows) {
    BurdenRow first = rows.exposures().get(0);
    String disease = Names.level(subject.disease());
    if (!first.source().equals(rows.risks().get(0).source())
        && !diseasesAmongCases
            .computeIfAbsent(Names.level(subject.factor()), unused -> disease)
            .equals(disease)) {
      first.report(Message.of("burden.fraction.diseases", Message.quote(subject.factor())));
    }
    notes.remark("burden.fraction.amongCases", subject);
    return LevelRows.read(rows, Field.CASE_PREVALENCE, false).map(AmongCases::new);
  }

  private Optional<Risk> given(RiskNotes.Subject subject, List<BurdenRow> lines) {
    if (lines.size() > 1) {
      lines
          .get(1)
          .clashesWith(lines.get(0), Message.of("burden.fraction.rows", lines.get(0).number()));
      return Optional.empty();
    }
    notes.remark("burden.fraction.given", subject);
    return lines.get(0).attempt(() -> new GivenFraction(lines.get(0).paf()));
  }

  /**
   * One level has a share and a mean. Its risk is in the rows of a slope or a curve with its level,
   * or with none.
   */
  private Optional<Risk> mixture(RiskNotes.Subject subject, FactorRows rows) {
    List<BurdenRow> dosed = rows.exposures().stream().filter(line -> line.has(Field.MEAN)).toList();
    BurdenRow line = dosed.get(0);
    String level = line.label(Field.LEVEL);
    Predicate<BurdenRow> isOwn =
        row ->
            (row.has(Field.PER) || DoseRows.isPoint(row))
                && (row.label(Field.LEVEL).isEmpty()
                    || Names.level(row.label(Field.LEVEL)).equals(Names.level(level)));
    List<BurdenRow> response = rows.risks().stream().filter(isOwn).toList();
    Predicate<BurdenRow> isPlain = row -> !row.equals(line) && !isOwn.test(row);
    FactorRows plain =
        new FactorRows(
            rows.exposures().stream().filter(isPlain).toList(),
            rows.risks().stream().filter(isPlain).toList());
    Optional<BurdenRow> stray =
        plain.risks().stream().filter(row -> row.has(Field.PER)).findFirst();
    if (response.isEmpty() || stray.isPresent()) {
      stray.orElse(line).report(Message.of("burden.mixture.risk", Message.quote(level)));
      return Optional.empty();
    }
    Optional<Dosed> dose = doses.read(subject, new FactorRows(dosed, response), true);
    Optional<List<ExposureLevel>> levels =
        plain.exposures().isEmpty() && plain.risks().isEmpty()
            ? Optional.of(List.of())
            : LevelRows.read(plain, Field.PREVALENCE, false);
    return levels.flatMap(
        others ->
            dose.flatMap(
                own ->
                    line.attempt(
                        () ->
                            new Mixture(
                                others,
                                level,
                                line.prevalence(),
                                (line.has(Field.NEW_PREVALENCE)
                                        ? line.share(Field.NEW_PREVALENCE)
                                        : line.prevalence())
                                    .value(),
                                own))));
  }

  /** A factor's communality, which any of its rows may give; 0 if none does. */
  public static double communality(FactorRows rows) {
    double found = Double.NaN;
    for (List<BurdenRow> lines : List.of(rows.risks(), rows.exposures())) {
      for (BurdenRow line :
          FactorRows.any(lines, Field.COMMUNALITY) ? lines : List.<BurdenRow>of()) {
        double own =
            line.has(Field.COMMUNALITY)
                ? line.attempt(() -> line.share(Field.COMMUNALITY).value()).orElse(found)
                : found;
        if (!Double.isNaN(found) && own != found) {
          line.report(Message.of("burden.differs", Field.COMMUNALITY.header(), own, found));
        }
        found = own;
      }
    }
    return Double.isNaN(found) ? 0 : found;
  }

  /** What was assumed, each thing once. */
  public List<Note> notes() {
    return notes.all();
  }
}
