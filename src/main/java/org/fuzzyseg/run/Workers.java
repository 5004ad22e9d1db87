package org.fuzzyseg.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import net.imglib2.parallel.Parallelization;
import net.imglib2.parallel.TaskExecutor;
import net.imglib2.parallel.TaskExecutors;

/** The threads beside the calling one: those of the caller's ImgLib2 context, or a job's own. */
final class Workers implements AutoCloseable {
  private final List<Thread> started = new CopyOnWriteArrayList<>();
  private final int threads;
  private final boolean borrowed;
  private final ExecutorService pool;

  /** With 0 threads asked for, {@link Parallelization} decides. */
  Workers(int asked) {
    Optional<TaskExecutor> callers = asked > 0 ? Optional.empty() : callersChoice();
    borrowed = callers.isPresent();
    threads =
        callers
            .map(TaskExecutor::getParallelism)
            .orElse(asked > 0 ? asked : Runtime.getRuntime().availableProcessors());
    pool =
        callers
            .map(TaskExecutor::getExecutorService)
            .orElseGet(
                () -> Executors.newFixedThreadPool(Math.max(1, threads - 1), this::newThread));
  }

  /**
   * Runs a task on the calling thread and on others, at most so many in all, and returns when none
   * is still in it. A thread that comes too late is not waited for: the caller's pool may be full
   * of tasks that wait for this one.
   */
  void share(Runnable task, int most) {
    List<Turn> turns = new ArrayList<>();
    try {
      for (int i = 1; i < Math.min(threads, most); i++) {
        Turn turn = new Turn(task);
        turns.add(turn);
        pool.execute(turn);
      }
      task.run();
    } finally {
      await(turns);
    }
  }

  /** Ends the threads that were started here, and waits for them. */
  @Override
  public void close() {
    if (borrowed) {
      return;
    }
    pool.shutdown();
    boolean interrupted = Thread.interrupted();
    for (Thread thread : started) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Not what ImgLib2 answers when nobody has chosen, as that leaves a core idle. */
  private static Optional<TaskExecutor> callersChoice() {
    return Optional.of(Parallelization.getTaskExecutor())
        .filter(executor -> !TaskExecutors.multiThreaded().equals(executor));
  }

  private static void await(List<Turn> turns) {
    try {
      CompletableFuture.allOf(turns.stream().map(Turn::end).toArray(CompletableFuture<?>[]::new))
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "fuzzyseg-worker");
    thread.setDaemon(true);
    started.add(thread);
    return thread;
  }

  /** One worker's chance to take part. */
  private static final class Turn implements Runnable {
    private final AtomicBoolean taken = new AtomicBoolean();
    private final CompletableFuture<Void> done = new CompletableFuture<>();
    private final Runnable task;

    Turn(Runnable task) {
      this.task = task;
    }

    @Override
    public void run() {
      if (taken.compareAndSet(false, true)) {
        try {
          task.run();
          done.complete(null);
        } catch (RuntimeException | Error failure) {
          done.completeExceptionally(failure);
        }
      }
    }

    /** Withdraws the turn unless it has begun. */
    CompletableFuture<Void> end() {
      if (taken.compareAndSet(false, true)) {
        done.complete(null);
      }
      return done;
    }
  }
}
