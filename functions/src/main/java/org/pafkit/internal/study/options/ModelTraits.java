package org.pafkit.internal.study.options;

import java.util.List;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.text.Message;

/**
 * What is known of a model before any data.
 *
 * @param word its value of --model
 * @param ratio what a table calls its ratios
 * @param options those of {@link StudyOptions#OF_SOME_MODELS} that it honours; the rest are refused
 */
public record ModelTraits(String word, Message ratio, OutcomeKind outcome, List<Option> options) {
  public ModelTraits {
    if (outcome.hasTime() != options.contains(StudyOptions.TIME)) {
      throw new IllegalArgumentException(word + ": --time goes with an outcome in time");
    }
  }

  public boolean hasTime() {
    return outcome.hasTime();
  }

  /** Whether a row's outcome may be a count of events. */
  public boolean takesCounts() {
    return outcome == OutcomeKind.COUNT;
  }

  public boolean takes(Option option) {
    return options.contains(option) || !StudyOptions.OF_SOME_MODELS.contains(option);
  }
}
