package org.fuzzyseg.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.fuzzyseg.option.Options;
import org.junit.jupiter.api.Test;

class FeatureGroupsTest {
  private static List<String> groups(String views) {
    return FeatureGroups.of(Options.NONE.with("views", views), 3).stream()
        .map(Arrays::toString)
        .toList();
  }

  @Test
  void groupsAreConsecutiveFeatures() {
    assertThat(groups("auto")).containsExactly("[0]", "[1]", "[2]");
    assertThat(groups("all")).containsExactly("[0, 1, 2]");
    assertThat(groups("1,2")).containsExactly("[0]", "[1, 2]");
  }

  @Test
  void theSizesMustBeNumbersThatCoverTheFeatures() {
    assertThatThrownBy(() -> groups("2,2")).hasMessageContaining("add up to 4, but there are 3");
    assertThatThrownBy(() -> groups("all,1")).hasMessageContaining("auto, all or a list of sizes");
  }
}
