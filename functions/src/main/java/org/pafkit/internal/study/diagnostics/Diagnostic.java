package org.pafkit.internal.study.diagnostics;

import java.util.List;
import org.pafkit.internal.text.Note;

/** One check of a fitted study. It changes no number, and fits nothing again. */
interface Diagnostic {
  /** The key of its name, and the word that --accept takes for its warnings. */
  String word();

  boolean appliesTo(FittedStudy fitted);

  /** None, if it passes. */
  List<Note> warnings(FittedStudy fitted);
}
