package org.pafkit.internal.burden.input.totals;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.pafkit.internal.burden.input.columns.BurdenRow;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Typography;
import org.pafkit.internal.text.Vocabulary;

/** Which disease or place is known to hold which: by the column of parents, or by ICD-10 codes. */
final class Hierarchy {
  private static final int MOST_WARNINGS = 4;

  private final Strata strata;
  private final int diseases;

  /** For each column of the strata, the parent of each label that has one. */
  private final List<Map<Integer, Integer>> parents = new ArrayList<>();

  private final BitSet given = new BitSet();
  private final Map<Integer, IcdCodes> codes = new TreeMap<>();

  Hierarchy(Strata strata) {
    this.strata = strata;
    diseases = strata.columns.size() - 1;
    strata.columns.forEach(column -> parents.add(new HashMap<>()));
    Set<String> unknown = new LinkedHashSet<>();
    Set<String> unread = new LinkedHashSet<>();
    for (StratumRows stratum : strata.byKey.values()) {
      for (BurdenRow line : stratum.lines) {
        if (line.has(Field.PARENT) && !readParent(stratum, line)) {
          unknown.add(line.label(Field.PARENT));
        }
        if (line.has(Field.ICD) && !codes.containsKey(stratum.key.get(diseases))) {
          IcdCodes.of(line.label(Field.ICD))
              .ifPresentOrElse(
                  own -> codes.put(stratum.key.get(diseases), own),
                  () -> unread.add(line.label(Field.ICD)));
        }
      }
    }
    if (!unknown.isEmpty()) {
      strata.notes.add(Note.remark("burden.parent.unknown", Message.quoted(unknown)));
    }
    if (!unread.isEmpty()) {
      strata.notes.add(Note.remark("burden.parent.unread", Message.quoted(unread)));
    }
    List<String> labels = strata.labels.get(diseases).spellings;
    for (int label = 0; label < labels.size(); label++) {
      int own = label;
      IcdCodes.inLabel(labels.get(label)).ifPresent(found -> codes.putIfAbsent(own, found));
    }
    codes.keySet().forEach(this::nestByCodes);
  }

  /** Says whether the parent is in the table. */
  private boolean readParent(StratumRows stratum, BurdenRow line) {
    for (int k = diseases; k >= 0; k--) {
      Optional<Integer> parent = strata.labels.get(k).find(line.label(Field.PARENT));
      int own = stratum.key.get(k);
      if (parent.isPresent()) {
        given.set(k);
        if (parents.get(k).getOrDefault(own, parent.get()).intValue() != parent.get()
            || isAncestor(k, own, parent.get())) {
          line.report(
              Message.of(
                  "burden.parent.clash",
                  Message.quote(strata.label(stratum, k)),
                  Message.quote(line.label(Field.PARENT))));
        } else if (own != parent.get()) {
          parents.get(k).put(own, parent.get());
        }
        return true;
      }
    }
    return false;
  }

  /** A disease's parent is the narrowest that has all its codes. */
  private void nestByCodes(int child) {
    Map.Entry<Integer, IcdCodes> narrowest = null;
    for (Map.Entry<Integer, IcdCodes> other : codes.entrySet()) {
      if (other.getValue().holds(Objects.requireNonNull(codes.get(child)))
          && !isRemainder(other.getKey())
          && (narrowest == null || narrowest.getValue().holds(other.getValue()))) {
        narrowest = other;
      }
    }
    if (narrowest != null && !isAncestor(diseases, child, narrowest.getKey())) {
      parents.get(diseases).putIfAbsent(child, narrowest.getKey());
    }
  }

  /** "Other heart disease (I00-I99)" has lost the codes that are listed apart. */
  private boolean isRemainder(int disease) {
    return Pattern.compile(Vocabulary.of("icd.remainder").pattern())
        .matcher(Typography.folded(strata.labels.get(diseases).spellings.get(disease)))
        .find();
  }

  /** The labels that hold one, from the nearest up. */
  List<Integer> ancestors(int column, int label) {
    List<Integer> ancestors = new ArrayList<>();
    for (Integer above = parents.get(column).get(label);
        above != null;
        above = parents.get(column).get(above)) {
      ancestors.add(above);
    }
    return ancestors;
  }

  boolean isAncestor(int column, int ancestor, int label) {
    return isNested(column) && ancestors(column, label).contains(ancestor);
  }

  boolean isNested(int column) {
    return !parents.get(column).isEmpty();
  }

  boolean isParent(int column, int label) {
    return parents.get(column).containsValue(label);
  }

  /** The keys that hold one along a column, from the nearest up. */
  List<List<Integer>> above(List<Integer> key, int column) {
    return ancestors(column, key.get(column)).stream()
        .map(label -> Strata.with(key, column, label))
        .toList();
  }

  /** Whether the table has said which of a column's labels are parents. */
  boolean isKnown(int column) {
    return given.get(column)
        || (column == diseases
            && strata.byKey.keySet().stream().allMatch(key -> codes.containsKey(key.get(column))));
  }

  /** Warns of the assessed diseases that share some of their codes. */
  List<Note> overlaps() {
    List<Integer> coded =
        strata.byKey.keySet().stream()
            .map(key -> key.get(diseases))
            .distinct()
            .filter(label -> codes.containsKey(label) && !isRemainder(label))
            .toList();
    List<String> labels = strata.labels.get(diseases).spellings;
    List<Note> notes = new ArrayList<>();
    for (int a : coded) {
      for (int b : coded) {
        if (a < b
            && notes.size() < MOST_WARNINGS
            && Objects.requireNonNull(codes.get(a)).overlaps(Objects.requireNonNull(codes.get(b)))
            && !isAncestor(diseases, a, b)
            && !isAncestor(diseases, b, a)) {
          notes.add(
              Note.warning(
                  strata.columns.get(diseases).header() + "=" + labels.get(a),
                  "burden.parent.codes",
                  Message.quote(labels.get(a)),
                  Message.quote(labels.get(b))));
        }
      }
    }
    return notes;
  }
}
