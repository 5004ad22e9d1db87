package org.fuzzyseg.method.constrained;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.fuzzyseg.cluster.Guidance;
import org.fuzzyseg.cluster.Guidance.Pair;
import org.junit.jupiter.api.Test;

class LinksTest {
  /** Nothing parts 8 and 9 from the largest group, so they may belong to it. */
  @Test
  void distinctGroupsAreChainsThatCannotLinksPart() {
    List<Pair> pairs =
        List.of(
            new Pair(1, 2, true),
            new Pair(2, 3, true),
            new Pair(5, 6, true),
            new Pair(8, 9, true),
            new Pair(3, 5, false),
            new Pair(6, 9, false));
    assertThat(Links.of(new Guidance(List.of(), pairs)).distinctGroups())
        .map(Arrays::toString)
        .containsExactly("[1, 2, 3]", "[5, 6]");
  }
}
