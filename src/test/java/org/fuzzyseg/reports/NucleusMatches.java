package org.fuzzyseg.reports;

import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.imageio.ImageIO;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.shell.Conic;
import org.fuzzyseg.shell.Ellipse;
import org.fuzzyseg.shell.Point;
import org.fuzzyseg.shell.Shell;
import org.fuzzyseg.shell.ShellFinder;

/** How many outlined nuclei the shell fit recovers from a mask that does not tell them apart. */
record NucleusMatches(long nuclei, long touching, long found, long foundTouching, long spurious) {
  static NucleusMatches in(Path truth) throws IOException {
    Raster raster = ImageIO.read(truth.toFile()).getRaster();
    int width = raster.getWidth();
    int[] ids = raster.getSamples(0, 0, width, raster.getHeight(), 0, (int[]) null);
    byte[] union = new byte[ids.length];
    Map<Integer, Integer> areas = new HashMap<>();
    Set<Integer> touching = new HashSet<>();
    for (int i = 0; i < ids.length; i++) {
      if (ids[i] != 0) {
        union[i] = 1;
        areas.merge(ids[i], 1, Integer::sum);
        for (int other : new int[] {i + 1, i + width}) {
          if (other < ids.length && ids[other] != 0 && ids[other] != ids[i]) {
            touching.addAll(List.of(ids[i], ids[other]));
          }
        }
      }
    }
    SourceImage mask = SourceImage.of(ArrayImgs.unsignedBytes(union, width, raster.getHeight()));
    List<Shell> shells = new ShellFinder(Options.NONE).find(mask, Job.serial());
    Set<Integer> found = new HashSet<>();
    for (Shell shell : shells) {
      Map<Integer, Integer> overlaps = overlaps(shell.curve().ellipse().orElseThrow(), raster);
      int area = overlaps.values().stream().mapToInt(Integer::intValue).sum();
      overlaps.forEach(
          (id, shared) -> {
            if (id != 0 && 2 * shared > area + areas.get(id) - shared) {
              found.add(id);
            }
          });
    }
    return new NucleusMatches(
        areas.size(),
        touching.size(),
        found.size(),
        touching.stream().filter(found::contains).count(),
        shells.size() - found.size());
  }

  NucleusMatches plus(NucleusMatches other) {
    return new NucleusMatches(
        nuclei + other.nuclei,
        touching + other.touching,
        found + other.found,
        foundTouching + other.foundTouching,
        spurious + other.spurious);
  }

  String cells() {
    return nuclei + " | " + touching + " | " + found + " | " + foundTouching + " | " + spurious;
  }

  /** How many pixels of each id lie in the ellipse. */
  private static Map<Integer, Integer> overlaps(Ellipse ellipse, Raster ids) {
    Map<Integer, Integer> overlaps = new HashMap<>();
    Conic conic = ellipse.conic();
    for (int y = (int) (ellipse.y() - ellipse.major()); y <= ellipse.y() + ellipse.major(); y++) {
      for (int x = (int) (ellipse.x() - ellipse.major()); x <= ellipse.x() + ellipse.major(); x++) {
        if (ids.getBounds().contains(x, y) && conic.valueAt(new Point(x + 0.5, y + 0.5)) < 0) {
          overlaps.merge(ids.getSample(x, y, 0), 1, Integer::sum);
        }
      }
    }
    return overlaps;
  }
}
