package org.pafkit.internal.catalog;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pafkit.RefusedException;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.jobs.Job;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.presentation.SheetLayout;
import org.pafkit.internal.presentation.Shown;
import org.pafkit.internal.table.read.TableSource;
import org.pafkit.internal.text.Message;

/** A call of PARP_FIT or BURDEN, once its arguments are read. */
public record TableCall(Job job, List<Grid> tables, Choices choices) {
  /** Only a formula has it, since any other front end shows all there is. */
  public static final Option SHOW = Option.word("show", Shown.View.values());

  /** The size of {@code --show sheet}. */
  public static final Option ROOM = Option.of("room", Option.Kind.TEXT, "ROWSxPOINTS");

  private record Last(List<Grid> tables, String words, Shown shown) {}

  /** A sheet asks for the tables, the notes and the chart of one analysis in turn. */
  private static volatile SoftReference<@Nullable Last> last = new SoftReference<>(null);

  /** The options in text, in the command's words, or in a range of names and values. */
  static Choices options(Job job, Grid given) {
    Choices choices =
        Choices.among(Stream.concat(job.options().stream(), Stream.of(SHOW, ROOM)).toList());
    if (given.isSingle()) {
      return choices.withWords(RecordFunctions.text(given.get(0)));
    }
    if (given.columns() != 2) {
      throw Check.refusal("option.range", given.columns());
    }
    for (int row = 0; row < given.rows(); row++) {
      choices =
          given.isBlankRow(row)
              ? choices
              : choices.with(given.get(row, 0).written(), given.get(row, 1).written());
    }
    return choices;
  }

  /** The call that a function's arguments make, if it is one of the two. */
  public static Optional<TableCall> of(SheetFunction function, List<Grid> given) {
    return switch (function.name()) {
      case "PARP_FIT" -> Optional.of(RecordFunctions.study(given));
      case "BURDEN" -> Optional.of(RecordFunctions.burden(given));
      default -> Optional.empty();
    };
  }

  public Shown shown(Locale locale) {
    return shown(locale, stage -> {});
  }

  /** The result is kept, so that a formula of the same call need not compute it again. */
  public Shown shown(Locale locale, Consumer<Message> progress) {
    String words = job + " " + locale + " " + choices.words(SHOW, ROOM);
    Last before = last.get();
    if (before != null && before.words().equals(words) && isSame(before.tables())) {
      return before.shown();
    }
    Shown shown =
        job.run(tables.stream().map(TableSource::ofArgument).toList(), choices, locale, progress);
    last = new SoftReference<>(new Last(tables, words, shown));
    return shown;
  }

  private boolean isSame(List<Grid> others) {
    return others.size() == tables.size()
        && IntStream.range(0, tables.size())
            .allMatch(
                k -> {
                  Grid one = tables.get(k);
                  Grid other = others.get(k);
                  return one.columns() == other.columns()
                      && one.size() == other.size()
                      && IntStream.range(0, one.size())
                          .allMatch(i -> one.get(i).equals(other.get(i)));
                });
  }

  Grid result(Locale locale) {
    Shown.View view = choices.word(SHOW, Shown.View.DATA);
    if (view != Shown.View.SHEET) {
      return shown(locale).cells(view);
    }
    SheetLayout layout =
        SheetLayout.parse(choices.required(ROOM))
            .orElseThrow(() -> Check.refusal("option.value", ROOM.concern(), ROOM.value()));
    try {
      return layout.cells(shown(locale), locale, text -> job.forForm(text, locale));
    } catch (RefusedException e) {
      return layout.refused(job.forForm(Message.of("form.refused", e.reason()).in(locale), locale));
    }
  }
}
