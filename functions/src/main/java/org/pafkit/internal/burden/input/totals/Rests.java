package org.pafkit.internal.burden.input.totals;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Note;

/**
 * Takes the cases of assessed children out of their parents, and gives the children the parents'
 * other risks. So no case counts twice, and none is lost.
 */
public final class Rests {
  /** What a parent may be short of its parts by rounding. */
  private static final double ROUNDING = 0.005;

  private Rests() {}

  /** Takes the strata once only the assessed ones are left. */
  public static void subtract(Strata strata) {
    for (int k = strata.columns.size() - 1; k >= 0; k--) {
      if (strata.hierarchy.isNested(k)) {
        subtract(strata, k);
      }
    }
    for (StratumRows stratum : List.copyOf(strata.byKey.values())) {
      if (stratum.cases < stratum.given && stratum.cases <= 1e-9 * stratum.given) {
        if (stratum.cases < -ROUNDING * stratum.given) {
          stratum
              .first()
              .report(
                  Message.of(
                      "burden.parent.short",
                      strata.described(stratum),
                      stratum.given,
                      Decimals.rounded(stratum.given - stratum.cases)));
        }
        stratum.lines.forEach(line -> line.leaveOut("table.out.total"));
        strata.byKey.remove(stratum.key);
      }
    }
  }

  private static void subtract(Strata strata, int k) {
    Map<StratumRows, Double> lost = new LinkedHashMap<>();
    Map<Integer, Set<String>> children = new TreeMap<>();
    for (StratumRows child : strata.byKey.values()) {
      List<StratumRows> above =
          strata.hierarchy.above(child.key, k).stream()
              .map(strata.byKey::get)
              .filter(Objects::nonNull)
              .toList();
      above.forEach(
          ancestor ->
              ancestor.factors.forEach(
                  (factor, risk) -> {
                    if (child.factors.keySet().stream()
                        .noneMatch(own -> Names.level(own).equals(Names.level(factor)))) {
                      child.factors.put(factor, risk);
                    }
                  }));
      if (!above.isEmpty()) {
        lost.merge(above.get(0), child.cases, Double::sum);
        children
            .computeIfAbsent(above.get(0).key.get(k), unused -> new LinkedHashSet<>())
            .add(strata.label(child, k));
      }
    }
    lost.forEach((parent, cases) -> parent.cases -= cases);
    children.forEach(
        (label, own) -> {
          String name = strata.labels.get(k).spellings.get(label);
          strata.rests.get(k).set(label);
          strata.notes.add(
              Note.change(
                  "burden.parent.rest",
                  Message.quote(name),
                  Message.quoted(own),
                  Message.quote(strata.shown(k, label))));
        });
  }
}
