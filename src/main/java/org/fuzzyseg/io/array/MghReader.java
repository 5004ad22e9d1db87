package org.fuzzyseg.io.array;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import org.fuzzyseg.image.Pose.World;
import org.fuzzyseg.image.Xyz;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FileHead;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Raster;
import org.fuzzyseg.io.raster.SampleLayout;
import org.fuzzyseg.io.raster.SampleType;
import org.fuzzyseg.io.raster.StoredGeometry;
import org.fuzzyseg.io.raster.StoredImage;
import org.fuzzyseg.option.Units;

/** Reads FreeSurfer's MGH, and MGZ, which is the same gzipped. */
public final class MghReader {
  private static final int HEADER = 284;
  private static final int TYPE = 20;
  private static final int IS_PLACED = 28;

  /** Five triples of floats: the voxel size, three directions, and the centre of the volume. */
  private static final int GEOMETRY = 30;

  private static final Map<Integer, SampleType> TYPES =
      Map.of(
          0,
          SampleType.UINT8,
          1,
          SampleType.INT32,
          3,
          SampleType.FLOAT32,
          4,
          SampleType.INT16,
          10,
          SampleType.UINT16);

  private MghReader() {}

  /** The format has no mark but its version, 1, and the small numbers that follow. */
  public static boolean matches(FileHead head) {
    return head.text().matches("(?s)\0\0\0\1(\0...){4}\0\0\0.*");
  }

  public static StoredImage read(FileHead head) throws IOException {
    head.require(HEADER);
    ByteBuffer fields = head.fields(ByteOrder.BIG_ENDIAN);
    SampleType type = TYPES.get(fields.getInt(TYPE));
    if (type == null) {
      throw FormatException.unsupported("MGH data type " + fields.getInt(TYPE));
    }
    Dims shape =
        Dims.along(
            "XYZT", fields.getInt(4), fields.getInt(8), fields.getInt(12), fields.getInt(16));
    Raster raster =
        head.arrayAt(HEADER).raster(shape, SampleLayout.of("XYZT", type, fields.order()));
    return StoredImage.of(raster)
        .with(
            fields.getShort(IS_PLACED) > 0
                ? geometry(fields, shape)
                : StoredGeometry.of(1, 1, 0, "mm"));
  }

  private static StoredGeometry geometry(ByteBuffer fields, Dims shape) {
    Xyz sides = triple(fields, 0);
    List<Xyz> directions = List.of(triple(fields, 1), triple(fields, 2), triple(fields, 3));
    Xyz origin = triple(fields, 4);
    for (int axis = 0; axis < 3; axis++) {
      origin =
          origin.minus(directions.get(axis).times(sides.get(axis) * shape.listed("XYZ")[axis] / 2));
    }
    return StoredGeometry.of(sides.x(), sides.y(), sides.z(), "mm")
        .facing(World.SCANNER, origin, directions);
  }

  private static Xyz triple(ByteBuffer fields, int index) {
    int at = GEOMETRY + 3 * Float.BYTES * index;
    return new Xyz(
        Units.decimal(fields.getFloat(at)),
        Units.decimal(fields.getFloat(at + 4)),
        Units.decimal(fields.getFloat(at + 8)));
  }
}
