package org.pafkit.internal.text;

import java.util.List;
import java.util.function.Consumer;

/** A value, with what was guessed, dropped or assumed to get it. */
public record Noted<T>(T value, List<Note> notes) {
  /** The value, once its notes have joined the caller's own. */
  public T handingOver(Consumer<Note> to) {
    for (Note note : notes) {
      to.accept(note);
    }
    return value;
  }
}
