package org.pafkit.internal.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;

/**
 * Runs independent tasks on all the cores. Results, and the first failure, are the same on any
 * number.
 */
public final class Cores {
  private Cores() {}

  /** The threads that tasks over so many rows are worth. On few, starting one takes the longer. */
  public static int worth(int rows) {
    return rows < 2000 ? 1 : count();
  }

  public static int count() {
    return Runtime.getRuntime().availableProcessors();
  }

  public static <T> List<T> map(int tasks, int threads, IntFunction<T> task) {
    List<FutureTask<T>> futures = new ArrayList<>();
    for (int i = 0; i < tasks; i++) {
      int index = i;
      futures.add(new FutureTask<>(() -> task.apply(index)));
    }
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          for (int i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
            futures.get(i).run();
          }
        };
    for (int i = 1; i < Math.min(tasks, threads); i++) {
      Thread helper = new Thread(worker);
      helper.setDaemon(true);
      helper.start();
    }
    worker.run();
    List<T> results = new ArrayList<>();
    for (FutureTask<T> future : futures) {
      results.add(await(future));
    }
    return results;
  }

  private static <T> T await(FutureTask<T> future) {
    try {
      return future.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
