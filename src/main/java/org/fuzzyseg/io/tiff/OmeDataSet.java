package org.fuzzyseg.io.tiff;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import org.fuzzyseg.io.raster.BinaryFile;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Limits;

/** Finds the pages of an OME-TIFF series, which may be spread over the files of a folder. */
final class OmeDataSet {
  private final Path path;
  private final boolean alone;
  private final String uuid;
  private final List<OmeImage> images;
  private final Map<String, NavigableMap<Integer, Page>> pagesByFile = new HashMap<>();
  private final NavigableMap<Integer, Page> own;
  private final boolean oneFile;

  OmeDataSet(Path path, NavigableMap<Integer, Page> own, String description, boolean alone)
      throws IOException {
    this.path = path;
    this.own = own;
    this.alone = alone;
    OmeXml xml = OmeXml.parse(description);
    uuid = xml.uuid();
    Optional<Path> companion = sibling(xml.companion());
    images =
        companion.isPresent() ? OmeXml.parse(metadata(companion.get())).images() : xml.images();
    Set<String> files = new HashSet<>();
    images.forEach(image -> image.runs().forEach(run -> files.add(run.file())));
    oneFile = files.size() == 1 && companion.isEmpty();
  }

  int size() {
    return images.size();
  }

  OmeImage series(int number) {
    return images.get(number - 1);
  }

  /** Each file of a multi-position run describes all positions, but holds only its own. */
  int firstSeriesHere() {
    for (int i = 0; i < images.size(); i++) {
      if (images.get(i).runs().stream().anyMatch(this::isHere)) {
        return i + 1;
      }
    }
    return 1;
  }

  /** The pages of a series in the order C, Z, T; empty if some cannot be found. */
  Optional<List<Page>> planes(OmeImage image) throws IOException {
    Map<Integer, Page> found = new HashMap<>();
    PlaneOrder order = null;
    for (OmeImage.Run run : image.runs()) {
      NavigableMap<Integer, Page> pages = pages(run);
      if (pages.containsKey(run.page())) {
        order = order != null ? order : image.order(pages.get(run.page()).format().shape().c());
        int start = order.stored(run.first());
        int count = run.count() < 0 ? pages.size() : Math.min(run.count(), pages.size());
        for (int i = 0; i < count; i++) {
          found.put(start + i, pages.get(run.page() + i));
        }
      }
    }
    List<Page> planes = new ArrayList<>();
    for (int i = 0; order != null && i < order.axes().volume(); i++) {
      Page page = found.get(order.stored(i));
      if (page == null) {
        return Optional.empty();
      }
      planes.add(page);
    }
    return planes.isEmpty() ? Optional.empty() : Optional.of(planes);
  }

  /** A renamed file still names its old self, so its identity counts before its name. */
  private boolean isHere(OmeImage.Run run) {
    return oneFile
        || (!uuid.isEmpty() && run.uuid().equals(uuid))
        || (run.file().isEmpty() && run.uuid().isEmpty())
        || run.file().equals(path.getFileName().toString());
  }

  private NavigableMap<Integer, Page> pages(OmeImage.Run run) throws IOException {
    if (isHere(run)) {
      return own;
    }
    NavigableMap<Integer, Page> pages = pagesByFile.get(run.file());
    if (pages == null) {
      pages = Collections.emptyNavigableMap();
      Optional<Path> other = alone ? Optional.empty() : sibling(run.file());
      if (other.isPresent()) {
        try (BinaryFile file = new BinaryFile(other.get())) {
          pages = Pages.list(other.get(), Directory.first(file));
        } catch (FormatException e) {
          throw FormatException.refused("Its part " + run.file() + " fails. " + e.getMessage());
        }
      }
      pagesByFile.put(run.file(), pages);
    }
    return pages;
  }

  /** A file in the same folder. Metadata may not point anywhere else. */
  private Optional<Path> sibling(String name) {
    try {
      return name.isEmpty() || name.contains("/") || name.contains("\\")
          ? Optional.empty()
          : Optional.of(path.resolveSibling(name)).filter(Files::isRegularFile);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static String metadata(Path companion) throws IOException {
    try (BinaryFile file = new BinaryFile(companion)) {
      return companion.toString().toLowerCase(Locale.ROOT).matches(".*\\.(ome|xml)")
          ? new String(file.head(Limits.METADATA), StandardCharsets.UTF_8)
          : Directory.first(file).text(Tag.DESCRIPTION);
    }
  }
}
