package org.fuzzyseg.io.hdf5;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.HdfException;
import io.jhdf.exceptions.HdfFilterException;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.filter.FilterManager;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fuzzyseg.io.raster.Block;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Limits;
import org.fuzzyseg.io.raster.Raster;
import org.fuzzyseg.io.raster.Region;
import org.fuzzyseg.io.raster.SampleLayout;
import org.fuzzyseg.io.raster.StoredArray;
import org.fuzzyseg.io.raster.StoredImage;

/** Reads HDF5. Each array of numbers with two to five dimensions is a series, the largest first. */
public final class Hdf5Reader {
  private static final int MOST_NODES = 1 << 16;

  /** Work for the library. */
  @FunctionalInterface
  private interface Call<R> {
    R run() throws IOException;
  }

  static {
    FilterManager.addFilter(new Fletcher32());
  }

  private Hdf5Reader() {}

  /** Reads one series, counted from 1. */
  public static StoredImage read(Path path, int series) throws IOException {
    BoundedChannel channel = new BoundedChannel(path);
    StoredImage image = guarded(() -> read(new HdfFile(channel, path.toUri()), path, series));
    channel.trust();
    return image;
  }

  private static StoredImage read(HdfFile file, Path path, int series) throws IOException {
    if (file.getHdfBackingStorage().getSuperblock().getEndOfFileAddress() > Files.size(path)) {
      throw FormatException.truncated();
    }
    List<Dataset> images = images(file);
    if (images.isEmpty()) {
      throw FormatException.refused(
          "The file holds no array of numbers with two to five dimensions. Leave it out.");
    }
    StoredImage.requireSeries(series, images.size());
    Dataset array = images.get(series - 1);
    Hdf5Axes axes = Hdf5Axes.of(array);
    Dims shape = Limits.image(Dims.along(axes.letters(), array.getDimensionsAsLong()));
    SampleLayout layout = layout(array.getDataType(), axes.letters());
    Raster raster;
    if (array instanceof ChunkedDataset chunked) {
      raster = chunks(chunked, shape, layout);
    } else if (array instanceof ContiguousDataset plain) {
      raster =
          StoredArray.raw(path, file.getUserBlockSize() + plain.getDataAddress())
              .raster(shape, layout);
    } else {
      raster = compact((DatasetBase) array, shape, layout);
    }
    return StoredImage.of(raster)
        .with(axes.geometry())
        .asSeries(series, images.size(), array.getPath());
  }

  /** Links are not followed: they lead to what is listed anyway, or out of the file. */
  private static List<Dataset> images(Group root) throws FormatException {
    List<Dataset> images = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    Deque<Node> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      Node node = waiting.remove();
      if (node.isLink() || !seen.add(node.getAddress())) {
        continue;
      }
      if (seen.size() > MOST_NODES) {
        throw FormatException.refused(
            "The file has over "
                + MOST_NODES
                + " groups and arrays, which is the limit. Split it.");
      }
      if (node instanceof Group group) {
        waiting.addAll(group.getChildren().values());
      } else if (node instanceof Dataset array && isImage(array)) {
        images.add(array);
      }
    }
    images.sort(
        Comparator.comparingLong(Dataset::getSize).reversed().thenComparing(Dataset::getPath));
    return images;
  }

  private static boolean isImage(Dataset array) {
    DataType type = base(array.getDataType());
    int rank = array.getDimensionsAsLong().length;
    return (type instanceof FixedPoint || type instanceof FloatingPoint)
        && rank >= 2
        && rank <= Dims.AXES
        && array.getSize() != 0
        && (array instanceof ChunkedDataset || !array.isEmpty());
  }

  /** Python stores booleans as an enumeration. */
  private static DataType base(DataType type) {
    return type instanceof EnumDataType names ? names.getBaseType() : type;
  }

  private static SampleLayout layout(DataType stored, String axes) throws FormatException {
    DataType type = base(stored);
    char kind = type instanceof FixedPoint whole ? (whole.isSigned() ? 'i' : 'u') : 'f';
    if (!(kind + Integer.toString(type.getSize())).matches("[iu]1|.[248]")) {
      throw FormatException.unsupported("numbers of " + type.getSize() + " bytes");
    }
    return SampleLayout.of(
        SampleLayout.reversed(axes), kind, type.getSize(), ((OrderedDataType) type).getByteOrder());
  }

  private static Raster chunks(ChunkedDataset array, Dims shape, SampleLayout layout)
      throws FormatException {
    String axes = SampleLayout.reversed(layout.axes());
    Dims chunk =
        Dims.along(axes, Arrays.stream(array.getChunkDimensions()).asLongStream().toArray());
    Limits.piece(chunk.volume() * layout.type().bytes(), "save it with smaller chunks");
    try {
      array.getFilters();
    } catch (HdfException e) {
      if (cause(e, HdfFilterException.class).isEmpty()) {
        throw e;
      }
      throw FormatException.unsupported(
          "an HDF5 compression other than gzip, LZF, LZ4 and bitshuffle", "save it with gzip");
    }
    array.getStorageInBytes(); // reads the table of chunks, so that damage in it shows now
    double fill = array.getFillValue() instanceof Number number ? number.doubleValue() : 0;
    Raster.Source source =
        cell -> {
          Optional<byte[]> stored = guarded(() -> chunk(array, cell.min().listed(axes)));
          if (stored.isEmpty()) {
            return new Block(cell, layout.filled(cell.count(), fill));
          }
          return new Block(new Region(cell.min(), chunk), arranged(stored.get(), chunk, layout));
        };
    return new Raster(shape, chunk, layout.type(), source);
  }

  /** Nothing for a chunk that was never written, which the library tells only by its message. */
  private static Optional<byte[]> chunk(ChunkedDataset array, int[] corner) {
    try {
      return Optional.of(array.getDecompressedChunk(corner));
    } catch (HdfException e) {
      if (String.valueOf(e.getMessage()).startsWith("No chunk with offset")) {
        return Optional.empty();
      }
      throw e;
    }
  }

  /** An array of up to 64 kB that lies in its own header. */
  private static Raster compact(DatasetBase array, Dims shape, SampleLayout layout)
      throws FormatException {
    ByteBuffer buffer = array.getDataBuffer();
    byte[] stored = new byte[buffer.remaining()];
    buffer.get(stored);
    byte[] samples = arranged(stored, shape, layout);
    return new Raster(shape, shape, layout.type(), cell -> new Block(cell, samples.clone()));
  }

  private static byte[] arranged(byte[] stored, Dims size, SampleLayout layout)
      throws FormatException {
    if (stored.length != size.volume() * layout.storedBytes()) {
      throw FormatException.damaged(
          "a chunk has " + stored.length + " bytes for " + size + " pixels");
    }
    return layout.arranged(stored, size);
  }

  /** The library follows a damaged file's lengths and pointers wherever they lead. */
  private static <R> R guarded(Call<R> call) throws IOException {
    try {
      return call.run();
    } catch (RuntimeException | StackOverflowError e) {
      Optional<IOException> failedRead =
          cause(e, IOException.class)
              .filter(own -> own instanceof FormatException || own instanceof FileSystemException);
      if (failedRead.isPresent()) {
        throw failedRead.get();
      }
      throw cause(e, UnsupportedHdfException.class)
          .map(lack -> FormatException.unsupported("a part of HDF5 (" + lack.getMessage() + ")"))
          .orElseGet(() -> FormatException.undecodable("HDF5", e));
    } catch (OutOfMemoryError e) {
      throw FormatException.refused(
          "The file claims more memory than Java has. Unless it is damaged, give Java more (-Xmx).");
    }
  }

  private static <T extends Throwable> Optional<T> cause(Throwable thrown, Class<T> type) {
    return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst();
  }
}
