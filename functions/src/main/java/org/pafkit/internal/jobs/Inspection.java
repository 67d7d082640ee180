package org.pafkit.internal.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.burden.input.columns.HeaderGuess;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.presentation.AccountView;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.ReadSettings;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.TableOptions;
import org.pafkit.internal.table.Where;
import org.pafkit.internal.table.account.Account;
import org.pafkit.internal.table.account.ColumnSummary;
import org.pafkit.internal.table.account.RowLedger;
import org.pafkit.internal.table.clean.MissingCodes;
import org.pafkit.internal.table.doubt.LevelDoubts;
import org.pafkit.internal.table.doubt.NumberDoubts;
import org.pafkit.internal.table.doubt.RepeatedRows;
import org.pafkit.internal.table.doubt.SummaryRows;
import org.pafkit.internal.table.doubt.UnitDoubts;
import org.pafkit.internal.table.doubt.Warnings;
import org.pafkit.internal.table.read.TableSource;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/**
 * The account of every column of a table, with no analysis.
 *
 * @param job the one that the table seems meant for
 * @param start options to start from
 */
public record Inspection(
    Account account, List<Note> notes, Job job, Choices start, Preview preview) {
  public static final List<Option> OPTIONS = TableOptions.after(TableOptions.WHERE);

  /** A column with more different numbers than this is told by its range. */
  private static final int MOST_CODES = 10;

  public static Inspection of(TableSource source, Choices choices, Consumer<Message> progress) {
    Table table =
        source.read(ReadSettings.of(Preview::isHeader, choices, progress).keeping(header -> true));
    List<Note> notes = new ArrayList<>(table.notes());
    notes.addAll(Warnings.ofUnmetOptions(List.of(table), choices));
    int[] rows = new Where(choices.all(TableOptions.WHERE)).rows(table).handingOver(notes::add);
    rows = new Where(choices.all(TableOptions.DROP)).others(table, rows).handingOver(notes::add);
    RowLedger ledger = new RowLedger(table);
    ledger.use(rows);
    ledger.keepOnly(rows, "table.out.where");
    Map<Field, String> fields = HeaderGuess.fields(table);
    boolean burden =
        fields.containsKey(Field.DISEASE)
            && (fields.containsKey(Field.CASES) || fields.containsKey(Field.RR));
    List<ColumnSummary> columns = new ArrayList<>();
    for (Column column : table.columns()) {
      ColumnSummary summary =
          new ColumnSummary.Use(column, locale -> "", false, "").over(rows, null);
      if (summary.numbers().distinct() <= (burden ? 0 : MOST_CODES) || column.hasLabels()) {
        summary = new ColumnSummary.Use(column, locale -> "", true, "").over(rows, null);
      }
      columns.add(summary);
      notes.addAll(doubts(table, summary, burden, fields));
    }
    if (!burden) {
      notes.addAll(RepeatedRows.in(table, true));
      notes.addAll(SummaryRows.in(table));
    }
    Job job = burden ? Job.BURDEN : Job.STUDY;
    Preview preview = Preview.of(table);
    return new Inspection(
        Account.of(table, ledger, columns, notes),
        Warnings.settled(notes, choices),
        job,
        job.guess(preview),
        preview);
  }

  /** The account in a few lines, and then the notes, as a form shows it. */
  public List<String> lines(Locale locale) {
    return Stream.concat(
            new AccountView(account, locale).lines().stream(),
            notes.stream().map(note -> job.forForm(note.in(locale), locale)))
        .toList();
  }

  private static List<Note> doubts(
      Table table, ColumnSummary summary, boolean burden, Map<Field, String> fields) {
    List<Note> notes = new ArrayList<>(MissingCodes.notesOnCodes(summary.column()));
    notes.addAll(LevelDoubts.ofSpellings(summary));
    notes.addAll(LevelDoubts.ofUnknowns(summary));
    notes.addAll(
        burden ? NumberDoubts.inTotals(table, summary) : NumberDoubts.inRecords(table, summary));
    if (burden && summary.header().equals(fields.get(Field.CASES))) {
      notes.addAll(UnitDoubts.ofCounts(table, summary.column()));
    }
    if (burden && summary.header().equals(fields.get(Field.PREVALENCE))) {
      notes.addAll(UnitDoubts.ofShares(table, summary.column()));
    }
    return notes;
  }
}
