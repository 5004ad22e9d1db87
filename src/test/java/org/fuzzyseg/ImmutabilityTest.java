package org.fuzzyseg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.fuzzyseg.testing.Disk;
import org.fuzzyseg.testing.Phantom;
import org.junit.jupiter.api.Test;

class ImmutabilityTest {
  @Test
  void writingToWhatAResultHandsOutLeavesItAsItWas() {
    Segmentation result =
        new Segmenter(Settings.defaults().withClasses(3).withMethod("fcm"))
            .segment(Phantom.shapes(40, 30).withGaussianNoise(9, 1).image());
    float[] labels = Disk.values(result.labels());
    float[] memberships = Disk.values(result.memberships());

    result.labels().forEach(label -> label.set(77));
    result.memberships().forEach(share -> share.set(77));
    Arrays.fill(result.labelPlane(0, 0), (byte) 77);
    Arrays.fill(result.membershipPlane(0, 0, 0), 77);

    assertThat(Disk.values(result.labels())).isEqualTo(labels).contains(1, 2, 3);
    assertThat(Disk.values(result.memberships())).isEqualTo(memberships);
  }
}
