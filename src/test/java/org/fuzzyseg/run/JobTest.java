package org.fuzzyseg.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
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
  void interruptingTheCallerCancels() {
    try (Job job = new Job(2, Progress.NONE)) {
      Thread.currentThread().interrupt();
      assertThatThrownBy(() -> job.map(10, i -> i)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
