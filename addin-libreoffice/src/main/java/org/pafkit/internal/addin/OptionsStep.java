package org.pafkit.internal.addin;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;

/** A field for each of some options, of which those that apply to the model are shown. */
final class OptionsStep implements Step {
  private final String question;
  private final Supplier<String> model;
  private final List<OptionField> fields;

  OptionsStep(
      OfficeServices office,
      Dialog dialog,
      String question,
      List<Option> options,
      Supplier<String> model) {
    this.question = question;
    this.model = model;
    fields = options.stream().map(option -> new OptionField(office, dialog, option)).toList();
  }

  /** Takes what each list offers, and what is chosen. */
  void offer(Function<Option, List<String>> offers, Function<Option, List<String>> chosen) {
    fields.forEach(
        field -> field.offer(() -> offers.apply(field.option), chosen.apply(field.option)));
  }

  /** None for an option that it has no field for. */
  List<String> values(Option option) {
    return fields.stream()
        .filter(field -> field.option.equals(option))
        .flatMap(field -> field.values().stream())
        .toList();
  }

  private List<OptionField> applying() {
    return fields.stream().filter(field -> field.option.appliesTo(model.get())).toList();
  }

  Choices addedTo(Choices choices) {
    for (OptionField field : applying()) {
      for (String value : field.values()) {
        choices = choices.with(field.option, value);
      }
    }
    return choices;
  }

  @Override
  public String question() {
    return question;
  }

  /** Lays them out down one column after another. */
  @Override
  public void show(boolean visible) {
    List<OptionField> shown = visible ? applying() : List.of();
    int most = (BOTTOM - TOP) / OptionField.HEIGHT;
    int columns = Math.max(2, (shown.size() + most - 1) / most);
    int rows = Math.max(1, (shown.size() + columns - 1) / columns);
    int width = (WIDTH + LEFT) / columns;
    for (int i = 0; i < shown.size(); i++) {
      shown
          .get(i)
          .place(LEFT + i / rows * width, TOP + i % rows * OptionField.HEIGHT, width - LEFT);
    }
    fields.forEach(field -> field.show(shown.contains(field)));
  }
}
