package org.pafkit.internal.study.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.pafkit.internal.study.data.Study;
import org.pafkit.internal.study.terms.Term;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.LevelCodes;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Vocabulary;

/** The columns that no option names, and whose headers suggest a part in the design. */
public final class UnusedColumns {
  private static final List<String> KINDS =
      List.of("imputation", "surveyWeight", "weight", "set", "cluster");

  private UnusedColumns() {}

  static boolean isOfAnyKind(String header) {
    for (String kind : KINDS) {
      if (is(kind, header)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a header is of a kind, such as weight or set. */
  public static boolean is(String kind, String header) {
    String name = Names.stem(header);
    Vocabulary words = Vocabulary.of("design." + kind);
    if (words.hasName(name)
        || (kind.equals("surveyWeight")
            && (name.startsWith("wtmec") || name.startsWith("wtint")))) {
      return true;
    }
    for (String id : Vocabulary.of("design.id").names()) {
      if (name.endsWith(id) && words.hasName(name.substring(0, name.length() - id.length()))) {
        return true;
      }
    }
    return false;
  }

  static List<Column> of(Table table, String kind) {
    List<Column> found = new ArrayList<>();
    for (Column column : table.others()) {
      if (is(kind, column.header())) {
        found.add(column);
      }
    }
    return found;
  }

  /** A column as groups of a study's rows. */
  static Term.Categorical groups(Study study, Column column) {
    LevelCodes codes = new LevelCodes(column);
    int[] groups = Arrays.stream(study.records.rows.places()).map(codes::code).toArray();
    return new Term.Categorical(
        column.header(),
        Collections.nCopies(Arrays.stream(groups).max().orElse(0) + 1, ""),
        groups);
  }
}
