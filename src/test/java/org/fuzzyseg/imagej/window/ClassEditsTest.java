package org.fuzzyseg.imagej.window;

import static org.assertj.core.api.Assertions.assertThat;

import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.option.Options;
import org.junit.jupiter.api.Test;

class ClassEditsTest {
  private final WindowValues values = new WindowValues(Options.NONE, Declarations::of);
  private final ClassEdits edits = new ClassEdits(values);

  @Test
  void mergesAreWrittenInTheNumbersOfTheFitAndNamesMoveUp() {
    edits.rename(5, "cell, bright", 5);
    edits.merge(4, 2, 5);
    edits.merge(1, 3, 4);
    assertThat(values.options().given())
        .containsEntry("merge", "1+3,2+4")
        .containsEntry("class-names", ",,cell  bright");

    edits.merge(2, 1, 3);

    assertThat(values.options().given()).containsEntry("merge", "1+2+3+4");
    assertThat(edits.name(1)).isEqualTo("class 1");
    assertThat(edits.name(2)).isEqualTo("cell  bright");
  }

  @Test
  void clearingTheLastNameLeavesNoOption() {
    edits.rename(2, "cell", 2);
    edits.rename(2, "", 2);

    assertThat(values.options()).isEqualTo(Options.NONE);
  }
}
