package org.pafkit.internal.presentation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.pafkit.internal.presentation.Block.Format;
import org.pafkit.internal.table.Exclusion;
import org.pafkit.internal.table.Provenance;
import org.pafkit.internal.table.account.Account;
import org.pafkit.internal.table.account.ColumnSummary;
import org.pafkit.internal.table.account.NumberTally;
import org.pafkit.internal.table.parse.Units;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Message;

/** The account of a table in one language: as a few lines for a terminal, and as tables. */
public record AccountView(Account account, Locale locale) {
  private static final int LEVELS_IN_A_LINE = 6;
  private static final int LEVELS_IN_A_TABLE = 40;

  private String text(String key, Object... details) {
    return Message.of("table.account." + key, details).in(locale);
  }

  /** The file, the sheet and the rows. */
  public String place() {
    Provenance source = account.source();
    String name =
        source.file()
            + (source.sheet().isEmpty()
                ? ""
                : (source.file().isEmpty() ? "" : ", ")
                    + text("sheet", Message.quote(source.sheet())));
    return (name.isEmpty() ? "" : name + ": ")
        + (source.headerRow() == 0
            ? text("cases", source.lastRow())
            : text("place", source.headerRow(), source.firstRow(), source.lastRow()));
  }

  /** The place, the rows, a line for each column, and what was not used. */
  public List<String> lines() {
    StringBuilder rows = new StringBuilder(text("rows", account.source().read(), account.used()));
    for (Exclusion out : account.source().exclusions()) {
      if (out.count() > 0) {
        rows.append(" + ")
            .append(out.count())
            .append(' ')
            .append(out.reason().in(locale))
            .append(out.rows().isEmpty() ? "" : " (" + text("numbers", out.rows()) + ")");
      }
    }
    List<String> lines = new ArrayList<>(List.of(place(), rows + "."));
    for (ColumnSummary column : account.columns()) {
      String role = column.role().in(locale);
      lines.add(
          "  "
              + column.header()
              + (role.isEmpty() || role.equals(column.header()) ? "" : " (" + role + ")")
              + ": "
              + contents(column));
    }
    lines.addAll(rest());
    return lines;
  }

  private String contents(ColumnSummary column) {
    List<String> parts = new ArrayList<>();
    if (column.isMeasured()) {
      parts.add(
          text(
                  "range",
                  Decimals.rounded(column.numbers().least()),
                  Decimals.rounded(column.numbers().greatest()),
                  Decimals.rounded(column.numbers().median()))
              + unit(column));
    }
    List<String> levels = new ArrayList<>();
    for (ColumnSummary.Level level :
        column.levels().subList(0, Math.min(LEVELS_IN_A_LINE, column.levels().size()))) {
      levels.add(level.label() + " (" + Decimals.shortest(level.people()) + ")");
    }
    if (column.levels().size() > LEVELS_IN_A_LINE) {
      levels.add(text("more", column.levels().size() - LEVELS_IN_A_LINE));
    }
    if (!levels.isEmpty()) {
      parts.add(String.join(", ", levels));
    }
    if (column.missing() > 0) {
      parts.add(text("missing", column.missing()));
    }
    return String.join("; ", parts);
  }

  /** As it was understood, which is not always as it was written. */
  private String unit(ColumnSummary column) {
    Units units = column.column().units();
    return units.per() == 100
        ? " (%)"
        : units.per() > 1
            ? " (" + text("per", units.per()) + ")"
            : units.times() != 1 ? " (× " + Decimals.shortest(units.times()) + ")" : "";
  }

  private List<String> rest() {
    List<String> lines = new ArrayList<>();
    if (!account.unused().isEmpty()) {
      lines.add(text("unused", Message.quoted(account.unused())));
    }
    for (String title :
        account
            .source()
            .texts()
            .subList(0, Math.min(LEVELS_IN_A_LINE, account.source().texts().size()))) {
      lines.add(text("text", Message.quote(title)));
    }
    return lines;
  }

  /** The flow of exclusions. */
  public Block flow() {
    Block block =
        Block.of(text("flow"), text("flow.headers"), Format.LABEL, Format.LABEL, Format.COUNT);
    block.add(true).text(text("read"), "").number(account.source().read());
    for (Exclusion out : account.source().exclusions()) {
      if (out.count() > 0) {
        block.add(false).text(text("leftOut", out.reason()), out.rows()).number(out.count());
      }
    }
    block.add(true).text(text("used"), "").number(account.used());
    return block;
  }

  /**
   * Each column over all the used rows, and over those of each arm.
   *
   * @param headings those of the whole and of the arms
   */
  public Block columns(String title, List<String> headings, List<List<ColumnSummary>> arms) {
    List<String> headers = new ArrayList<>(List.of(text("columns.headers").split("\\|", -1)));
    headers.addAll(2, headings);
    List<Format> formats = new ArrayList<>(List.of(Format.LABEL, Format.LABEL, Format.COUNT));
    formats.addAll(2, Collections.nCopies(headings.size(), Format.TEXT));
    Block block = new Block(title, headers, formats, new ArrayList<>());
    // The arms are the outcome's levels, so its own rows would say nothing.
    for (int k = arms.isEmpty() ? 0 : 1; k < account.columns().size(); k++) {
      int place = k;
      ColumnSummary column = account.columns().get(k);
      List<ColumnSummary> all =
          Stream.concat(Stream.of(column), arms.stream().map(arm -> arm.get(place))).toList();
      String role = column.role().in(locale);
      Block.Row first =
          block
              .add(false)
              .text(
                  column.header()
                      + (role.isEmpty() || role.equals(column.header()) ? "" : " (" + role + ")"),
                  column.isMeasured()
                      ? text("median") + unit(column)
                      : column.levels().size() > LEVELS_IN_A_TABLE
                          ? text("levels", column.levels().size())
                          : text("count"));
      all.forEach(one -> first.text(column.isMeasured() ? range(one.numbers()) : ""));
      first.number(column.missing());
      for (ColumnSummary.Level level :
          column.levels().size() > LEVELS_IN_A_TABLE
              ? List.<ColumnSummary.Level>of()
              : column.levels()) {
        Block.Row row = block.add(false).text("", level.label());
        all.forEach(one -> row.text(count(one, level.label())));
      }
    }
    return block;
  }

  private String range(NumberTally numbers) {
    return numbers.distinct() == 0
        ? ""
        : text(
            "medianOf",
            Decimals.rounded(numbers.median()),
            Decimals.rounded(numbers.least()),
            Decimals.rounded(numbers.greatest()));
  }

  private static String count(ColumnSummary column, String label) {
    double own =
        column.levels().stream()
            .filter(level -> column.column().isSameLevel(level.label(), label))
            .mapToDouble(ColumnSummary.Level::people)
            .sum();
    double all = column.levels().stream().mapToDouble(ColumnSummary.Level::people).sum();
    return Decimals.shortest(own)
        + (all == 0 || column.isMeasured() ? "" : " (" + Decimals.percent(own / all, 1) + ")");
  }

  /** The place, each change, and the columns and texts that were not used, in full. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>(List.of(place()));
    account.changes().forEach(change -> remarks.add(change.in(locale)));
    if (!account.unused().isEmpty()) {
      remarks.add(text("unused", String.join(", ", account.unused())));
    }
    account.source().texts().stream()
        .limit(LEVELS_IN_A_TABLE)
        .forEach(title -> remarks.add(text("text", "“" + title + "”")));
    return remarks;
  }
}
