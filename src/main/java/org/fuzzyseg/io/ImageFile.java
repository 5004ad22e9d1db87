package org.fuzzyseg.io;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.io.raster.Bytes;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.LazyPixels;
import org.fuzzyseg.io.raster.Raster;
import org.fuzzyseg.io.raster.Region;
import org.fuzzyseg.io.raster.SampleLayout;
import org.fuzzyseg.io.raster.StoredGeometry;
import org.fuzzyseg.io.raster.StoredImage;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.PixelReader;
import org.fuzzyseg.spatial.Span;

/**
 * An image on disk whose header has been read. Its pixels are read as they are touched, so it may
 * be of any size, and damage inside compressed data shows only then.
 */
public final class ImageFile {
  private final Path path;
  private final StoredImage stored;

  /** What each of the stored axes XYCZT is taken for. */
  private final String roles;

  private final SourceImage values;
  private final SourceImage image;

  ImageFile(Path path, StoredImage stored) {
    this(path, stored, Dims.LETTERS);
  }

  private ImageFile(Path path, StoredImage stored, String roles) {
    this.path = path;
    this.stored = stored;
    this.roles = roles;
    values = lazy(stored.values());
    SourceImage whole = stored.rgb() && roles.indexOf('C') == 2 ? values.asRgb() : values;
    image = stored.valid().map(valid -> lazy(valid.inside())).map(whole::withMask).orElse(whole);
  }

  /**
   * The measurements: in real units, with a palette as colours, and without alpha. What the file
   * marks as no data, such as padding or a data bar, is masked.
   */
  public SourceImage image() {
    return image;
  }

  /** The pixels of a mask or label image, for which a palette is only decoration. */
  public SourceImage labels() {
    return stored.labels().equals(stored.values()) ? values : lazy(stored.labels());
  }

  /**
   * The labels, flipped and transposed to lie on another image where both files say how they lie.
   *
   * @param role what the labels are to the user, such as "mask"
   */
  public SourceImage labelsOn(SourceImage other, String role, Consumer<String> notes) {
    StoredGeometry own = stored.geometry().inUnit(other.spacing().unit());
    return Turning.onto(other, described(labels(), own), role, notes);
  }

  /** What the user should know about how the file was understood. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(stored.notes());
    stored
        .valid()
        .ifPresent(
            valid ->
                notes.add(
                    valid.note()
                        + ", and get label 0 as no data. To keep them, set no-data to none."));
    String guess = stored.geometry().guessedAxes();
    if (guess.length() > 2) {
      notes.add(
          "The array does not name its axes; they are taken as "
              + SampleLayout.reversed(guess)
              + ". If that is wrong, set axes.");
    }
    Spacing voxel = image.spacing();
    if (voxel.unit().equals(Spacing.PIXELS.unit()) && (voxel.x() != 1 || voxel.y() != 1)) {
      notes.add(
          "The pixel size of "
              + Numbers.exact(voxel.x())
              + " by "
              + Numbers.exact(voxel.y())
              + " is used in measurements, but has no unit. Set unit to name it.");
    }
    if (image.extent().depth() > 1 && !stored.geometry().hasDepth()) {
      notes.add(
          "The slice distance is not stored, and is taken to be "
              + Numbers.exact(voxel.z())
              + " "
              + voxel.unit()
              + ". If that is wrong, set voxel-size.");
    }
    return notes;
  }

  /** The letters of the axes that {@link #withAxes} renames, in its order. */
  public String axes() {
    return AxisRoles.present(stored)
        .chars()
        .mapToObj(axis -> String.valueOf(roles.charAt(Dims.LETTERS.indexOf(axis))))
        .collect(Collectors.joining());
  }

  /** The same pixels with other meanings for their axes, such as frames for slices. */
  public ImageFile withAxes(String letters) {
    String wanted = AxisRoles.of(stored, letters);
    return new ImageFile(path, stored.with(AxisRoles.geometry(stored, wanted)), wanted);
  }

  /** The same image with its padding or data bar taken as data. */
  public ImageFile withAllPixels() {
    return new ImageFile(path, stored.allValid(), roles);
  }

  /** The same image, with all its pixels if it is blank apart from its padding or data bar. */
  ImageFile withSomethingLeft() {
    if (stored.valid().isEmpty() || varies(image, image.mask().orElseThrow())) {
      return this;
    }
    String note = stored.valid().get().note() + ". All else is blank, so they are kept.";
    return new ImageFile(path, stored.allValid().noting(note), roles);
  }

  private static boolean varies(SourceImage image, SourceImage mask) {
    PixelReader pixels = new PixelReader(image);
    PixelReader inside = new PixelReader(mask);
    List<Span> spans = Span.covering(image.extent());
    float[] values = new float[spans.get(0).length()];
    float[] flags = new float[values.length];
    for (int channel = 0; channel < image.channels(); channel++) {
      float first = Float.NaN;
      for (Span span : spans) {
        pixels.read(channel, span, values);
        inside.read(0, span, flags);
        for (int i = 0; i < span.length(); i++) {
          first = flags[i] != 0 && Float.isNaN(first) ? values[i] : first;
          if (flags[i] != 0 && Math.abs(values[i] - first) > 0) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** The same image with its lengths converted to a unit, or named so if they had none. */
  public ImageFile inUnit(String unit) {
    return new ImageFile(path, stored.with(stored.geometry().inUnit(unit)), roles);
  }

  /**
   * The same image with the side of a cube, the two of a pixel or the three of a voxel, in its
   * unit.
   */
  public ImageFile withVoxelSize(List<Double> sides) {
    StoredGeometry old = stored.geometry();
    Spacing voxel = old.spacing();
    boolean deep = sides.size() != 2;
    Spacing wanted =
        new Spacing(
            sides.get(0),
            sides.get(Math.min(1, sides.size() - 1)),
            deep ? sides.get(sides.size() - 1) : old.hasDepth() ? voxel.z() : sides.get(0),
            voxel.unit(),
            voxel.frameInterval(),
            voxel.timeUnit());
    StoredGeometry stated =
        new StoredGeometry(wanted, deep || old.hasDepth(), old.pose(), old.guessedAxes());
    return new ImageFile(path, stored.with(stated), roles);
  }

  /** The size of the pieces in which the file is read. Boxes aligned with them read least. */
  public Extent chunk() {
    Dims chunk =
        Dims.of(axis -> stored.values().chunk().get(roles.indexOf(Dims.LETTERS.charAt(axis))));
    return new Extent(chunk.x(), chunk.y(), chunk.z(), chunk.t());
  }

  /** The size of all pixels when decoded. */
  public long bytes() {
    return (long) (stored.values().shape().volume() * stored.values().type().bytes());
  }

  /** The mean of all finite values, masked ones too. It reads the whole image. */
  public double mean(Job job) {
    Raster raster = stored.values();
    Region whole = Region.of(raster.shape());
    List<Region> cells = whole.cells(raster.chunk());
    DoubleSummaryStatistics sums = new DoubleSummaryStatistics();
    for (int i = 0; i < cells.size(); i++) {
      job.report("Reading", (double) i / cells.size());
      Region box = cells.get(i).within(whole);
      ByteBuffer samples = Bytes.little(ImageErrors.reading(path, () -> raster.read(box)));
      IntStream.range(0, box.count())
          .mapToDouble(at -> raster.type().get(samples, at))
          .filter(Double::isFinite)
          .forEach(sums);
    }
    return sums.getCount() == 0 ? Double.NaN : sums.getAverage();
  }

  /** Closes the file if Bio-Formats holds it open; no other reader does. It can still be read. */
  public void release() {
    ImageErrors.reading(
        path,
        () -> {
          stored.values().release();
          return path;
        });
  }

  private SourceImage lazy(Raster raster) {
    return described(
        SourceImage.of(
            LazyPixels.of(raster, box -> ImageErrors.reading(path, () -> raster.read(box))), roles),
        stored.geometry());
  }

  private static SourceImage described(SourceImage pixels, StoredGeometry geometry) {
    SourceImage scaled = pixels.withSpacing(geometry.spacing());
    return geometry.pose().map(scaled::withPose).orElse(scaled);
  }
}
