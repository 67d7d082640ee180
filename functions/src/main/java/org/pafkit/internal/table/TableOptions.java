package org.pafkit.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.options.Option.Kind;
import org.pafkit.internal.table.parse.DecimalMark;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Typography;

/** The options by which any table is read, and those that settle a warning about it. */
public final class TableOptions {
  /** What becomes of the rows that a workbook hides, or strikes out. */
  public enum Marked {
    USE,
    SKIP
  }

  public static final Option DECIMAL = Option.word("decimal", DecimalMark.values());
  public static final Option MISSING = Option.of("missing", Kind.TEXT, "[COL=]CODE").asRepeated();
  public static final Option NOT_MISSING =
      Option.of("not-missing", Kind.TEXT, "[COL=]WORD").asRepeated();
  public static final Option HIDDEN = Option.word("hidden", Marked.values());
  public static final Option STRUCK = Option.word("struck", Marked.values());
  public static final Option WHERE =
      Option.of("where", Kind.COLUMN_AND_VALUE, "COL=VALUE").asRepeated();
  public static final Option DROP =
      Option.of("drop", Kind.COLUMN_AND_VALUE, "COL=VALUE").asRepeated();
  public static final Option DROP_ROWS = Option.of("drop-rows", Kind.TEXT, "N,N-N").asRepeated();
  public static final Option MERGE = Option.of("merge", Kind.TEXT, "COL=A,B").asRepeated();
  public static final Option FILL = Option.of("fill", Kind.TEXT, "COL=VALUE").asRepeated();
  public static final Option UNIT = Option.of("unit", Kind.TEXT, "COL=UNIT").asRepeated();
  public static final Option ACCEPT = Option.of("accept", Kind.TEXT, "WHAT").asRepeated();
  public static final Option STRICT = Option.of("strict", Kind.SWITCH, "");

  private TableOptions() {}

  /** An analysis's own options, followed by these. */
  public static List<Option> after(Option... own) {
    List<Option> all = new ArrayList<>(List.of(own));
    all.addAll(
        List.of(
            DROP,
            DROP_ROWS,
            MERGE,
            FILL,
            UNIT,
            MISSING,
            NOT_MISSING,
            DECIMAL,
            HIDDEN,
            STRUCK,
            ACCEPT,
            STRICT));
    return List.copyOf(all);
  }

  /** Refuses what could mean nothing in any table. */
  static void check(Choices choices) {
    for (Option option : List.of(WHERE, DROP, MERGE, FILL, UNIT)) {
      for (String given : choices.all(option)) {
        if (given.indexOf('=') <= 0 || (option.equals(MERGE) && !given.matches(".*=.+[,，].+"))) {
          throw Check.refusal("table.form", option.concern(), Message.quote(given), option.value());
        }
      }
    }
    for (String given : choices.all(UNIT)) {
      String unit = given.substring(given.lastIndexOf('=') + 1).strip();
      Column trial = new Column(0, "cases", "cases");
      trial.inUnit(unit);
      if (!unit.equals("1")
          && trial.units().per() == 0
          && trial.units().times() == 1
          && !trial.units().rate()) {
        throw UNIT.refusal("table.unit.word", Message.quote(unit));
      }
    }
    var unused = droppedRows(choices);
  }

  /** The numbers of the rows that --drop-rows names. */
  public static BitSet droppedRows(Choices choices) {
    BitSet rows = new BitSet();
    for (String given : choices.all(DROP_ROWS)) {
      for (String range : Typography.plain(given).replace(" ", "").split(",", -1)) {
        int[] ends =
            range.matches("\\d{1,7}(-\\d{1,7})?")
                ? Arrays.stream(range.split("-", -1)).mapToInt(Integer::parseInt).toArray()
                : new int[] {1, 0};
        if (ends[0] > ends[ends.length - 1]) {
          throw Check.refusal("table.form", DROP_ROWS.concern(), Message.quote(given), "5,241-340");
        }
        rows.set(ends[0], ends[ends.length - 1] + 1);
      }
    }
    return rows;
  }
}
