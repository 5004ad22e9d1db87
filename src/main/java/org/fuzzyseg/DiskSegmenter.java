package org.fuzzyseg;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.real.FloatType;
import org.fuzzyseg.block.BlockPlan;
import org.fuzzyseg.block.Box;
import org.fuzzyseg.block.ScratchImage;
import org.fuzzyseg.block.ScratchType;
import org.fuzzyseg.block.StagedImage;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.measure.ClassSums;
import org.fuzzyseg.run.Job;

/** Segments block by block into scratch files in Java's temporary folder. */
final class DiskSegmenter {
  /** Memberships are kept from the first pass only if they take less of the free disk than this. */
  private static final double SHARE_OF_DISK = 0.25;

  private final Path folder = Path.of(System.getProperty("java.io.tmpdir"));
  private final BlockSegmenter blocks;
  private final String notice;

  DiskSegmenter(BlockSegmenter blocks, String notice) {
    this.blocks = blocks;
    this.notice = notice;
  }

  /** Labels the image with the model that the function finds for it. */
  Segmentation segment(SourceImage image, Function<SourceImage, SegmentationModel> fit) {
    try (Job job = blocks.newJob();
        StagedImage staged = new StagedImage(folder, job)) {
      SourceImage pixels = staged.of(image);
      return label(image, pixels, fit.apply(pixels));
    }
  }

  private Segmentation label(SourceImage image, SourceImage staged, SegmentationModel model) {
    Extent extent = image.extent();
    boolean roomy =
        (double) extent.pixels() * model.classes() * Float.BYTES
            < SHARE_OF_DISK * folder.toFile().getUsableSpace();
    ScratchImage<UnsignedByteType, byte[]> labels =
        new ScratchImage<>(ScratchType.BYTES, extent, 1, folder);
    Optional<ScratchImage<FloatType, float[]>> kept =
        roomy ? Optional.of(floats(extent, model.classes())) : Optional.empty();
    ClassSums sums = ClassSums.empty(model.classes(), image.channels());

    try {
      BlockPlan plan = BlockPlan.of(image, model.trained());
      for (int index = 0; index < plan.count(); index++) {
        blocks.report(plan, index);
        Segmentation part = blocks.label(model, staged, plan, index);
        Box box = plan.grid().box(index);
        write(labels, 0, box, z -> part.labelPlane(z, 0));
        kept.ifPresent(file -> write(file, box, part.membershipMap()));
        sums = sums.plus(part.sums());
      }
    } catch (RuntimeException e) {
      labels.close();
      kept.ifPresent(ScratchImage::close);
      throw e;
    }
    List<String> notes = Stream.concat(Stream.of(notice), model.notes().stream()).toList();
    Result result = new Result(image, new SegmentationModel(model.trained(), notes));
    return result.assemble(labels, kept, sums);
  }

  /** Makes the maps of a result, each of which takes a pass of its own when it is first used. */
  private final class Result {
    private final SourceImage image;
    private final SegmentationModel model;

    Result(SourceImage image, SegmentationModel model) {
      this.image = image;
      this.model = model;
    }

    Segmentation assemble(
        ScratchImage<UnsignedByteType, byte[]> labels,
        Optional<ScratchImage<FloatType, float[]>> kept,
        ClassSums sums) {
      PixelMap memberships =
          new PixelMap(
              Segmentation.MEMBERSHIPS,
              Segmentation.classNames(model.classes()),
              () ->
                  Planes.ofFloats(
                      kept.orElseGet(() -> pass(model.classes(), Segmentation::membershipMap))));
      List<PixelMap> own = new ArrayList<>();
      model
          .mapLayers()
          .forEach(
              (name, layers) -> {
                int index = own.size();
                own.add(lazy(name, layers, part -> part.maps().get(index)));
              });
      PixelMap uncertainty =
          lazy(
              Segmentation.UNCERTAINTY,
              List.of(Segmentation.UNCERTAINTY),
              Segmentation::uncertainty);
      return new Segmentation(
          image,
          model,
          sums,
          new Segmentation.Images(Planes.ofLabels(labels), memberships, uncertainty, own, true));
    }

    private PixelMap lazy(String name, List<String> layers, Function<Segmentation, PixelMap> pick) {
      return new PixelMap(name, layers, () -> Planes.ofFloats(pass(layers.size(), pick)));
    }

    private ScratchImage<FloatType, float[]> pass(
        int layers, Function<Segmentation, PixelMap> pick) {
      ScratchImage<FloatType, float[]> file = floats(image.extent(), layers);
      BlockPlan plan = BlockPlan.of(image, model.trained());
      try (Job job = blocks.newJob();
          StagedImage staged = new StagedImage(folder, job)) {
        SourceImage pixels = staged.of(image);
        for (int index = 0; index < plan.count(); index++) {
          blocks.report(plan, index);
          write(file, plan.grid().box(index), pick.apply(blocks.label(model, pixels, plan, index)));
        }
        return file;
      } catch (RuntimeException e) {
        file.close();
        throw e;
      }
    }
  }

  private ScratchImage<FloatType, float[]> floats(Extent extent, int layers) {
    return new ScratchImage<>(ScratchType.FLOATS, extent, layers, folder);
  }

  private static void write(ScratchImage<FloatType, float[]> file, Box box, PixelMap map) {
    IntStream.range(0, map.layers().size())
        .forEach(layer -> write(file, layer, box, z -> map.plane(layer, z, 0)));
  }

  private static <A> void write(
      ScratchImage<?, A> file, int layer, Box box, IntFunction<A> planes) {
    Place corner = box.corner();
    for (int z = 0; z < box.size().depth(); z++) {
      file.write(
          layer,
          new Place(corner.x(), corner.y(), corner.slice() + z, corner.frame()),
          box.size().width(),
          box.size().height(),
          planes.apply(z));
    }
  }
}
