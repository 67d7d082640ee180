package org.pafkit.internal.table.account;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pafkit.internal.table.Provenance;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Message;

/** Which of a table's rows an analysis uses, and why it leaves out each of the others. */
public final class RowLedger {
  private record Reason(Message text, BitSet rows) {}

  private final Table table;
  private final BitSet used = new BitSet();
  private final Map<String, Reason> reasons = new LinkedHashMap<>();
  private int @Nullable [] listed;

  public RowLedger(Table table) {
    this.table = table;
  }

  /** A row that is used anywhere is used, whatever else is said of it. */
  public void use(int row) {
    used.set(row);
    listed = null;
  }

  /** Takes rows in their order. */
  public void use(int[] rows) {
    listed = used.isEmpty() ? rows : null;
    if (rows.length == table.rows()) {
      used.set(0, rows.length);
    } else {
      for (int row : rows) {
        used.set(row);
      }
    }
  }

  public boolean isUsed(int row) {
    return used.get(row);
  }

  /** Of a row's reasons, the one that was first given for any row counts. */
  public void leaveOut(BitSet rows, String key, Object... details) {
    reasons
        .computeIfAbsent(
            key + Arrays.toString(details),
            unused -> new Reason(Message.of(key, details), new BitSet()))
        .rows()
        .or(rows);
  }

  public void leaveOut(int row, String key) {
    reasons
        .computeIfAbsent(key + "[]", unused -> new Reason(Message.of(key), new BitSet()))
        .rows()
        .set(row);
  }

  /** Gives all but these rows a reason. */
  public void keepOnly(int[] kept, String key) {
    if (kept.length < table.rows()) {
      BitSet out = new BitSet();
      out.set(0, table.rows());
      for (int row : kept) {
        out.clear(row);
      }
      leaveOut(out, key);
    }
  }

  public int[] used() {
    int[] rows = listed;
    if (rows == null) {
      rows = new int[used.cardinality()];
      for (int i = 0, row = used.nextSetBit(0); row >= 0; row = used.nextSetBit(row + 1)) {
        rows[i++] = row;
      }
      listed = rows;
    }
    return rows;
  }

  /** The table's own exclusions, and then these. */
  Provenance provenance() {
    Provenance all = table.provenance();
    BitSet told = (BitSet) used.clone();
    for (Reason reason : reasons.values()) {
      BitSet rows = (BitSet) reason.rows().clone();
      rows.andNot(told);
      all = rows.isEmpty() ? all : all.excluding(table.exclusion(rows, reason.text()));
      told.or(rows);
    }
    return all;
  }
}
