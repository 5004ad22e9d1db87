package org.fuzzyseg.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.image.Pose;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.io.raster.Block;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.Region;
import org.fuzzyseg.io.zarr.ZarrArray;
import org.fuzzyseg.io.zarr.ZarrMetadata;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;

/**
 * Writes OME-Zarr 0.4. Each chunk appears whole or not at all, so several processes may write one
 * image, repeat each other's work, or go on where a killed run stopped. Other programs see an image
 * only after {@link #finish}.
 */
public final class ZarrWriter implements RegionWriter {
  private static final String ATTRIBUTES = ".zattrs";
  private static final String GROUP = ".zgroup";

  /** Labels are halved until no side is longer than this. */
  private static final int SMALLEST_LEVEL = 256;

  private final Path folder;
  private final ImageHeader header;
  private final ZarrCompression compression;
  private final List<Dims> steps;
  private final List<ZarrArray> levels = new ArrayList<>();

  private ZarrWriter(Path folder, ImageHeader header, Extent block, ZarrCompression compression) {
    this.folder = folder;
    this.header = header;
    this.compression = compression;
    Dims full = header.shape();
    Dims wanted = new Dims(block.width(), block.height(), 1, block.depth(), block.frames());
    String kept = header.pose().map(Pose::axes).orElse("") + "YX";
    String axes =
        "TCZYX"
            .chars()
            .filter(axis -> kept.indexOf(axis) >= 0 || full.get(Dims.LETTERS.indexOf(axis)) > 1)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    String dtype =
        switch (header.type()) {
          case UINT8 -> "|u1";
          case UINT16 -> "<u2";
          case UINT32 -> "<u4";
          case FLOAT32 -> "<f4";
          default -> throw new IllegalArgumentException("No result is of type " + header.type());
        };
    steps = steps(header);
    for (Dims step : steps) {
      Dims shape = reduced(full, step);
      Dims chunk = Dims.of(axis -> Math.min(wanted.get(axis), shape.get(axis)));
      Path level = folder.resolve(Integer.toString(levels.size()));
      levels.add(new ZarrArray(level, axes, shape, chunk, true, dtype, compression.id(), "/", 0));
    }
  }

  /**
   * Starts an image, or goes on with one of the same shape, chunks and compression. The caller must
   * know that chunks which are there belong to the same result.
   */
  public static ZarrWriter open(
      Path folder, ImageHeader header, Extent chunk, ZarrCompression compression) {
    ZarrWriter writer = new ZarrWriter(folder, header, chunk, compression);
    writer.declare(folder.resolve(GROUP), ZarrMetadata.GROUP);
    for (ZarrArray level : writer.levels) {
      writer.declare(
          level.folder().resolve(ZarrArray.METADATA),
          ZarrMetadata.array(level, compression.json()));
    }
    return writer;
  }

  public static boolean isFinished(Path folder) {
    return Files.isRegularFile(folder.resolve(ATTRIBUTES));
  }

  /** Deletes an image, finished or not. A folder that holds anything else is refused. */
  public static void delete(Path folder) {
    if (!Files.exists(folder)) {
      return;
    }
    try {
      try (Stream<Path> entries = Files.list(folder)) {
        if (!entries.allMatch(
            entry ->
                entry.getFileName().toString().matches("\\d+|\\.z.*|\\..*\\.part|\\.DS_Store"))) {
          throw new FuzzySegException(
              folder
                  + " holds files that are not part of a result. Move them, or delete it yourself.");
        }
      }
      Files.deleteIfExists(folder.resolve(ATTRIBUTES)); // first, so that no half image looks whole
    } catch (IOException e) {
      throw FileErrors.cannotWrite(folder, e);
    }
    deleteBelow(folder, path -> true);
  }

  /** Writes a box whose sides lie on the edges of chunks or of the image. */
  @Override
  public void write(int layer, Place corner, Extent size, byte[] values) {
    Block block = header.block(layer, corner, size, values);
    ZarrArray full = levels.get(0);
    for (Region cell : block.box().cells(full.chunk())) {
      if (!cell.within(block.box()).equals(cell.within(Region.of(full.shape())))) {
        throw new IllegalArgumentException(block.box() + " cuts the chunk " + cell);
      }
      Block chunk = block;
      if (!cell.equals(block.box())) {
        chunk = new Block(cell, new byte[cell.count() * header.type().bytes()]);
        block.copyTo(chunk, header.type().bytes());
      }
      store(full, chunk);
    }
  }

  /** Whether every layer of a box has been written. */
  public boolean has(Place corner, Extent size) {
    ZarrArray full = levels.get(0);
    Region first = header.box(0, corner, size);
    return new Region(first.min(), first.size().withChannels(full.shape().c()))
        .cells(full.chunk()).stream().allMatch(cell -> has(full, cell));
  }

  /** The number of resolutions, the full one included. Only labels have more than one. */
  public int levels() {
    return levels.size();
  }

  /** The number of chunks in a level. */
  public int chunks(int level) {
    return cells(level).size();
  }

  /** Makes one chunk of a level from 1 up, unless it is there. The level below must be whole. */
  public void reduce(int level, int chunk) {
    Region cell = cells(level).get(chunk);
    if (has(levels.get(level), cell)) {
      return;
    }
    ZarrArray finer = levels.get(level - 1);
    Dims factor = Dims.of(axis -> steps.get(level).get(axis) / steps.get(level - 1).get(axis));
    Region covered =
        new Region(
            Dims.of(axis -> cell.min().get(axis) * factor.get(axis)),
            Dims.of(axis -> cell.size().get(axis) * factor.get(axis)));
    Block target = new Block(cell, new byte[cell.count()]);
    for (Region source : covered.within(Region.of(finer.shape())).cells(finer.chunk())) {
      requireWritten(finer, source);
      Region part = source.within(covered).within(Region.of(finer.shape()));
      byte[] labels = ImageErrors.reading(folder, () -> finer.raster().read(part));
      subsample(new Block(part, labels), factor, target);
    }
    store(levels.get(level), target);
  }

  /** Makes what the pyramid lacks, and then declares the image. */
  public void finish(Job job) {
    cells(0).forEach(cell -> requireWritten(levels.get(0), cell));
    for (int level = 1; level < levels.size(); level++) {
      int coarser = level;
      job.forEach(chunks(level), chunk -> reduce(coarser, chunk));
    }
    deleteBelow(folder, path -> path.toString().endsWith(".part") && !path.equals(folder));
    AtomicFile.writeText(
        folder.resolve(ATTRIBUTES),
        ZarrMetadata.attributes(
            levels.get(0).axes(), steps, header.geometry(), header.layers(), header.lut()));
  }

  /** Does nothing: no file stays open. */
  @Override
  public void close() {}

  /** Slices are halved only once the pixels have grown to their distance. */
  private static List<Dims> steps(ImageHeader header) {
    List<Dims> steps = new ArrayList<>();
    Spacing voxel = header.spacing();
    Dims step = new Dims(1, 1, 1, 1, 1);
    while (true) {
      steps.add(step);
      Dims shape = reduced(header.shape(), step);
      if (!header.isLabels() || Math.max(shape.x(), shape.y()) <= SMALLEST_LEVEL) {
        return steps;
      }
      boolean thin = shape.z() > 1 && voxel.z() * step.z() < Math.sqrt(2) * voxel.x() * step.x();
      step = new Dims(2 * step.x(), 2 * step.y(), 1, thin ? 2 * step.z() : step.z(), 1);
    }
  }

  private static Dims reduced(Dims shape, Dims step) {
    return Dims.of(axis -> (shape.get(axis) - 1) / step.get(axis) + 1);
  }

  /** Keeps the labels at multiples of the factor. A mean would make up classes. */
  private static void subsample(Block source, Dims factor, Block target) {
    Region box = source.box();
    for (Dims plane : box.planes()) {
      for (int y = plane.y(); plane.z() % factor.z() == 0 && y < plane.y() + box.size().y(); y++) {
        Dims first = new Dims(plane.x() + plane.x() % 2, y, plane.c(), plane.z(), plane.t());
        int from = (int) box.index(first);
        int to = (int) target.box().index(Dims.of(axis -> first.get(axis) / factor.get(axis)));
        int count = y % 2 == 0 ? (plane.x() + box.size().x() - first.x() + 1) / 2 : 0;
        for (int i = 0; i < count; i++) {
          target.samples()[to + i] = source.samples()[from + 2 * i];
        }
      }
    }
  }

  private List<Region> cells(int level) {
    return Region.of(levels.get(level).shape()).cells(levels.get(level).chunk());
  }

  /** A power cut can leave a renamed file empty. */
  private static boolean has(ZarrArray level, Region cell) {
    try {
      return Files.size(level.file(cell.min())) > 0;
    } catch (IOException e) {
      return false;
    }
  }

  private static void requireWritten(ZarrArray level, Region cell) {
    if (!has(level, cell)) {
      throw new FuzzySegException(
          "The chunk " + level.file(cell.min()) + " is missing. Run the same command again.");
    }
  }

  private void store(ZarrArray level, Block chunk) {
    AtomicFile.write(
        level.file(chunk.box().min()),
        out -> compression.write(chunk.samples(), header.type().bytes(), out));
  }

  private void declare(Path file, String json) {
    try {
      if (!Files.exists(file) || Files.size(file) == 0) {
        AtomicFile.writeText(file, json);
      } else if (!Files.readString(file).equals(json)) {
        throw new FuzzySegException(
            folder + " holds another image. Delete it, or choose another folder.");
      }
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }

  /** Deletes what passes the test, each folder after its content, without following links. */
  private static void deleteBelow(Path path, Predicate<Path> test) {
    try {
      if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        try (Stream<Path> entries = Files.list(path)) {
          entries.toList().forEach(entry -> deleteBelow(entry, test));
        }
      }
      if (test.test(path)) {
        Files.deleteIfExists(path);
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(path, e);
    }
  }
}
