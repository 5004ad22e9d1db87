package org.fuzzyseg.render;

import static org.assertj.core.api.Assertions.assertThat;

import ij.gui.Roi;
import ij.io.RoiDecoder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipInputStream;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.run.Job;
import org.junit.jupiter.api.Test;

class ClassRoisTest {
  private static final byte[][] PLANES = {{1, 1, 1, 1, 2, 1, 1, 1, 1}, {0, 0, 0, 0, 0, 0, 2, 0, 2}};

  private static byte label(Roi roi) {
    return Byte.parseByte(roi.getName().split("-")[1]);
  }

  @Test
  void savedRoisHoldExactlyThePixelsOfTheirClassAndPlane() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ClassRois.writeZip(
        ClassRois.of(
            new Extent(3, 3, 2, 1),
            1,
            List.of("", ""),
            ClassColours.PLAIN,
            (z, t) -> PLANES[z],
            Job.serial()),
        file);

    byte[][] painted = new byte[2][9];
    List<String> names = new ArrayList<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file.toByteArray()))) {
      while (zip.getNextEntry() != null) {
        Roi roi = RoiDecoder.openFromByteArray(zip.readAllBytes());
        names.add(roi.getName());
        roi.forEach(p -> painted[roi.getPosition() - 1][3 * p.y + p.x] = label(roi));
      }
    }
    assertThat(names).containsExactly("class-1-z1", "class-2-z1", "class-2-z2");
    assertThat(painted).isDeepEqualTo(PLANES);
  }
}
