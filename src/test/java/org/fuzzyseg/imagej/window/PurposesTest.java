package org.fuzzyseg.imagej.window;

import static org.assertj.core.api.Assertions.assertThat;

import org.fuzzyseg.method.Catalogue;
import org.junit.jupiter.api.Test;

class PurposesTest {
  @Test
  void everyFamilyOfMethodsIsNamedByItsPurpose() {
    assertThat(Catalogue.FAMILIES.stream().map(Purposes::of))
        .allMatch(title -> title.startsWith("For "));
  }
}
