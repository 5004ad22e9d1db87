package org.fuzzyseg.io.array;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyseg.image.Pose;
import org.fuzzyseg.image.Pose.World;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.image.Xyz;
import org.fuzzyseg.io.array.NiftiHeader.Slot;
import org.fuzzyseg.io.array.NiftiHeader.Version;
import org.fuzzyseg.io.raster.Bytes;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FlatLayout;
import org.fuzzyseg.io.raster.SampleType;
import org.fuzzyseg.io.raster.StoredGeometry;
import org.fuzzyseg.option.Units;

/** The layout of a .nii file: NIfTI-1, or NIfTI-2 where a side is too long for that. */
public final class NiftiLayout implements FlatLayout {
  /** By their codes. The first has none: it is written as aligned. */
  static final List<World> WORLDS =
      List.of(
          World.STAGE, World.SCANNER, World.ALIGNED, World.TALAIRACH, World.MNI, World.TEMPLATE);

  private static final int LABEL_INTENT = 1002;
  private static final int VECTOR_INTENT = 1007;
  private static final int SECONDS = 8;
  private static final Map<String, Integer> UNIT_CODES = Map.of("m", 1, "mm", 2, Units.MICRON, 3);

  private final Dims shape;
  private final SampleType type;
  private final NiftiHeader header;

  /** Lays out an image, whose layers are the fourth dimension unless it has frames as well. */
  public NiftiLayout(Dims shape, SampleType type, StoredGeometry geometry, boolean labels) {
    this.shape = shape;
    this.type = type;
    boolean small = Arrays.stream(shape.toArray()).allMatch(side -> side <= Short.MAX_VALUE);
    Version version = small ? Version.FIRST : Version.SECOND;
    header = new NiftiHeader(Bytes.little(new byte[version.length() + 4]), version);
    header.fields().putInt(0, version.length());
    header
        .at(Slot.MAGIC)
        .put((small ? "n+1\0" : "n+2\0\r\n\32\n").getBytes(StandardCharsets.US_ASCII));
    boolean vectors = shape.c() > 1 && shape.t() > 1;
    int fourth = vectors ? shape.t() : shape.t() * shape.c();
    header.put(
        Slot.SIZES,
        vectors ? 5 : fourth > 1 ? 4 : 3,
        shape.x(),
        shape.y(),
        shape.z(),
        fourth,
        vectors ? shape.c() : 1,
        1,
        1);
    header.put(Slot.INTENT, vectors ? VECTOR_INTENT : labels ? LABEL_INTENT : 0);
    NiftiHeader.TYPES.forEach(
        (code, known) -> {
          if (known == type) {
            header.put(Slot.TYPE, code);
          }
        });
    header.put(Slot.BITS, Byte.SIZE * type.bytes());
    header.put(Slot.OFFSET, head().length);
    header.put(Slot.SCALING, 1, 0);
    describe(inKnownUnit(geometry));
  }

  @Override
  public byte[] head() {
    return header.fields().array();
  }

  @Override
  public long offset(Dims at) {
    long plane = ((long) at.c() * shape.t() + at.t()) * shape.z() + at.z();
    return head().length + ((plane * shape.y() + at.y()) * shape.x() + at.x()) * type.bytes();
  }

  @Override
  public long pixelsEnd() {
    return offset(new Dims(0, 0, shape.c(), 0, 0));
  }

  @Override
  public void writeTail(OutputStream out) {}

  /** NIfTI knows only metres, millimetres and micrometres. */
  private static StoredGeometry inKnownUnit(StoredGeometry geometry) {
    String unit = Units.symbol(geometry.spacing().unit());
    if (!Units.isLength(unit)) {
      return geometry;
    }
    String nearest = Units.convert(1, unit, "mm") < 1 ? Units.MICRON : "mm";
    return geometry.inUnit(UNIT_CODES.containsKey(unit) ? unit : nearest);
  }

  private void describe(StoredGeometry geometry) {
    Spacing voxel = geometry.spacing();
    boolean timed = shape.t() > 1 && voxel.frameInterval() > 0;
    double interval = timed ? Units.convert(voxel.frameInterval(), voxel.timeUnit(), "sec") : 1;
    header.put(Slot.STEPS, 1, voxel.x(), voxel.y(), voxel.z(), interval, 1, 1, 1);
    header.put(Slot.UNITS, UNIT_CODES.getOrDefault(voxel.unit(), 0) + (timed ? SECONDS : 0));
    geometry.pose().ifPresent(place -> locate(place, voxel));
  }

  /** Both forms are written, since ITK prefers the quaternion. It cannot hold a shear. */
  private void locate(Pose place, Spacing voxel) {
    int code = WORLDS.indexOf(place.world() == World.STAGE ? World.ALIGNED : place.world());
    Xyz origin = place.origin();
    header.put(
        Slot.MATRIX,
        IntStream.range(0, 12)
            .mapToDouble(i -> (i % 4 == 3 ? origin : place.step(i % 4, voxel)).get(i / 4))
            .toArray());
    Optional<Quaternion> turn = Quaternion.of(place.directions());
    header.put(Slot.FORMS, turn.isPresent() ? code : 0, code);
    if (turn.isPresent()) {
      Xyz vector = turn.get().vector();
      header.put(
          Slot.QUATERNION, vector.x(), vector.y(), vector.z(), origin.x(), origin.y(), origin.z());
      header.put(Slot.STEPS, turn.get().mirrored() ? -1 : 1);
    }
  }
}
