package org.fuzzyseg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.testing.ChildJvm;
import org.fuzzyseg.testing.Foam;
import org.junit.jupiter.api.Test;

/** The library on a lazy image that its heap cannot hold. */
class LargerThanHeapTest {
  @Test
  void theSegmenterSwitchesToBlocksByItself() throws Exception {
    try (ChildJvm run = ChildJvm.start(List.of("-Xmx200m"), LargerThanHeapTest.class)) {
      run.finish(0);
    }
  }

  public static void main(String[] arguments) {
    Foam foam = new Foam(new Extent(260, 250, 200, 1), 1000);
    Segmentation result =
        new Segmenter(Settings.defaults().withClasses(3).withMethod("fcm")).segment(foam.lazy());
    assertThat(result.isOnDisk()).isTrue();
    assertThat(result.notes().get(0)).contains("block by block");
    assertThat(result.labels().dimensionsAsLongArray()).containsExactly(260, 250, 200);
    assertThat(result.memberships().dimensionsAsLongArray()).containsExactly(260, 250, 200, 3);
    assertThat(DoubleStream.of(result.classTable().column("pixels")).sum()).isEqualTo(13e6);
    byte[] truth = foam.truth(249, 199);
    assertThat(result.labelPlane(199, 0)).endsWith(truth);
    for (int x = 0; x < truth.length; x++) {
      float membership = result.memberships().getAt(x, 249, 199, truth[x] - 1).get();
      assertThat(result.uncertainty().pixels().getAt(x, 249, 199, 0).get())
          .isCloseTo(1.5f * (1 - membership), within(1e-6f));
    }
  }
}
