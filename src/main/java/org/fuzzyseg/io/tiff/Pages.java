package org.fuzzyseg.io.tiff;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.fuzzyseg.io.raster.BinaryFile;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Limits;
import org.fuzzyseg.io.raster.Raster;
import org.fuzzyseg.io.raster.Region;

/** Lists the pages of a TIFF, and stacks pages into an image. */
final class Pages {
  private static final int MOST_PAGES = 1 << 19;

  /** The bits of the subfile type that mark a thumbnail or pyramid level, and a mask. */
  private static final int NOT_AN_IMAGE = 0b101;

  private Pages() {}

  /** The pages of full resolution, each with the place of its directory in the chain. */
  static NavigableMap<Integer, Page> list(Path path, Directory first) throws IOException {
    NavigableMap<Integer, Page> pages = new TreeMap<>();
    Set<Long> seen = new HashSet<>();
    Page previous = null;
    for (Directory directory = first; ; directory = directory.next()) {
      if ((directory.integer(Tag.SUBFILE_TYPE, 0) & NOT_AN_IMAGE) == 0
          || (pages.isEmpty() && directory.isLast())) {
        previous = Page.of(path, directory).sharingWith(previous);
        pages.put(seen.size(), previous);
      }
      if (directory.isLast()) {
        return pages;
      }
      if (!seen.add(directory.nextOffset())) {
        throw FormatException.damaged("its pages form a loop");
      }
      if (seen.size() >= MOST_PAGES) {
        throw FormatException.refused(
            "The file has over " + MOST_PAGES + " pages, which is the limit. Split it.");
      }
    }
  }

  /**
   * Stacks pages of one format.
   *
   * @param axes how many pages lie along C, Z and T
   * @param pages the page for each index in a box of that size
   */
  static Raster stack(Dims axes, IntFunction<Page> pages) throws FormatException {
    Raster first = pages.apply(0).raster();
    Dims plane = first.shape();
    int channels = Limits.side((long) plane.c() * axes.c(), "number of channels");
    Raster.Source source =
        cell -> {
          Dims place = new Dims(0, 0, cell.min().c() / plane.c(), cell.min().z(), cell.min().t());
          return pages.apply((int) Region.of(axes).index(place)).raster().readAsPlane(cell);
        };
    Dims shape = new Dims(plane.x(), plane.y(), channels, axes.z(), axes.t());
    return new Raster(shape, first.chunk(), first.type(), source);
  }

  /** Checks that the pages are whole and alike. They may lie in several files. */
  static void verify(List<Page> pages) throws IOException {
    Map<Path, List<Page>> byFile = new LinkedHashMap<>();
    for (Page page : pages) {
      if (!page.format().grey().equals(pages.get(0).format().grey())) {
        throw FormatException.damaged("the planes of one image differ in size or type");
      }
      byFile.computeIfAbsent(page.path(), path -> new ArrayList<>()).add(page);
    }
    for (Map.Entry<Path, List<Page>> group : byFile.entrySet()) {
      try (BinaryFile file = new BinaryFile(group.getKey())) {
        for (Page page : group.getValue()) {
          page.verify(file);
        }
      }
    }
  }
}
