package org.fuzzyseg.testing;

import ij.ImagePlus;
import ij.ImageStack;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.render.ImagePlusSource;

/**
 * An image of the shared data with its truth, both read by ImageJ.
 *
 * @param truth all planes, one after another
 */
public record LabelledImage(String name, SourceImage image, int[] truth) {
  /**
   * The images of a set whose names begin so, in order; each is read when the stream gets to it.
   */
  public static Stream<LabelledImage> of(String set, String prefix) {
    return files(set + "/images", prefix).stream()
        .map(
            file -> {
              String name = file.getFileName().toString().replaceFirst("\\.\\w+$", "");
              return new LabelledImage(
                  name,
                  ImagePlusSource.of(open(file)),
                  labels(files(set + "/truth", name + ".").get(0)));
            });
  }

  /** The files of a folder of the shared data whose names begin so. */
  public static List<Path> files(String folder, String prefix) {
    try (Stream<Path> files = Files.list(SharedData.path(folder))) {
      return files
          .filter(file -> file.getFileName().toString().startsWith(prefix))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static int[] labels(Path file) {
    ImageStack stack = open(file).getStack();
    return IntStream.rangeClosed(1, stack.size())
        .mapToObj(stack::getProcessor)
        .flatMapToInt(plane -> IntStream.range(0, plane.getPixelCount()).map(plane::get))
        .toArray();
  }

  public static int[] labels(Segmentation result) {
    byte[] labels = Phantom.labels(result);
    return IntStream.range(0, labels.length).map(i -> Byte.toUnsignedInt(labels[i])).toArray();
  }

  /** The same image, limited to where the truth is above 0. */
  public LabelledImage masked() {
    byte[] inside = new byte[truth.length];
    for (int i = 0; i < inside.length; i++) {
      inside[i] = (byte) Math.min(1, truth[i]);
    }
    return new LabelledImage(
        name,
        image.withMask(
            SourceImage.of(ArrayImgs.unsignedBytes(inside, image.extent().dimensions()))),
        truth);
  }

  /** The overlap of one found class with the pixels whose truth passes a test. */
  public double dice(int[] found, int label, IntPredicate isTrue) {
    long both = 0;
    long sizes = 0;
    for (int i = 0; i < found.length; i++) {
      int count = (found[i] == label ? 1 : 0) + (isTrue.test(truth[i]) ? 1 : 0);
      both += count / 2;
      sizes += count;
    }
    return 2.0 * both / sizes;
  }

  private static ImagePlus open(Path file) {
    return new ij.io.Opener().openImage(file.toString());
  }
}
