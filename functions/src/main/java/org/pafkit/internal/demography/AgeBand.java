package org.pafkit.internal.demography;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.table.parse.Band;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Message;

/** The ages from one birthday up to, but not including, another. An open band ends at infinity. */
public record AgeBand(double from, double end) {
  /** The bands that start at some rising ages. The last is open. */
  public static List<AgeBand> starting(double[] ages) {
    List<AgeBand> bands = new ArrayList<>();
    for (int i = 0; i < ages.length; i++) {
      bands.add(
          new AgeBand(
              Check.nonNegative("ages", ages[i]),
              i + 1 < ages.length ? ages[i + 1] : Double.POSITIVE_INFINITY));
    }
    return adjoining(bands);
  }

  /** The band of each label. Where 30-40 is followed by 40-50, a band ends at its second number. */
  public static List<AgeBand> labelled(List<String> labels) {
    List<Band> bands =
        labels.stream()
            .map(
                label ->
                    Band.ofAge(label)
                        .orElseThrow(() -> Check.refusal("ages.label", Message.quote(label))))
            .toList();
    Set<Double> starts = bands.stream().map(Band::from).collect(Collectors.toSet());
    boolean shareEnds =
        bands.stream()
            .anyMatch(
                band -> band.from() < band.to() && band.from() > 0 && starts.contains(band.to()));
    return bands.stream()
        .map(
            band ->
                new AgeBand(
                    band.from(),
                    band.from() < band.to()
                            && (starts.contains(band.to())
                                || (shareEnds && !starts.contains(band.end())))
                        ? band.to()
                        : band.end()))
        .toList();
  }

  /** Guards bands that must rise, each from where the last one ended. */
  public static List<AgeBand> adjoining(List<AgeBand> bands) {
    for (int i = 0; i < bands.size(); i++) {
      AgeBand band = bands.get(i);
      if (!(band.from < band.end)) {
        throw Check.refusal("ages.rising", band.end, band.from);
      }
      if (i > 0 && bands.get(i - 1).end != band.from) {
        throw Check.refusal("ages.gap", bands.get(i - 1).label(), band.label());
      }
    }
    return bands;
  }

  public boolean isOpen() {
    return Double.isInfinite(end);
  }

  public double width() {
    return end - from;
  }

  /** As 40-49 or 85+; and as 0.5-<1 if it is not in whole years. */
  public String label() {
    boolean whole = from == Math.rint(from) && end == Math.rint(end);
    return Decimals.rounded(from)
        + (isOpen()
            ? "+"
            : !whole
                ? "-<" + Decimals.rounded(end)
                : width() == 1 ? "" : "-" + Decimals.rounded(end - 1));
  }
}
