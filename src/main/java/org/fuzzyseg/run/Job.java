package org.fuzzyseg.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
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
  private final Progress progress;
  private final Thread driver = Thread.currentThread();

  private final CopyOnWriteArrayList<Note> notes = new CopyOnWriteArrayList<>();
  private final AtomicBoolean parallel = new AtomicBoolean();
  private final Workers workers;
  private volatile boolean quiet;

  /**
   * Creates a job on so many threads, the calling one included; with 0, on those of the caller's
   * {@link Parallelization}, or else on one for each core.
   */
  public Job(int threads, Progress progress) {

    this.progress = progress;
    workers = new Workers(threads);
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
    if (!quiet && !parallel.get()) {
      progress.report(stage, fraction);
    }
    checkCancelled();
  }

  /** For a run within this one: it shows nothing, and stops when this does. */
  public Progress silent() {
    return new Progress() {
      @Override
      public void report(String stage, double fraction) {}

      @Override
      public boolean isCancelled() {
        return progress.isCancelled() || driver.isInterrupted();
      }
    };
  }

  /** Runs a part of the work whose stages are not to be shown. */
  public void quietly(Runnable work) {
    boolean before = quiet;
    quiet = true;
    try {
      work.run();
    } finally {
      quiet = before;
    }
  }

  /** Records a sentence that the user should read. */
  public void note(String sentence) {
    notes.addIfAbsent(new Note(Note.Kind.REMARK, sentence));
  }

  /** Records a reason to doubt the result, and what to try next. */
  public void warn(String sentence) {
    notes.addIfAbsent(new Note(Note.Kind.WARNING, sentence));
  }

  /** Records sentences that should be read before all others. */
  public void noteFirst(List<Note> sentences) {
    notes.addAll(0, sentences);
  }

  /** The notes as lines of a log. */
  public List<String> notes() {
    return notes.stream().map(Note::line).toList();
  }

  public List<Note> typedNotes() {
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
    try {
      workers.share(drain, count);
    } finally {
      parallel.set(false);
    }
  }

  /** Computes one result for each block in parallel, and returns them in order. */
  public <R> List<R> map(int count, IntFunction<R> block) {
    List<R> results = new ArrayList<>(Collections.nCopies(count, null));
    forEach(count, i -> results.set(i, block.apply(i)));
    return results;
  }

  /** Ends the threads that this job started, and waits for them. */
  @Override
  public void close() {
    workers.close();
  }
}
