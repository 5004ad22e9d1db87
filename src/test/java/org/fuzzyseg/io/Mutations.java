package org.fuzzyseg.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import net.imglib2.RandomAccess;
import net.imglib2.type.numeric.RealType;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.Region;
import org.fuzzyseg.run.FuzzySegException;

/** Damages a file at random, and demands that it either opens or gets a message that names it. */
final class Mutations {
  private static final int ROUNDS = Integer.getInteger("fuzzyseg.mutations", 40);
  private static final int[] EDGES = {0, 1, 2, 0x7F, 0x80, 0xFF, '0', '9', '-'};

  /** A claim that is larger but passes every check is real: sparse tiles, or missing chunks. */
  private static final long MOST_BYTES = 1 << 22;

  private Mutations() {}

  /** Mutates {@code part}, which is {@code image} or a file in it, and then restores it. */
  static void fuzz(Path image, Path part) throws IOException {
    byte[] original = Files.readAllBytes(part);
    Random random = new Random(image.getParent().relativize(part).toString().hashCode());
    try {
      for (int round = 0; round < ROUNDS; round++) {
        Files.write(part, mutated(original, random));
        try {
          touchEveryChunk(ImageFiles.open(image));
        } catch (FuzzySegException e) {
          assertThat(e.getMessage()).contains(image.getFileName().toString()).endsWith(".");
        } catch (RuntimeException | OutOfMemoryError e) {
          throw new AssertionError("Mutation " + round + " of " + part.getFileName(), e);
        }
      }
    } finally {
      Files.write(part, original);
    }
  }

  private static void touchEveryChunk(ImageFile file) {
    Extent chunk = file.chunk();
    RandomAccess<? extends RealType<?>> access = file.image().pixels().randomAccess();
    long[] sizes = Pixels.sizes(file.image());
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
      int near = random.nextInt(Math.min(bytes.length, 100 << random.nextInt(4)));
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
