package org.pafkit.internal.table;

import java.util.ArrayList;
import java.util.List;

/**
 * Where a table came from, and what became of all that is no longer in it. What does not apply is
 * empty, or 0.
 *
 * @param read the rows under the header that are not empty
 * @param texts the titles above the header, and the footnotes
 */
public record Provenance(
    String file,
    String sheet,
    long headerRow,
    long firstRow,
    long lastRow,
    int read,
    List<Exclusion> exclusions,
    List<String> texts) {
  static final Provenance NONE = new Provenance("", "", 0, 0, 0, 0, List.of(), List.of());

  public Provenance in(String name) {
    return new Provenance(name, sheet, headerRow, firstRow, lastRow, read, exclusions, texts);
  }

  public Provenance excluding(Exclusion exclusion) {
    List<Exclusion> all = new ArrayList<>(exclusions);
    all.add(exclusion);
    return new Provenance(file, sheet, headerRow, firstRow, lastRow, read, all, texts);
  }

  /** The same once a wide table's rows have become more. */
  public Provenance adding(int rows) {
    return new Provenance(
        file, sheet, headerRow, firstRow, lastRow, read + rows, exclusions, texts);
  }
}
