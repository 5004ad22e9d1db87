package org.fuzzyseg.io.array;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fuzzyseg.image.Pose;
import org.fuzzyseg.image.Pose.World;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.image.Xyz;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FileHead;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Raster;
import org.fuzzyseg.io.raster.SampleLayout;
import org.fuzzyseg.io.raster.StoredGeometry;
import org.fuzzyseg.io.raster.StoredImage;
import org.fuzzyseg.option.Units;

/**
 * Reads MRC and CCP4 maps, also gzipped. The header is words of four bytes, counted here from 0.
 */
public final class MrcReader {
  private static final int HEADER = 1024;
  private static final int MODE = 3;
  private static final int FIRST_INDEX = 4;
  private static final int GRID = 7;
  private static final int CELL = 10;
  private static final int AXES = 16;
  private static final int LOWEST = 19;
  private static final int HIGHEST = 20;
  private static final int SPACE_GROUP = 22;
  private static final int EXTENDED_LENGTH = 23;
  private static final int IMOD_STAMP = 38;
  private static final int IMOD_FLAGS = 39;
  private static final int ORIGIN = 49;
  private static final int MARK = 52;

  private static final int IMOD = 0x444F4D49;
  private static final int RGB = 16;
  private static final int FIRST_STACK_OF_VOLUMES = 401;
  private static final int LONGEST_SIDE = 1 << 24;
  private static final Set<Integer> MODES = Set.of(0, 1, 2, 3, 4, 6, 12, RGB, 101);

  private final ByteBuffer words;

  private MrcReader(FileHead head) {
    // Many writers get the stamp of the byte order wrong. Read backwards, small numbers are huge.
    MrcReader little = new MrcReader(head.fields(ByteOrder.LITTLE_ENDIAN));
    words = little.isPlausible() ? little.words : head.fields(ByteOrder.BIG_ENDIAN);
  }

  private MrcReader(ByteBuffer words) {
    this.words = words;
  }

  /** Files from before 2000, and some cameras', lack the mark, so their ending has to vouch. */
  public static boolean matches(FileHead head) {
    return new MrcReader(head).isPlausible()
        && (head.text().startsWith("MAP", 4 * MARK)
            || head.path().toString().matches("(?is).*\\.(mrcs?|map|rec|st|ali)(\\.gz)?"));
  }

  public static StoredImage read(FileHead head) throws IOException {
    head.require(HEADER);
    return new MrcReader(head).image(head);
  }

  private boolean isPlausible() {
    return MODES.contains(whole(MODE))
        && IntStream.range(0, 3).allMatch(i -> whole(i) > 0 && whole(i) < LONGEST_SIDE);
  }

  private StoredImage image(FileHead head) throws IOException {
    int sections = whole(2);
    int depth = whole(GRID + 2);
    boolean volumes =
        whole(SPACE_GROUP) >= FIRST_STACK_OF_VOLUMES && depth > 0 && sections % depth == 0;
    Dims shape =
        new Dims(
            whole(0),
            whole(1),
            whole(MODE) == RGB ? 3 : 1,
            volumes ? depth : sections,
            volumes ? sections / depth : 1);
    Raster raster = head.arrayAt((long) HEADER + whole(EXTENDED_LENGTH)).raster(shape, layout());
    return StoredImage.of(raster).asColour().with(geometry());
  }

  private SampleLayout layout() throws FormatException {
    String type =
        switch (whole(MODE)) {
          case 0 -> hasUnsignedBytes() ? "u1" : "i1";
          case 1 -> "i2";
          case 2 -> "f4";
          case 6 -> "u2";
          case 12 -> "f2";
          case RGB -> "u1";
          default ->
              throw FormatException.unsupported(
                  "complex or 4-bit pixels (MRC mode " + whole(MODE) + ")");
        };
    return SampleLayout.of("CXYZT", type.charAt(0), type.charAt(1) - '0', words.order());
  }

  /** The standard has signed bytes. IMOD says which it wrote, and others show it by their range. */
  private boolean hasUnsignedBytes() {
    return whole(IMOD_STAMP) == IMOD
        ? (whole(IMOD_FLAGS) & 1) == 0
        : real(LOWEST) >= 0 && real(HIGHEST) > Byte.MAX_VALUE;
  }

  /** Columns, rows and sections may each run along any side of the cell, which is in angstroms. */
  private StoredGeometry geometry() {
    int[] along = IntStream.range(0, 3).map(axis -> whole(AXES + axis) - 1).toArray();
    if (!Arrays.equals(Arrays.stream(along).sorted().toArray(), new int[] {0, 1, 2})) {
      along = new int[] {0, 1, 2};
    }
    double[] sides =
        Arrays.stream(along)
            .mapToDouble(axis -> Units.decimal((float) (real(CELL + axis) / whole(GRID + axis))))
            .toArray();
    StoredGeometry geometry = StoredGeometry.of(sides[0], sides[1], sides[2], "angstrom");
    if (geometry.spacing().unit().equals(Spacing.PIXELS.unit())) {
      return StoredGeometry.NONE;
    }
    List<Xyz> directions = Arrays.stream(along).mapToObj(Pose.UPRIGHT::get).toList();
    Xyz origin = new Xyz(real(ORIGIN), real(ORIGIN + 1), real(ORIGIN + 2));
    if (origin.equals(Xyz.ZERO)) {
      Xyz first = new Xyz(whole(FIRST_INDEX), whole(FIRST_INDEX + 1), whole(FIRST_INDEX + 2));
      origin = Pose.of(World.STAGE, origin, directions).position(first, geometry.spacing());
    }
    return geometry.facing(World.STAGE, origin, directions).inUnit(Units.MICRON);
  }

  private int whole(int word) {
    return words.getInt(4 * word);
  }

  private double real(int word) {
    return Units.decimal(words.getFloat(4 * word));
  }
}
