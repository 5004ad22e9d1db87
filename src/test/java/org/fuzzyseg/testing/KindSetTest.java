package org.fuzzyseg.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.image.SourceImage;
import org.junit.jupiter.api.Test;

class KindSetTest {
  private static LabelledImage withTruth(int... truth) {
    return new LabelledImage("", SourceImage.of(ArrayImgs.floats(truth.length, 1)), truth);
  }

  @Test
  void eachScoredClassGetsALabelOfItsOwn() {
    LabelledImage sample = withTruth(0, 1, 1, 2, 2, 3, 3, 3);
    int[] found = {1, 3, 3, 1, 2, 1, 1, 1};
    assertEquals((2 / 3.0 + 6 / 7.0) / 2, KindSet.KI67.dice(sample, found), 1e-12);
    assertEquals((2 / 3.0 + 0) / 2, KindSet.KI67.diceByNumber(sample, found), 1e-12);
  }

  @Test
  void aClassThatDoesNotOccurIsNotScored() {
    assertEquals(1, KindSet.KI67.dice(withTruth(1, 1, 3), new int[] {3, 3, 2}), 1e-12);
  }

  @Test
  void theStrokesLieInTheirClasses() {
    LabelledImage sample = KindSet.IBSR.images().findFirst().orElseThrow();
    int[] strokes = KindSet.IBSR.examples(sample);
    for (int i = 0; i < strokes.length; i++) {
      assertEquals(strokes[i] == 0 ? 0 : sample.truth()[i], strokes[i]);
    }
    assertEquals(1, KindSet.IBSR.diceByNumber(sample, sample.truth()), 1e-12);
  }
}
