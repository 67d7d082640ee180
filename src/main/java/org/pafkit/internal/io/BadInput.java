package org.pafkit.internal.io;

import java.nio.file.Path;
import org.pafkit.RefusedException;

/** Refusals of the command, which speaks English. Each names the cause and the remedy. */
public final class BadInput {
  private BadInput() {}

  public static RefusedException of(String sentence) {
    return new RefusedException(locale -> sentence);
  }

  public static String nameOf(Path file) {
    return file.toString().equals("-") ? "standard input" : file.toString();
  }

  /** The same refusal, about a file. */
  public static RefusedException in(Path file, RefusedException refusal) {
    return of(nameOf(file) + ": " + refusal.getMessage());
  }
}
