package org.fuzzyseg.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import net.imglib2.parallel.Parallelization;
import net.imglib2.parallel.TaskExecutor;
import net.imglib2.parallel.TaskExecutors;
import org.junit.jupiter.api.Test;

class JobTest {
  @Test
  void resultsComeInOrderAlsoFromNestedLoops() {
    try (Job job = new Job(4, Progress.NONE)) {
      assertThat(job.map(50, i -> job.map(3, j -> i + j).get(2)))
          .isEqualTo(IntStream.range(2, 52).boxed().toList());
    }
  }

  @Test
  void failureOfAnyBlockReachesTheCallerUnwrapped() {
    try (Job job = new Job(3, Progress.NONE)) {
      for (int failing = 0; failing < 20; failing++) {
        int bad = failing;
        assertThatThrownBy(
                () ->
                    job.forEach(
                        20,
                        i -> {
                          if (i == bad) {
                            throw new FuzzySegException("block " + i);
                          }
                        }))
            .isInstanceOf(FuzzySegException.class)
            .hasMessage("block " + bad);
      }
    }
  }

  @Test
  void byDefaultEveryCoreIsUsed() {
    int cores = Runtime.getRuntime().availableProcessors();
    try (Job job = new Job(0, Progress.NONE)) {
      CountDownLatch all = new CountDownLatch(cores);
      assertThat(job.map(cores, i -> meet(all))).containsOnly(true);
    }
  }

  @Test
  void theCallersParallelizationIsHonoured() {
    Parallelization.runSingleThreaded(
        () -> assertThat(threadsUsed(0, 1)).containsExactly(Thread.currentThread().getName()));
    ExecutorService pool = Executors.newFixedThreadPool(3, work -> new Thread(work, "theirs"));
    try {
      Parallelization.runWithExecutor(
          pool,
          () -> {
            assertThat(threadsUsed(0, 3))
                .containsExactlyInAnyOrder(Thread.currentThread().getName(), "theirs");
            assertThat(threadsUsed(2, 2))
                .as("threads overrides it")
                .contains("fuzzyseg-worker")
                .doesNotContain("theirs");
          });
      assertThat(pool.isShutdown()).isFalse();
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void aJobInsideTheCallersFullPoolEnds() {
    try (TaskExecutor full = TaskExecutors.fixedThreadPool(2)) {
      CyclicBarrier bothBusy = new CyclicBarrier(2);
      List<List<Integer>> results =
          full.forEachApply(
              List.of(1, 2),
              task ->
                  Parallelization.runWithExecutor(
                      full,
                      () -> {
                        try (Job job = new Job(0, Progress.NONE)) {
                          bothBusy.await();
                          return job.map(3, i -> i);
                        }
                      }));
      assertThat(results).containsExactly(List.of(0, 1, 2), List.of(0, 1, 2));
    }
  }

  private static boolean meet(CountDownLatch all) {
    all.countDown();
    try {
      return all.await(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** The names of the threads in a loop whose first blocks wait until so many have come. */
  private static Set<String> threadsUsed(int threads, int awaited) {
    Phaser arrivals = new Phaser(awaited);
    try (Job job = new Job(threads, Progress.NONE)) {
      return Set.copyOf(
          job.map(
              200,
              i -> {
                if (i < awaited) {
                  arrivals.arriveAndAwaitAdvance();
                }
                return Thread.currentThread().getName();
              }));
    }
  }

  @Test
  void interruptingTheCallerCancels() {
    try (Job job = new Job(2, Progress.NONE)) {
      Thread.currentThread().interrupt();
      assertThatThrownBy(() -> job.map(10, i -> i)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
