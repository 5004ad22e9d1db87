package org.fuzzyseg.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import ij.ImagePlus;
import java.nio.file.Path;
import org.fuzzyseg.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeaderScaleTest {
  @ParameterizedTest
  @CsvSource({"fei-sem.tif, 3.3724", "made-jeol-tem.tif, 0.00182079", "zeiss-sem.tif, 0.01165"})
  void warnsUntilTheUserHasSetTheScale(String name, String width) {
    ImagePlus image = IJ.openImage(SharedData.path("formats-2").resolve(name).toString());
    assertThat(HeaderScale.warning(image))
        .get()
        .asString()
        .contains("pixel width of " + width + " ");
    image.getCalibration().setUnit("nm");
    assertThat(HeaderScale.warning(image)).isEmpty();
  }

  @Test
  void aPhotographInCentimetresNeedsNoWarning(@TempDir Path folder) {
    ImagePlus photo = IJ.createImage("", "8-bit ramp", 8, 8, 1);
    photo.getCalibration().setUnit("cm");
    photo.getCalibration().pixelWidth = 0.002;
    String file = folder.resolve("leaf.tif").toString();
    IJ.saveAsTiff(photo, file);
    assertThat(HeaderScale.warning(IJ.openImage(file))).isEmpty();
  }
}
