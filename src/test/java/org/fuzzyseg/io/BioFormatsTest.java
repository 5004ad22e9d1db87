package org.fuzzyseg.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.option.Units;
import org.junit.jupiter.api.Test;

/** Bio-Formats cannot be a dependency, so these are objects with the same method signatures. */
public class BioFormatsTest {
  private static final Path FILE = Path.of("cells.nd2");

  @Test
  void readsTheChosenSeriesWithItsAxesAndScale() throws IOException {
    ImageFile file = new ImageFile(FILE, BioFormats.read(new Vendor(), new Metadata(), FILE, 2));
    assertThat(Pixels.sizes(file.image())).containsExactly(2, 1, 3, 2, 1);
    assertThat(Pixels.of(file.image()))
        .containsExactly(1000, 1003, 1001, 1004, 1002, 1005, 1100, 1103, 1101, 1104, 1102, 1105);
    assertThat(file.image().isRgb()).isTrue();
    assertThat(file.image().spacing()).isEqualTo(Spacing.of(250, 250, 2000, "nm"));
    assertThat(file.notes())
        .singleElement()
        .asString()
        .contains("holds 2 series; series 2 (position 1, ");
  }

  @Test
  void aReleasedFileIsClosedAndOpensAgainAtItsSeries() throws IOException {
    Vendor reader = new Vendor();
    ImageFile file = new ImageFile(FILE, BioFormats.read(reader, new Metadata(), FILE, 2));
    file.release();
    assertThat(reader.open).isFalse();
    assertThat(Pixels.of(file.image())).startsWith(1000);
    file.release();
    assertThat(reader.open).isFalse();
  }

  @Test
  void passesOnWhatBioFormatsObjectsTo() {
    assertThatThrownBy(() -> BioFormats.read(new Vendor(), new Metadata(), Path.of("bad.nd2"), 1))
        .hasMessageStartingWith("Bio-Formats cannot read the file (Unknown block).");
  }

  /** Two series of two slices, each two big-endian 16-bit pixels of three interleaved colours. */
  public static final class Vendor implements Closeable {
    private int series;
    private boolean flattened = true;
    private boolean open;

    public void setFlattenedResolutions(boolean flatten) {
      flattened = flatten;
    }

    public void setMetadataStore(Metadata store) {}

    public void setId(String path) throws IOException {
      if (path.endsWith("bad.nd2")) {
        throw new IOException("Unknown block");
      }
      open = true;
    }

    /** Each series is a pyramid of three levels. */
    public int getSeriesCount() {
      return flattened ? 6 : 2;
    }

    public void setSeries(int index) {
      series = index;
    }

    public int getSizeX() {
      return 2;
    }

    public int getSizeY() {
      return 1;
    }

    public int getSizeZ() {
      return 2;
    }

    public int getSizeT() {
      return 1;
    }

    public int getEffectiveSizeC() {
      return 1;
    }

    public int getRGBChannelCount() {
      return 3;
    }

    public int getPixelType() {
      return 3;
    }

    public boolean isLittleEndian() {
      return false;
    }

    public boolean isInterleaved() {
      return true;
    }

    public int getIndex(int z, int c, int t) {
      return z;
    }

    public byte[] openBytes(int plane, int x, int y, int width, int height) {
      ByteBuffer samples = ByteBuffer.allocate(6 * width * height);
      for (int i = 0; samples.hasRemaining(); i++) {
        samples.putShort((short) (1000 * series + 100 * plane + i));
      }
      return samples.array();
    }

    @Override
    public void close() {
      open = false;
      series = 0;
    }
  }

  public static final class Metadata {
    public String getImageName(int series) {
      return "position " + series;
    }

    public Length getPixelsPhysicalSizeX(int series) {
      return new Length(250, new Unit("nm"));
    }

    public Length getPixelsPhysicalSizeY(int series) {
      return null;
    }

    public Length getPixelsPhysicalSizeZ(int series) {
      return new Length(2, new Unit(Units.MICRON));
    }

    public Length getPixelsTimeIncrement(int series) {
      return null;
    }
  }

  public record Length(Number value, Unit unit) {}

  public record Unit(String getSymbol) {}
}
