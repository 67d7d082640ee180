package org.pafkit.internal.assessment;

import java.util.List;
import java.util.function.Consumer;
import org.pafkit.internal.Check;
import org.pafkit.internal.burden.Burden;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.table.TableOptions;
import org.pafkit.internal.table.TableSource;
import org.pafkit.internal.text.Message;

/** What a burden assessment finds, with its notes. */
public record Assessed(Burden burden, Burden.Settings settings, List<Message> notes) {
  public static Assessed of(TableSource source, Choices choices, Consumer<Message> progress) {
    Burden.Settings settings = BurdenOptions.settings(choices);
    Layout layout = new Layout(choices.all(BurdenOptions.COLUMN));
    AssessmentReader reader =
        new AssessmentReader(
            source.read(TableOptions.reading(choices, layout::wants, progress)),
            layout,
            choices.has(BurdenOptions.PERCENT));
    if (choices.has(BurdenOptions.YEARS) && !reader.assessment().scenario()) {
      throw Check.refusal("burden.years");
    }
    return new Assessed(
        new Burden(reader.assessment(), settings, progress), settings, reader.notes());
  }

  public Grid table() {
    return burden.table();
  }
}
