package org.pafkit.internal.addin;

import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.pafkit.internal.catalog.TableCall;
import org.pafkit.internal.presentation.Shown;
import org.pafkit.internal.text.Message;

/**
 * An analysis on a thread of its own, so that the dialog can show its progress and be cancelled.
 */
final class BackgroundRun {
  private volatile boolean cancelled;

  /** What is heard of it on the main thread, unless it has been cancelled by then. */
  record Listeners(Consumer<Message> progress, Consumer<Shown> done, Consumer<Throwable> failed) {}

  void start(OfficeServices office, TableCall call, Listeners listeners) {
    Locale locale = office.language();
    Consumer<Runnable> tell =
        news ->
            office.later(
                () -> {
                  if (!cancelled) {
                    news.run();
                  }
                });
    Thread thread =
        new Thread(
            () -> {
              try {
                Shown shown =
                    call.shown(
                        locale,
                        stage -> {
                          if (cancelled) {
                            throw new CancellationException();
                          }
                          tell.accept(() -> listeners.progress().accept(stage));
                        });
                tell.accept(() -> listeners.done().accept(shown));
              } catch (RuntimeException | OutOfMemoryError e) {
                tell.accept(() -> listeners.failed().accept(e));
              }
            },
            "pafkit");
    thread.setDaemon(true);
    thread.start();
  }

  /** The work ends when its present stage does. */
  void cancel() {
    cancelled = true;
  }
}
