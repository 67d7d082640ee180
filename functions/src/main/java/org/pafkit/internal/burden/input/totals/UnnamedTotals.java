package org.pafkit.internal.burden.input.totals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/** Warns of a group or a disease whose cases are the sum of others', whatever its name. */
public final class UnnamedTotals {
  /** Among more labels than this, some pair or run adds up to another by chance. */
  private static final int FEW = 40;

  private static final int MOST_WARNINGS = 3;

  private UnnamedTotals() {}

  public static void note(Strata strata) {
    for (int k = 0; k < strata.columns.size(); k++) {
      Map<String, Double> sums = new LinkedHashMap<>();
      for (StratumRows stratum : strata.byKey.values()) {
        sums.merge(strata.label(stratum, k), stratum.cases, Double::sum);
      }
      sums.values().removeIf(sum -> !(sum > 0));
      List<String> labels = List.copyOf(sums.keySet());
      double[] cases = sums.values().stream().mapToDouble(sum -> sum).toArray();
      double all = Arrays.stream(cases).sum();
      IntStream.range(0, cases.length > 2 ? cases.length : 0)
          .mapToObj(i -> Map.entry(i, parts(cases, all, i)))
          .filter(found -> !found.getValue().isEmpty())
          .limit(MOST_WARNINGS)
          .forEach(
              found ->
                  strata.notes.add(
                      Note.warning(
                          "table.total.unnamed",
                          Message.quote(labels.get(found.getKey())),
                          Message.quoted(found.getValue().stream().map(labels::get).toList()))));
    }
  }

  /** The places whose cases add up to this one's: all the others, a run beside it, or any two. */
  private static List<Integer> parts(double[] cases, double all, int total) {
    double wanted = cases[total];
    if (Math.abs(all - 2 * wanted)
        <= Math.min(cases.length / 2.0, 0.005 * wanted) + 1e-6 * wanted) {
      return IntStream.range(0, cases.length).filter(i -> i != total).boxed().toList();
    }
    for (int step : cases.length <= 10 * FEW ? new int[] {1, -1} : new int[0]) {
      List<Integer> run = new ArrayList<>();
      double sum = 0;
      for (int i = total + step; i >= 0 && i < cases.length && sum < wanted; i += step) {
        sum += cases[i];
        run.add(i);
        if (run.size() > 1 && Math.abs(sum - wanted) <= 1e-6 * wanted) {
          return run;
        }
      }
    }
    for (int a = 0; a < cases.length && cases.length <= FEW; a++) {
      for (int b = a + 1; b < cases.length; b++) {
        if (a != total && b != total && Math.abs(cases[a] + cases[b] - wanted) <= 1e-9 * wanted) {
          return List.of(a, b);
        }
      }
    }
    return List.of();
  }
}
