package org.pafkit.internal.report;

import java.util.List;
import org.pafkit.internal.presentation.Block;
import org.pafkit.internal.xlsx.Blocks;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Page;

/** The sheet of a report that says what was read. */
final class InputSheet {
  private final Page page;
  private final Blocks blocks;

  /** Takes the key of its name, its title and its purpose. */
  InputSheet(Book book, String key) {
    page = book.page(book.text(key), "");
    page.widths(40, 26, 24, 24, 24, 10);
    page.heading(book.text(key + "Title"), book.text(key + "Purpose"), "F");
    blocks = new Blocks(page, 4, "F");
  }

  void add(List<Block> tables, List<String> remarks) {
    tables.forEach(blocks::add);
    remarks.forEach(blocks::note);
    blocks.skip();
  }

  void finish() {
    page.printLong("A1:F" + blocks.row(), 0);
  }
}
