package org.pafkit.internal.report;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.presentation.Figure;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.xlsx.Book;

/** A result, in each of the forms that it can take. */
public interface Report {
  /** The rows of the CSV, with its header. */
  Grid cells();

  void print(PrintWriter out);

  void addTo(Book book);

  List<? extends Figure> figures(Locale locale);

  /** The short account of what was read. */
  List<String> account();

  /** What the reader must know beside the numbers. */
  List<Note> notes();
}
