package org.fuzzyseg.output;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import net.imglib2.Interval;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.SegmentedObjects;
import org.fuzzyseg.block.Boxes;
import org.fuzzyseg.block.Grid;
import org.fuzzyseg.engine.BlockPlan;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.internal.Bridge;
import org.fuzzyseg.io.AtomicFile;
import org.fuzzyseg.io.CsvWriter;
import org.fuzzyseg.io.ImageHeader;
import org.fuzzyseg.io.RegionWriter;
import org.fuzzyseg.io.raster.SampleType;
import org.fuzzyseg.object.FoundObjects;
import org.fuzzyseg.object.ObjectImage;
import org.fuzzyseg.object.ObjectOptions;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.render.ObjectRois;
import org.fuzzyseg.run.Job;

/** Numbered objects, and a table with a row for each; for a folder, also one table of them all. */
public enum ObjectsOutput implements FolderOutput {
  OUTPUT;

  private static final String TABLE = "objects.csv";
  private static final int MOST_IN_16_BITS = 0xFFFF;
  private static final int PIXELS_AT_ONCE = 1 << 20;

  @Override
  public Info info() {
    return new Info(
        "objects",
        "Objects",
        "Touching objects split, numbered and measured: a label image, and a row for each.");
  }

  @Override
  public List<Option<?>> options() {
    return ObjectOptions.ALL;
  }

  @Override
  public void check(Options options) {
    ObjectOptions.check(options);
  }

  @Override
  public List<String> endings(Optional<SegmentationModel> model, String extension) {
    return List.of(word() + extension, TABLE);
  }

  @Override
  public void write(Segmentation result, Destination files) {
    FoundObjects found = Bridge.get().objects(result).find(files.options(), files.job());
    found.notes().forEach(files.job()::note);
    writeImage(found.image(), result.source(), files);
    files.write(TABLE, CsvWriter.content(csv -> ObjectRows.write(found, csv, files.job())));
  }

  @Override
  public void show(Segmentation result, Display display) {
    SegmentedObjects objects = find(result, display.options(), display.job());
    display.add(display.images().objects(objects));
    // Macros that ask for all count on what the ROI Manager and the Results table hold.
    if (Outputs.isNamed(this, display.options())) {
      display.addRois(ObjectRois.of(objects, display.channels(), display.job()));
      display.addResults(objects);
    }
  }

  static SegmentedObjects find(Segmentation result, Options options, Job job) {
    return Bridge.get().wrap(Bridge.get().objects(result).find(options, job));
  }

  @Override
  public String fileName() {
    return TABLE;
  }

  @Override
  public AtomicFile.Content gather(List<Member> members) {
    List<ObjectRows> tables =
        members.stream().filter(Member::finished).map(ObjectsOutput::rowsOf).toList();
    return CsvWriter.content(csv -> ObjectRows.concatenate(tables, csv));
  }

  /** How many objects an input has, if it was finished. */
  public static OptionalLong count(Member member) {
    return member.finished() ? OptionalLong.of(rowsOf(member).count()) : OptionalLong.empty();
  }

  private static ObjectRows rowsOf(Member member) {
    return new ObjectRows(member.file(), member.result(TABLE));
  }

  private void writeImage(ObjectImage objects, SourceImage source, Destination files) {
    Extent extent = source.extent();
    SampleType type = objects.count() > MOST_IN_16_BITS ? SampleType.UINT32 : SampleType.UINT16;
    ImageHeader header =
        ImageHeader.numbers(extent, source.spacing(), word(), type).placed(source.pose());
    BlockPlan whole = BlockPlan.whole(extent);
    Extent band = new Extent(extent.width(), Math.max(1, PIXELS_AT_ONCE / extent.width()), 1, 1);
    Grid pieces = new Grid(extent, files.format() == ImageFormat.ZARR ? whole.chunk() : band);
    try (RegionWriter file = files.format().open(files.image(word()), header, whole)) {
      for (long index = 0; index < pieces.count(); index++) {
        files.job().checkCancelled();
        Interval box = pieces.box(index);
        file.write(0, Boxes.corner(box), Boxes.size(box), samples(objects.read(box), type));
      }
    }
    files.format().finish(files.image(word()), header, whole, files.job());
  }

  private static byte[] samples(int[] numbers, SampleType type) {
    ByteBuffer bytes =
        ByteBuffer.allocate(numbers.length * type.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < numbers.length; i++) {
      type.putBits(bytes, i, numbers[i]);
    }
    return bytes.array();
  }
}
