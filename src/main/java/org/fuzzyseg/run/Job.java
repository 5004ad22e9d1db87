package org.fuzzyseg.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/**
 * One run: its worker threads, its progress, and its notes for the user.
 *
 * <p>Callers split work into blocks that do not depend on the thread count and combine the blocks'
 * results in index order, so that every thread count gives the same bits. A job is driven by one
 * thread; {@link #checkCancelled} and {@link #note} may be called from any.
 */
public final class Job implements AutoCloseable {
  private final int threads;
  private final Progress progress;
  private final Thread driver = Thread.currentThread();
  private final List<Thread> workers = new CopyOnWriteArrayList<>();
  private final CopyOnWriteArrayList<String> notes = new CopyOnWriteArrayList<>();
  private final AtomicBoolean parallel = new AtomicBoolean();
  private final ExecutorService pool;

  /** Creates a job on so many threads, the calling one included; 0 means one per core. */
  public Job(int threads, Progress progress) {
    this.threads = threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
    this.progress = progress;
    this.pool = Executors.newFixedThreadPool(Math.max(1, this.threads - 1), this::newWorker);
  }

  /** A job on the calling thread alone, which needs no closing. */
  public static Job serial() {
    return new Job(1, Progress.NONE);
  }

  /** Throws {@link CancellationException} if the user has asked to stop. */
  public void checkCancelled() {
    if (progress.isCancelled() || driver.isInterrupted()) {
      throw new CancellationException("Cancelled.");
    }
  }

  /** Shows progress, and stops if cancelled. Inside a parallel loop it only does the latter. */
  public void report(String stage, double fraction) {
    if (!parallel.get()) {
      progress.report(stage, fraction);
    }
    checkCancelled();
  }

  /** Records a sentence that the user should read: a choice made, or a warning. */
  public void note(String sentence) {
    notes.addIfAbsent(sentence);
  }

  /** Records sentences that should be read before all others. */
  public void noteFirst(List<String> sentences) {
    notes.addAll(0, sentences);
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Runs blocks 0 to {@code count - 1} in parallel. A nested loop runs on its caller's thread. */
  public void forEach(int count, IntConsumer block) {
    forEach(count, () -> block, IntConsumer::accept);
  }

  /** Like {@link #forEach(int, IntConsumer)}, with scratch space made once for each thread. */
  public <S> void forEach(int count, Supplier<S> scratch, ObjIntConsumer<S> block) {
    AtomicInteger next = new AtomicInteger();
    Runnable drain =
        () -> {
          try {
            S own = null;
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              checkCancelled();
              own = own == null ? scratch.get() : own;
              block.accept(own, i);
            }
          } finally {
            next.set(count); // a failure stops the other threads too
          }
        };
    if (count <= 1 || !parallel.compareAndSet(false, true)) {
      drain.run();
      return;
    }
    List<CompletableFuture<Void>> helpers = new ArrayList<>();
    try {
      for (int i = 1; i < Math.min(threads, count); i++) {
        helpers.add(CompletableFuture.runAsync(drain, pool));
      }
      drain.run();
    } finally {
      awaitAll(helpers);
    }
  }

  /** Computes one result for each block in parallel, and returns them in order. */
  public <R> List<R> map(int count, IntFunction<R> block) {
    List<R> results = new ArrayList<>(Collections.nCopies(count, null));
    forEach(count, i -> results.set(i, block.apply(i)));
    return results;
  }

  /** Ends the worker threads and waits for them. */
  @Override
  public void close() {
    pool.shutdown();
    boolean interrupted = Thread.interrupted();
    for (Thread worker : workers) {
      try {
        worker.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void awaitAll(List<CompletableFuture<Void>> helpers) {
    try {
      CompletableFuture.allOf(helpers.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      parallel.set(false);
    }
  }

  private Thread newWorker(Runnable work) {
    Thread worker = new Thread(work, "fuzzyseg-worker");
    worker.setDaemon(true);
    workers.add(worker);
    return worker;
  }
}
