package org.fuzzyseg.io.array;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.image.Pose;
import org.fuzzyseg.image.Pose.World;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.image.Xyz;
import org.fuzzyseg.io.array.NiftiHeader.Slot;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FileHead;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Raster;
import org.fuzzyseg.io.raster.SampleLayout;
import org.fuzzyseg.io.raster.SampleType;
import org.fuzzyseg.io.raster.StoredArray;
import org.fuzzyseg.io.raster.StoredGeometry;
import org.fuzzyseg.io.raster.StoredImage;
import org.fuzzyseg.option.Units;

/** Reads NIfTI and Analyze, in one file or as a pair of .hdr and .img, also gzipped. */
public final class NiftiReader {
  private static final int MOST_AXES = 7;

  /** Where SPM keeps the voxel that lies at the origin, counted from 1, in an Analyze header. */
  private static final int SPM_ORIGIN = 253;

  private NiftiReader() {}

  public static boolean matches(FileHead head) {
    return NiftiHeader.of(head).isPresent();
  }

  /** The header beside a file that ends in .img, if there is one. */
  public static Optional<Path> headerOf(Path pixels) {
    return partner(pixels, "img", "hdr");
  }

  public static StoredImage read(FileHead head) throws IOException {
    NiftiHeader header = NiftiHeader.of(head).orElseThrow();
    head.require(header.version().length());
    int code = (int) header.get(Slot.TYPE, 0);
    int colours = code == NiftiHeader.RGB ? 3 : code == NiftiHeader.RGBA ? 4 : 1;
    SampleType type = colours > 1 ? SampleType.UINT8 : NiftiHeader.TYPES.get(code);
    if (type == null) {
      throw FormatException.unsupported("NIfTI data type " + code);
    }
    Dims sizes = sizes(header);
    if (colours > 1 && sizes.c() > 1) {
      throw FormatException.unsupported("vectors of colours");
    }
    SampleLayout layout =
        SampleLayout.of(colours > 1 ? "CXYZT" : "XYZTC", type, header.fields().order());
    Raster raster = array(head, header).raster(sizes.withChannels(colours * sizes.c()), layout);
    StoredImage image = StoredImage.of(raster).with(geometry(header, sizes));
    if (header.isAnalyze()) {
      image =
          image.noting(
              "Analyze does not store which side is left; X is taken to run from right to left, as in SPM and FSL.");
    }
    if (colours > 1) {
      return image.withoutAlpha(3).asColour();
    }
    double slope = header.get(Slot.SCALING, 0);
    double intercept = header.get(Slot.SCALING, 1);
    return slope != 0 && Double.isFinite(slope)
        ? image.rescaled(slope, Double.isNaN(intercept) ? 0 : intercept)
        : image;
  }

  private static StoredArray array(FileHead head, NiftiHeader header) throws IOException {
    long offset = (long) header.get(Slot.OFFSET, 0);
    if (header.isSingleFile()) {
      return head.arrayAt(Math.max(offset, header.version().length() + 4L));
    }
    Path pixels =
        partner(head.path(), "hdr", "img")
            .orElseThrow(
                () ->
                    FormatException.refused(
                        "This is a header without its pixels, or a damaged one. Put the file of the same name that ends in .img beside it."));
    return new FileHead(pixels, "", pixels.toString().matches("(?is).*\\.gz")).arrayAt(offset);
  }

  private static Optional<Path> partner(Path path, String own, String other) {
    String name = String.valueOf(path.getFileName());
    String stem = name.replaceFirst("(?i)\\." + own + "(\\.gz)?$", "");
    return Stream.of(other, other.toUpperCase(Locale.ROOT), other + ".gz")
        .filter(ending -> !stem.equals(name))
        .map(ending -> path.resolveSibling(stem + "." + ending))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** The fifth dimension holds vectors, and becomes the channels. */
  private static Dims sizes(NiftiHeader header) throws FormatException {
    double count = header.get(Slot.SIZES, 0);
    if (count < 1 || count > MOST_AXES) {
      throw FormatException.damaged("its header gives " + (long) count + " dimensions");
    }
    long[] sizes = {1, 1, 1, 1, 1, 1, 1};
    for (int axis = 0; axis < count; axis++) {
      long size = (long) header.get(Slot.SIZES, axis + 1);
      sizes[axis] = size == 0 && axis > 2 && header.isAnalyze() ? 1 : size;
    }
    if (sizes[5] > 1 || sizes[6] > 1) {
      throw FormatException.unsupported("more than five dimensions");
    }
    return Dims.along("XYZTC", Arrays.copyOf(sizes, Dims.AXES));
  }

  private static StoredGeometry geometry(NiftiHeader header, Dims sizes) {
    int units = header.isAnalyze() ? 0 : (int) header.get(Slot.UNITS, 0);
    // Many programs leave the unit out, and all of those mean millimetres.
    String unit =
        switch (units & 0x07) {
          case 1 -> "m";
          case 3 -> Units.MICRON;
          default -> "mm";
        };
    String timeUnit =
        switch (units & 0x38) {
          case 16 -> "ms";
          case 24 -> "us";
          default -> "sec";
        };
    StoredGeometry sides =
        StoredGeometry.of(
                header.decimal(Slot.STEPS, 1),
                header.decimal(Slot.STEPS, 2),
                header.decimal(Slot.STEPS, 3),
                unit)
            .withInterval(
                header.get(Slot.SIZES, 0) > 3 ? header.decimal(Slot.STEPS, 4) : 0, timeUnit);
    return header.isAnalyze() ? asInSpm(header, sides, sizes) : placed(header, sides);
  }

  /** The matrix (sform) outranks the quaternion (qform), as in nibabel, FSL and SPM. */
  private static StoredGeometry placed(NiftiHeader header, StoredGeometry sides) {
    if (header.get(Slot.FORMS, 1) > 0) {
      List<Xyz> columns =
          IntStream.range(0, 4).mapToObj(i -> triple(header, Slot.MATRIX, i, 4)).toList();
      return sides.stepping(world(header.get(Slot.FORMS, 1)), columns.get(3), columns);
    }
    if (header.get(Slot.FORMS, 0) > 0) {
      Quaternion turn =
          new Quaternion(triple(header, Slot.QUATERNION, 0, 1), header.get(Slot.STEPS, 0) < 0);
      return sides.facing(
          world(header.get(Slot.FORMS, 0)),
          triple(header, Slot.QUATERNION, 3, 1),
          turn.directions());
    }
    return sides;
  }

  private static StoredGeometry asInSpm(NiftiHeader header, StoredGeometry sides, Dims sizes) {
    int[] lengths = sizes.listed("XYZ");
    int[] stated =
        IntStream.range(0, 3).map(i -> header.fields().getShort(SPM_ORIGIN + 2 * i)).toArray();
    boolean given =
        Arrays.stream(stated).anyMatch(index -> index != 0)
            && IntStream.range(0, 3)
                .allMatch(i -> stated[i] > -lengths[i] && stated[i] < 2 * lengths[i]);
    double[] centre =
        IntStream.range(0, 3)
            .mapToDouble(i -> given ? stated[i] - 1 : (lengths[i] - 1) / 2.0)
            .toArray();
    Spacing voxel = sides.spacing();
    Xyz origin =
        new Xyz(centre[0] * voxel.x(), centre[1] * voxel.y(), centre[2] * voxel.z()).times(-1);
    return sides.facing(World.ALIGNED, origin, Pose.UPRIGHT).mirrored(true, false);
  }

  private static Xyz triple(NiftiHeader header, Slot slot, int first, int stride) {
    return new Xyz(
        header.decimal(slot, first),
        header.decimal(slot, first + stride),
        header.decimal(slot, first + 2 * stride));
  }

  private static World world(double code) {
    return code < NiftiLayout.WORLDS.size() ? NiftiLayout.WORLDS.get((int) code) : World.ALIGNED;
  }
}
