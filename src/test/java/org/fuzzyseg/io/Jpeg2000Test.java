package org.fuzzyseg.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.fuzzyseg.io.codec.Jpeg2000;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.SampleType;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Streams on which the library, left to itself, goes wrong. */
class Jpeg2000Test {
  private static final Dims SIZE = Dims.plane(32, 32, 1);

  @TempDir static Path folder;

  @BeforeAll
  static void encode() {
    Python.require("numpy", "opj_compress");
    Python.script("parts.py", folder);
  }

  @Test
  void noDetailIsLostWhereTheTilePartsAreMiscounted() throws IOException {
    byte[] stream = Files.readAllBytes(folder.resolve("parts.j2k"));
    String text = new String(stream, StandardCharsets.ISO_8859_1);
    for (int at = text.indexOf("\u00ff\u0090");
        at >= 0;
        at = text.indexOf("\u00ff\u0090", at + 1)) {
      stream[at + 11]--;
    }
    assertThat(Jpeg2000.decode(stream, SIZE, SampleType.UINT8))
        .isEqualTo(Files.readAllBytes(folder.resolve("pixels.raw")));
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aPacketHeaderOfOnlyOnesIsDamage() throws IOException {
    byte[] stream = Files.readAllBytes(folder.resolve("parts.j2k"));
    int data = new String(stream, StandardCharsets.ISO_8859_1).indexOf("\u00ff\u0093") + 2;
    Arrays.fill(stream, data, data + 2, (byte) 0xFF);
    assertThatThrownBy(() -> Jpeg2000.decode(stream, SIZE, SampleType.UINT8))
        .hasMessageContaining("damaged");
  }
}
