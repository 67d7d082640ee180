package org.pafkit.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.pafkit.internal.io.TextTable;
import org.pafkit.internal.text.Message;

/** One line on a terminal that says what long work is doing. Short work, and a log, get none. */
final class Progress implements Consumer<Message>, AutoCloseable {
  private static final long QUIET_NANOSECONDS = 1_000_000_000;

  private final PrintWriter err;
  private final long start = System.nanoTime();
  private int shown;

  Progress(PrintWriter err) {
    this.err = err;
  }

  @Override
  public synchronized void accept(Message message) {
    if (System.nanoTime() - start > QUIET_NANOSECONDS && isTerminal()) {
      String stage = message.in(Locale.ENGLISH);
      clear();
      err.print(stage + "...");
      err.flush();
      shown = stage.length() + 3;
    }
  }

  /** Java's own console is there only if the output too is a terminal, so Linux is asked first. */
  @SuppressWarnings(
      "SystemConsoleNull") // Where Java always has a console, a log gets a few extra lines.
  private static boolean isTerminal() {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException | UnsupportedOperationException e) {
      return System.console() != null;
    }
  }

  /** Writes a line that stays. */
  synchronized void note(String line) {
    clear();
    err.println(TextTable.printable(line));
  }

  @Override
  public void close() {
    clear();
  }

  synchronized void clear() {
    if (shown > 0) {
      err.print("\r" + " ".repeat(shown) + "\r");
      err.flush();
      shown = 0;
    }
  }
}
