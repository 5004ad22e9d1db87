package org.fuzzyseg.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fuzzyseg.PixelMap;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.block.Box;
import org.fuzzyseg.block.Grid;
import org.fuzzyseg.block.Rectangles;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.io.ImageHeader;
import org.fuzzyseg.io.RegionWriter;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.render.ResultImages;
import org.fuzzyseg.run.Job;

/**
 * One result image.
 *
 * @param ending what follows {@code NAME-} in its name, without the extension
 */
record ResultImage(String ending, ImageHeader header, int bytesPerPixel, Filler filler) {
  static final String LABELS = Domain.word(Output.LABELS);

  /** Writes a segmentation, or a block of one, with its corner at a place in the file. */
  interface Filler {
    void fill(RegionWriter file, Segmentation part, Place corner, Extent piece, Job job);
  }

  /** The images that were asked for. */
  static List<ResultImage> of(Outputs outputs, SegmentationModel model, SourceImage image) {
    List<ResultImage> rasters = new ArrayList<>();
    if (outputs.has(Output.LABELS)) {
      rasters.add(labels(image));
    }
    if (outputs.has(Output.MEMBERSHIPS)) {
      rasters.add(
          floats(
              Domain.word(Output.MEMBERSHIPS),
              Segmentation.classNames(model.classes()),
              image,
              Segmentation::membershipMap));
    }
    if (outputs.has(Output.UNCERTAINTY)) {
      String name = Domain.word(Output.UNCERTAINTY);
      rasters.add(floats(name, List.of(name), image, Segmentation::uncertainty));
    }
    if (outputs.has(Output.MASKS)) {
      IntStream.rangeClosed(1, model.classes()).forEach(label -> rasters.add(mask(label, image)));
    }
    List<String> maps = List.copyOf(model.mapLayers().keySet());
    for (String name : maps) {
      if (outputs.hasMap(name)) {
        rasters.add(
            floats(
                name,
                model.mapLayers().get(name),
                image,
                part -> part.maps().get(maps.indexOf(name))));
      }
    }
    return rasters;
  }

  static ResultImage labels(SourceImage image) {
    return bytes(LABELS, ImageHeader.labels(image.extent(), image.spacing()), plane -> plane);
  }

  static String maskEnding(int label) {
    return "mask-" + label;
  }

  private static ResultImage mask(int label, SourceImage image) {
    return bytes(
        maskEnding(label),
        ImageHeader.bytes(image.extent(), image.spacing(), List.of(maskEnding(label))),
        plane -> ResultImages.mask(plane, label));
  }

  private static ResultImage bytes(
      String ending, ImageHeader header, UnaryOperator<byte[]> fromLabels) {
    return new ResultImage(
        ending,
        header,
        1,
        (file, part, corner, piece, job) ->
            inPieces(
                part.extent(),
                piece,
                job,
                box ->
                    file.write(
                        0,
                        moved(box, corner),
                        box.size(),
                        fromLabels.apply(
                            gather(part.extent(), box, part::labelPlane, byte[]::new)))));
  }

  private static ResultImage floats(
      String ending,
      List<String> layers,
      SourceImage image,
      Function<Segmentation, PixelMap> pick) {
    return new ResultImage(
        ending,
        ImageHeader.floats(image.extent(), image.spacing(), layers),
        Float.BYTES * layers.size(),
        (file, part, corner, piece, job) -> {
          PixelMap map = pick.apply(part);
          inPieces(
              part.extent(),
              piece,
              job,
              box ->
                  IntStream.range(0, layers.size())
                      .forEach(
                          layer ->
                              file.write(
                                  layer,
                                  moved(box, corner),
                                  box.size(),
                                  gather(
                                      part.extent(),
                                      box,
                                      (z, t) -> map.plane(layer, z, t),
                                      float[]::new))));
        });
  }

  private static void inPieces(Extent extent, Extent piece, Job job, Consumer<Box> write) {
    Grid pieces = new Grid(extent, piece);
    job.forEach(Math.toIntExact(pieces.count()), index -> write.accept(pieces.box(index)));
  }

  /** The values of a box in one array; a whole plane is passed on as it is. */
  private static <A> A gather(
      Extent extent, Box box, BiFunction<Integer, Integer, A> planes, IntFunction<A> arrays) {
    Place corner = box.corner();
    Extent size = box.size();
    if (size.depth() == 1 && size.area() == extent.area()) {
      return planes.apply(corner.slice(), corner.frame());
    }
    A values = arrays.apply(size.area() * size.depth());
    for (int z = 0; z < size.depth(); z++) {
      Rectangles.copy(
          planes.apply(corner.slice() + z, corner.frame()),
          extent.width(),
          box,
          values,
          z * size.area());
    }
    return values;
  }

  private static Place moved(Box box, Place by) {
    Place own = box.corner();
    return new Place(
        own.x() + by.x(), own.y() + by.y(), own.slice() + by.slice(), own.frame() + by.frame());
  }
}
