package org.pafkit.internal.report;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pafkit.continuous.DoseShape;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.burden.model.AgeStructure;
import org.pafkit.internal.burden.model.AmongCases;
import org.pafkit.internal.burden.model.Assessment;
import org.pafkit.internal.burden.model.DoseDistribution;
import org.pafkit.internal.burden.model.DoseResponse;
import org.pafkit.internal.burden.model.Dosed;
import org.pafkit.internal.burden.model.GivenFraction;
import org.pafkit.internal.burden.model.Leveled;
import org.pafkit.internal.burden.model.Mixture;
import org.pafkit.internal.burden.model.Risk;
import org.pafkit.internal.burden.model.RiskInput;
import org.pafkit.internal.burden.result.BurdenFindings;
import org.pafkit.internal.table.Where;
import org.pafkit.internal.xlsx.Formulas;

/**
 * The columns of a burden report's inputs: its labels, and then only the figures that some row has.
 */
final class InputColumns {

  /** Groups keep their own columns where the command needs them to read the sheet again. */
  private final boolean apart;

  private final List<String> groups = new ArrayList<>();
  private final List<Field> fields;

  InputColumns(BurdenFindings findings) {
    Optional<String> by = findings.by();
    apart = by.isPresent() || findings.usesAges();
    Set<Field> used = EnumSet.of(Field.DISEASE, Field.FACTOR, Field.LEVEL, Field.CASES);
    for (BurdenFindings.Part part : findings.parts()) {
      Assessment assessment = part.burden().assessment();
      (apart ? assessment.ages().headers() : List.of(Field.GROUP.header()))
          .stream().filter(header -> !groups.contains(header)).forEach(groups::add);
      assessment.risks().forEach(risk -> add(risk, assessment.scenario(), used));
      addIf(part.burden().hasPopulation(), used, Field.POPULATION);
      addIf(assessment.ages().own().isPresent(), used, Field.ALL_DEATHS);
      addIf(
          assessment.strata().stream().anyMatch(stratum -> !Double.isNaN(stratum.ageAtDeath())),
          used,
          Field.AGE_AT_DEATH);
      addIf(
          assessment.strata().stream().anyMatch(stratum -> !stratum.communalities().isEmpty()),
          used,
          Field.COMMUNALITY);
    }
    by.filter(name -> groups.stream().noneMatch(header -> Where.names(name, header)))
        .ifPresent(name -> groups.add(0, name));
    fields = List.copyOf(used);
  }

  private static void addIf(boolean condition, Set<Field> used, Field... fields) {
    if (condition) {
      used.addAll(List.of(fields));
    }
  }

  private static void add(Risk risk, boolean scenario, Set<Field> used) {
    addIf(!(risk instanceof GivenFraction), used, Field.RR, Field.RR_LOWER, Field.RR_UPPER);
    addIf(risk instanceof GivenFraction, used, Field.PAF);
    addIf(
        risk instanceof GivenFraction && risk.isUncertain(),
        used,
        Field.PAF_LOWER,
        Field.PAF_UPPER);
    addIf(risk instanceof AmongCases, used, Field.CASE_PREVALENCE);
    for (RiskInput input : risk.inputs()) {
      boolean uncertain = input.estimate().isUncertain();
      addIf(
          uncertain && input.kind() == RiskInput.Kind.PREVALENCE,
          used,
          Field.PREVALENCE_LOWER,
          Field.PREVALENCE_UPPER);
      addIf(
          uncertain && input.kind() == RiskInput.Kind.CASE_PREVALENCE,
          used,
          Field.CASE_PREVALENCE_LOWER,
          Field.CASE_PREVALENCE_UPPER);
    }
    boolean shares =
        risk instanceof Leveled
            || risk instanceof Mixture
            || (risk instanceof Dosed dosed && dosed.people() instanceof DoseDistribution.Banded);
    addIf(shares, used, Field.PREVALENCE);
    addIf(shares && scenario, used, Field.NEW_PREVALENCE);
    if ((risk instanceof Mixture mixture ? mixture.dosed() : risk) instanceof Dosed dosed) {
      addIf(dosed.people() instanceof DoseDistribution.Banded, used, Field.DOSE);
      if (dosed.people() instanceof DoseDistribution.Around around) {
        used.addAll(
            List.of(Field.MEAN, around.proportional() ? Field.CV : Field.SD, Field.DISTRIBUTION));
        addIf(scenario, used, Field.NEW_MEAN);
        addIf(Double.isFinite(around.maxDose()), used, Field.MAX_DOSE);
      }
      if (dosed.response() instanceof DoseResponse.Slope slope) {
        used.addAll(List.of(Field.PER, Field.THRESHOLD, Field.CAP, Field.SIDE));
        addIf(slope.shape() != DoseShape.LOGLINEAR, used, Field.SHAPE);
      } else {
        used.add(Field.DOSE);
        addIf(risk instanceof Dosed, used, Field.THRESHOLD);
      }
    }
  }

  List<String> headers() {
    return Stream.concat(groups.stream(), fields.stream().map(Field::header)).toList();
  }

  /** How many of the first are labels. */
  int labels() {
    return groups.size() + fields.indexOf(Field.LEVEL) + 1;
  }

  /** A row's labels. A column that does not part this part's groups has its value of --by. */
  List<String> labels(BurdenFindings.Part part, int group, String... diseaseFactorAndLevel) {
    Assessment assessment = part.burden().assessment();
    AgeStructure ages = assessment.ages();
    return Stream.concat(
            groups.stream()
                .map(
                    header ->
                        !apart
                            ? assessment.groups().get(group)
                            : ages.headers().contains(header)
                                ? ages.groups()
                                    .get(group)
                                    .labels()
                                    .get(ages.headers().indexOf(header))
                                : part.label()),
            Stream.of(diseaseFactorAndLevel))
        .toList();
  }

  boolean has(Field field) {
    return fields.contains(field);
  }

  String letter(Field field) {
    return Formulas.column("A", groups.size() + fields.indexOf(field));
  }
}
