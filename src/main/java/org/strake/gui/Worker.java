package org.strake.gui;

import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;

/** The one thread that reads, calculates and writes, so that the window never waits. */
final class Worker {
  private static final int SECONDS_TO_FINISH = 10;

  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(
          work -> {
            Thread daemon = new Thread(work, "strake-worker");
            daemon.setDaemon(true);
            return daemon;
          });

  /** Does the work, then hands its result or its failure to the window's thread. */
  <T> void submit(Callable<T> work, Consumer<T> onDone, Consumer<Throwable> onFailure) {
    thread.execute(
        () -> {
          try {
            T result = work.call();
            Platform.runLater(() -> onDone.accept(result));
          } catch (Exception | OutOfMemoryError failure) {
            Platform.runLater(() -> onFailure.accept(failure));
          }
        });
  }

  Future<?> repeat(Runnable work, long millis) {
    return thread.scheduleWithFixedDelay(work, 0, millis, TimeUnit.MILLISECONDS);
  }

  /** Lets a write finish, which would otherwise leave its temporary file behind. */
  void close() throws InterruptedException {
    thread.shutdown();
    thread.awaitTermination(SECONDS_TO_FINISH, TimeUnit.SECONDS);
  }
}
