package org.pafkit.internal.report;

import static org.pafkit.internal.burden.model.Assessment.Slot.ALL;
import static org.pafkit.internal.presentation.Block.Format.AMOUNT;
import static org.pafkit.internal.presentation.Block.Format.LABEL;
import static org.pafkit.internal.presentation.Block.Format.LIMIT;
import static org.pafkit.internal.presentation.Block.Format.PERCENT;
import static org.pafkit.internal.presentation.Block.Format.TEXT;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pafkit.internal.burden.model.Assessment.Slot;
import org.pafkit.internal.burden.result.Burden;
import org.pafkit.internal.burden.result.BurdenFindings;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.io.BadInput;
import org.pafkit.internal.io.TextTable;
import org.pafkit.internal.presentation.AccountView;
import org.pafkit.internal.presentation.Block;
import org.pafkit.internal.presentation.BurdenView;
import org.pafkit.internal.table.account.Account;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.xlsx.Blocks;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Page;

/** The findings of {@code pafkit burden}. */
public record BurdenReport(BurdenFindings assessed) implements Report {
  private static final int MOST_LIVE_PARTS = 40;
  private static final int MOST_LISTED = 8;

  @Override
  public Grid cells() {
    return assessed.table();
  }

  @Override
  public List<Note> notes() {
    return assessed.notes();
  }

  @Override
  public List<String> account() {
    List<String> lines = new ArrayList<>();
    assessed
        .accounts()
        .forEach(account -> lines.addAll(new AccountView(account, Locale.ENGLISH).lines()));
    for (Block block : new BurdenView(assessed, Locale.ENGLISH).totals()) {
      List<String> sums =
          block.lines().stream()
              .map(line -> block.shown(line, 0) + " " + block.shown(line, 2))
              .toList();
      int listed = Math.min(MOST_LISTED, sums.size() - 1);
      lines.add(
          block.title()
              + ": "
              + String.join(", ", sums.subList(0, listed))
              + (listed < sums.size() - 1 ? ", …; " : "; ")
              + sums.get(sums.size() - 1)
              + ".");
    }
    return lines;
  }

  @Override
  public void print(PrintWriter out) {
    BurdenView view = new BurdenView(assessed, Locale.ENGLISH);
    view.results().forEach(block -> TextTable.print(block, out));
    out.println();
    int groups = assessed.parts().get(0).burden().assessment().groups().size();
    if (groups > 1) {
      out.println(
          "These are the totals of "
              + groups
              + " groups. --format csv and -o give each group too.");
    }
    out.println(view.method());
  }

  /** Whole cases, unless the burden is in a unit that makes it small. */
  static int decimals(Burden burden) {
    return burden.row(new Slot(ALL, ALL, ALL)).cases() < 1000 ? 2 : 0;
  }

  @Override
  public void addTo(Book book) {
    int rows = assessed.parts().stream().mapToInt(part -> part.burden().rows().size()).sum();
    if (rows > BurdenResults.MOST_ROWS) {
      throw BadInput.of(
          "The result has "
              + rows
              + " rows, but a workbook may have "
              + BurdenResults.MOST_ROWS
              + ". Write it as .csv.");
    }
    BurdenView view = new BurdenView(assessed, book.locale());
    if (assessed.by().isPresent()) {
      addParts(book, view);
      addAccount(book, view);
      return;
    }
    Burden burden = assessed.parts().get(0).burden();
    Page summary = book.guardedPage(book.text("report.summary"), "");
    Page results = book.guardedPage(book.text("report.results"), "");
    Optional<Page> rates =
        burden.hasPopulation()
            ? Optional.of(book.guardedPage(book.text("report.rates"), ""))
            : Optional.empty();
    Page inputs = book.guardedPage(book.text("report.inputs"), "");
    Page working = book.page(book.text("nomogram.working"), "");
    Page charted = book.page(book.text("report.charted"), "");
    working.hide();
    charted.hide();
    BurdenResults written =
        new BurdenResults(
            results,
            working,
            burden,
            new BurdenInputs(inputs, working, burden.assessment(), assessed.settings().reached()));
    rates.ifPresent(page -> BurdenRates.write(page, burden, written));
    new BurdenSummary(summary, charted, burden, written)
        .write(
            assessed.settings().draws() == 0 ? book.text("report.noLimits") : view.limits(),
            notes());
    addAccount(book, view);
  }

  private void addAccount(Book book, BurdenView view) {
    InputSheet sheet = new InputSheet(book, "report.account");
    for (Account account : assessed.accounts()) {
      AccountView one = new AccountView(account, book.locale());
      sheet.add(
          List.of(
              one.columns(one.place(), List.of(book.text("report.accountRows")), List.of()),
              one.flow()),
          one.remarks().subList(1, one.remarks().size()));
    }
    sheet.add(view.totals(), List.of());
    sheet.finish();
  }

  private void addParts(Book book, BurdenView view) {
    Page summary = book.page(book.text("report.summary"), "");
    summary.widths(16, 24, 11, 9, 9, 9, 13, 11, 11, 11, 11, 11);
    summary.heading(view.title(), book.text("report.byPurpose", assessed.by().orElseThrow()), "L");
    Blocks blocks = new Blocks(summary, 4, "L");
    blocks.warnings(notes());
    view.results().forEach(blocks::add);
    blocks.note(view.method());
    blocks.remarks(notes());
    view.plots().forEach(blocks::add);
    summary.printLong("A1:L" + blocks.row(), 0);
    if (assessed.parts().size() > MOST_LIVE_PARTS) {
      addValues(book);
      return;
    }
    for (int i = 0; i < assessed.parts().size(); i++) {
      BurdenFindings.Part part = assessed.parts().get(i);
      // A label may hold what a sheet's name may not.
      String suffix =
          " "
              + (assessed.parts().stream()
                      .allMatch(one -> one.label().matches("[\\p{L}\\d][\\p{L}\\d ]{0,19}"))
                  ? part.label()
                  : i + 1);
      String prefix = "part" + (i + 1) + "_";
      Page results = book.guardedPage(book.text("report.results") + suffix, prefix);
      Page inputs = book.guardedPage(book.text("report.inputs") + suffix, prefix);
      Page working = book.page(book.text("nomogram.working") + suffix, prefix);
      working.hide();
      var unused =
          new BurdenResults(
              results,
              working,
              part.burden(),
              new BurdenInputs(
                  inputs, working, part.burden().assessment(), assessed.settings().reached()));
    }
  }

  private void addValues(Book book) {
    Page results = book.page(book.text("report.results"), "");
    results.widths(18, 22, 22, 11, 9, 12, 12, 13, 12, 12, 11, 11, 14);
    Block all =
        Block.of(
            "",
            book.text("report.headers").replace("<", "")
                + "|"
                + assessed.by().orElseThrow().replace('|', '/'),
            LABEL,
            LABEL,
            LABEL,
            AMOUNT,
            PERCENT,
            LIMIT,
            LIMIT,
            AMOUNT,
            LIMIT,
            LIMIT,
            AMOUNT,
            AMOUNT,
            TEXT);
    Grid cells = cells();
    for (int row = 1; row < cells.rows(); row++) {
      List<Cell> line = all.add(false).cells();
      for (int column = 0; column < cells.columns(); column++) {
        line.add(cells.get(row, column));
      }
    }
    new Blocks(results, 1, "M").add(all);
    results.freeze(1);
    results.printLong("A1:M" + cells.rows(), 1);
  }
}
