package org.fuzzyseg.testing;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import ij.ImageStack;
import org.junit.jupiter.api.Test;

class TestImagesTest {
  @Test
  void storedPhantomsAreThoseOfTheGenerator() {
    TestImages.all()
        .forEach(
            (name, made) -> {
              ImageStack stored =
                  IJ.openImage(TestImages.FOLDER.resolve(name).toString()).getStack();
              assertThat(stored.size()).as(name).isEqualTo(made.getStackSize());
              for (int slice = 1; slice <= stored.size(); slice++) {
                assertThat(stored.getPixels(slice))
                    .as(name)
                    .isEqualTo(made.getStack().getPixels(slice));
              }
            });
  }
}
