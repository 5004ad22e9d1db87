package org.fuzzyseg.io.array;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fuzzyseg.image.Pose;
import org.fuzzyseg.image.Pose.World;
import org.fuzzyseg.image.Xyz;
import org.fuzzyseg.io.raster.BinaryFile;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FileHead;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Limits;
import org.fuzzyseg.io.raster.Raster;
import org.fuzzyseg.io.raster.SampleLayout;
import org.fuzzyseg.io.raster.SampleType;
import org.fuzzyseg.io.raster.StoredArray;
import org.fuzzyseg.io.raster.StoredGeometry;
import org.fuzzyseg.io.raster.StoredImage;
import org.fuzzyseg.option.Units;

/**
 * Reads the DM3 and DM4 files of Gatan's DigitalMicrograph. Each image but the thumbnail is a
 * series.
 */
public final class GatanReader {
  /** Blue, green, red and a spare byte. */
  private static final Set<Integer> COLOURS = Set.of(8, 23);

  private static final Map<Integer, SampleType> TYPES =
      Map.ofEntries(
          Map.entry(1, SampleType.INT16),
          Map.entry(2, SampleType.FLOAT32),
          Map.entry(6, SampleType.UINT8),
          Map.entry(7, SampleType.INT32),
          Map.entry(9, SampleType.INT8),
          Map.entry(10, SampleType.UINT16),
          Map.entry(11, SampleType.UINT32),
          Map.entry(12, SampleType.FLOAT64),
          Map.entry(14, SampleType.UINT8),
          Map.entry(39, SampleType.INT64),
          Map.entry(40, SampleType.UINT64));

  /** One dimension. Its origin is the index at which its coordinate is 0. */
  private record Dimension(long length, double scale, double origin, String unit) {
    static final Dimension ABSENT = new Dimension(1, Double.NaN, 0, "");
  }

  private GatanReader() {}

  /** The version, the length of the tree in 4 or 8 bytes, and the byte order. */
  public static boolean matches(FileHead head) {
    return head.text().matches("(?s)\0\0\0(\3.{4}|\4.{8})\0\0\0[\0\1].*");
  }

  /** Reads one series, counted from 1. */
  public static StoredImage read(Path path, int series) throws IOException {
    try (BinaryFile file = new BinaryFile(path)) {
      GatanTags tags = new GatanTags(file);
      double thumbnail = tags.number("/Thumbnails/0/ImageIndex");
      List<String> images =
          IntStream.iterate(
                  0, i -> tags.place("/ImageList/" + i + "/ImageData/Data").isPresent(), i -> i + 1)
              .filter(i -> i != thumbnail)
              .mapToObj(i -> "/ImageList/" + i)
              .toList();
      if (images.isEmpty()) {
        throw FormatException.refused("The file holds no image, or is damaged. Leave it out.");
      }
      StoredImage.requireSeries(series, images.size());
      String image = images.get(series - 1);
      return image(path, tags, image + "/ImageData/")
          .asSeries(series, images.size(), tags.text(image + "/Name"));
    }
  }

  private static StoredImage image(Path path, GatanTags tags, String data) throws IOException {
    int code = (int) tags.number(data + "DataType");
    boolean colour = COLOURS.contains(code);
    SampleType type = colour ? SampleType.UINT8 : TYPES.get(code);
    if (type == null) {
      throw FormatException.unsupported("complex or other rare pixels (Gatan's type " + code + ")");
    }
    List<Dimension> dimensions = dimensions(tags, data);
    String axes = axes(dimensions, colour);
    Dims shape = Dims.along(axes, dimensions.stream().mapToLong(Dimension::length).toArray());
    shape = colour ? shape.withChannels(4) : shape;
    GatanTags.Place pixels = tags.place(data + "Data").orElseThrow();
    if (pixels.length() != shape.volume() * type.bytes()) {
      throw FormatException.damaged(
          "its header claims " + shape + " pixels, and it has another number");
    }
    Raster raster =
        StoredArray.raw(path, pixels.start())
            .raster(shape, SampleLayout.of((colour ? "C" : "") + axes, type, tags.order()));
    return (colour
            ? StoredImage.of(raster.firstChannels(3).reversedChannels()).asColour()
            : StoredImage.of(raster))
        .with(geometry(dimensions, axes));
  }

  private static List<Dimension> dimensions(GatanTags tags, String data) throws IOException {
    List<Dimension> all = new ArrayList<>();
    for (int i = 0; tags.place(data + "Dimensions/" + i).isPresent(); i++) {
      String calibration = data + "Calibrations/Dimension/" + i;
      all.add(
          new Dimension(
              (long) tags.number(data + "Dimensions/" + i),
              tags.number(calibration + "/Scale"),
              tags.number(calibration + "/Origin"),
              tags.text(calibration + "/Units").strip()));
    }
    return all;
  }

  /** The third dimension holds slices, unless its unit is one of time or of a spectrum. */
  private static String axes(List<Dimension> dimensions, boolean colour) throws FormatException {
    if (dimensions.isEmpty() || dimensions.size() > 4) {
      throw FormatException.unsupported("an array of " + dimensions.size() + " dimensions");
    }
    if (dimensions.size() != 3) {
      return "XYZT".substring(0, dimensions.size());
    }
    Dimension third = dimensions.get(2);
    boolean spectrum = third.unit.endsWith("eV") && third.length <= Limits.CHANNELS && !colour;
    return spectrum ? "XYC" : Units.isTime(third.unit) ? "XYT" : "XYZ";
  }

  private static StoredGeometry geometry(List<Dimension> dimensions, String axes) {
    Function<Character, Dimension> along =
        axis -> axes.indexOf(axis) < 0 ? Dimension.ABSENT : dimensions.get(axes.indexOf(axis));
    String unit = along.apply('X').unit;
    double[] sides = new double[3];
    double[] origin = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      Dimension own = along.apply("XYZ".charAt(axis));
      if (own.unit.equals(unit) || (Units.isLength(own.unit) && Units.isLength(unit))) {
        sides[axis] = Units.convert(own.scale, own.unit, unit);
        origin[axis] = -own.origin * sides[axis];
      }
    }
    Dimension time = along.apply('T');
    StoredGeometry geometry =
        unit.isEmpty()
            ? StoredGeometry.NONE
            : StoredGeometry.of(sides[0], sides[1], sides[2], unit);
    if (Units.isLength(unit)) {
      geometry =
          geometry
              .facing(World.STAGE, new Xyz(origin[0], origin[1], origin[2]), Pose.UPRIGHT)
              .inUnit(Units.MICRON);
    }
    return Units.isTime(time.unit) ? geometry.withInterval(time.scale, time.unit) : geometry;
  }
}
