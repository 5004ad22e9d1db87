package org.fuzzyseg.output;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.imglib2.Interval;
import net.imglib2.util.Intervals;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.block.Boxes;
import org.fuzzyseg.block.Grid;
import org.fuzzyseg.block.Layers;
import org.fuzzyseg.engine.Result;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.internal.Bridge;
import org.fuzzyseg.io.ImageHeader;
import org.fuzzyseg.io.RegionWriter;
import org.fuzzyseg.run.Job;

/**
 * An image file that is filled block by block.
 *
 * @param ending what follows {@code NAME-} in its name, without the extension
 */
public record ResultImage(String ending, ImageHeader header, Copier copier) {

  /** Hands one layer of a box of a block to the file, at a place in the whole image. */
  @FunctionalInterface
  public interface Copier {
    void copy(Result block, int layer, Interval box, RegionWriter file, Place at);
  }

  /** An 8-bit image that follows from the labels. The function must not change its argument. */
  static ResultImage ofLabels(String ending, ImageHeader header, UnaryOperator<byte[]> fromLabels) {
    return new ResultImage(
        ending,
        header,
        (block, layer, box, file, at) ->
            file.write(
                0, at, Boxes.size(box), fromLabels.apply(Layers.bytes(block.labels(), 0, box))));
  }

  /** One of {@link Result#map}. */
  static ResultImage ofMap(String name, SegmentationModel model, SourceImage image) {
    List<String> layers = Bridge.get().unwrap(model).layers(name);
    return new ResultImage(
        name,
        ImageHeader.floats(image.extent(), image.spacing(), layers).placed(image.pose()),
        (block, layer, box, file, at) ->
            file.write(layer, at, Boxes.size(box), Layers.floats(block.map(name), layer, box)));
  }

  int bytesPerPixel() {
    return header.type().bytes() * header.layers().size();
  }

  /** Writes a block that lies in the given box of the image, in pieces that suit the file. */
  void fill(RegionWriter file, Result block, Interval place, Extent piece, Job job) {
    Grid pieces = new Grid(block.source().extent(), piece);
    int layers = header.layers().size();
    job.forEach(
        Math.toIntExact(pieces.count()),
        index -> {
          Interval box = pieces.box(index);
          Place at = Boxes.corner(Intervals.translate(box, place.minAsLongArray()));
          IntStream.range(0, layers).forEach(layer -> copier.copy(block, layer, box, file, at));
        });
  }
}
