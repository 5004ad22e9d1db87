package org.fuzzyseg.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import net.imglib2.RandomAccess;
import net.imglib2.type.numeric.RealType;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.Region;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.testing.ChildJvm;

/**
 * Damages files at random, and demands that each either opens or gets a message that names it. They
 * are read in a JVM of their own, with a small heap and a limit on the time for each.
 */
final class Mutations {
  private static final String ROUNDS_PROPERTY = "fuzzyseg.mutations";
  private static final int ROUNDS = Integer.getInteger(ROUNDS_PROPERTY, 40);
  private static final String HEAP = "-Xmx128m";
  private static final int MOST_SECONDS = 30;
  private static final int[] EDGES = {0, 1, 2, 0x7F, 0x80, 0xFF, '0', '9', '-'};

  /** A claim that is larger but passes every check is real: sparse tiles, or missing chunks. */
  private static final long MOST_BYTES = 1 << 22;

  private Mutations() {}

  /** Mutates the images, which may be folders, and restores them. */
  static void fuzz(List<Path> images) throws IOException, InterruptedException {
    List<String> flags =
        List.of(HEAP, "-XX:TieredStopAtLevel=1", "-D" + ROUNDS_PROPERTY + "=" + ROUNDS);
    try (ChildJvm child = ChildJvm.start(flags, Mutations.class, images.toArray())) {
      assertThat(child.finish(0)).contains("Images: " + images.size());
    }
  }

  public static void main(String[] images) throws IOException, InterruptedException {
    boolean sound = true;
    for (String image : images) {
      for (Path part : parts(Path.of(image))) {
        sound &= survives(Path.of(image), part);
      }
    }
    System.out.println("Images: " + images.length);
    System.exit(sound ? 0 : 1);
  }

  /** A file itself; of a folder, the metadata and one slice or chunk. */
  private static List<Path> parts(Path image) throws IOException {
    try (Stream<Path> files = Files.walk(image)) {
      List<Path> all = files.filter(Files::isRegularFile).sorted().toList();
      String metadata = ".*(\\.zarray|\\.zattrs|zarr\\.json)";
      return Stream.concat(
              all.stream().filter(file -> file.toString().matches(metadata)),
              all.stream()
                  .filter(file -> !file.toString().matches(metadata))
                  .reduce((first, last) -> last)
                  .stream())
          .toList();
    }
  }

  private static boolean survives(Path image, Path part) throws IOException, InterruptedException {
    byte[] original = Files.readAllBytes(part);
    Random random = new Random(image.getParent().relativize(part).toString().hashCode());
    int round = 0;
    try {
      for (; round < ROUNDS; round++) {
        Files.write(part, mutated(original, random));
        CompletableFuture.runAsync(() -> readOrRefuse(image)).get(MOST_SECONDS, TimeUnit.SECONDS);
      }
      return true;
    } catch (ExecutionException | TimeoutException e) {
      new AssertionError("Mutation " + round + " of " + part, e).printStackTrace();
      return false;
    } finally {
      Files.write(part, original);
    }
  }

  private static void readOrRefuse(Path image) {
    try {
      ImageFile file = ImageFiles.open(image);
      file.notes();
      touchEveryChunk(file, file.image());
      file.image().mask().ifPresent(mask -> touchEveryChunk(file, mask));
    } catch (FuzzySegException e) {
      assertThat(e.getMessage()).contains(image.getFileName().toString()).endsWith(".");
    }
  }

  private static void touchEveryChunk(ImageFile file, SourceImage image) {
    Extent chunk = file.chunk();
    RandomAccess<? extends RealType<?>> access = image.pixels().randomAccess();
    long[] sizes = Pixels.sizes(image);
    Dims cell = new Dims(chunk.width(), chunk.height(), 1, chunk.depth(), chunk.frames());
    Region part = Region.of(file.bytes() > MOST_BYTES ? cell : Dims.of(axis -> (int) sizes[axis]));
    for (Region box : part.cells(cell)) {
      access.setPositionAndGet(box.min().toArray());
    }
  }

  /** Headers lie at either end of a file, so most changes go there. */
  private static byte[] mutated(byte[] original, Random random) {
    if (random.nextInt(8) == 0) {
      return Arrays.copyOf(original, random.nextInt(original.length));
    }
    byte[] bytes = original.clone();
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      int near = random.nextInt(Math.min(bytes.length, 100 << random.nextInt(7)));
      int at =
          switch (random.nextInt(4)) {
            case 0 -> random.nextInt(bytes.length);
            case 1 -> bytes.length - 1 - near;
            default -> near;
          };
      int value = random.nextBoolean() ? EDGES[random.nextInt(EDGES.length)] : random.nextInt();
      int length = random.nextInt(4) == 0 ? 1 + random.nextInt(8) : 1;
      Arrays.fill(bytes, at, Math.min(bytes.length, at + length), (byte) value);
    }
    return bytes;
  }
}
