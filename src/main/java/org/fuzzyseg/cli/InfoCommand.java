package org.fuzzyseg.cli;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fuzzyseg.batch.BatchOptions;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.Pose;
import org.fuzzyseg.image.Pose.World;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.image.Xyz;
import org.fuzzyseg.io.ImageFile;
import org.fuzzyseg.io.ImageFiles;
import org.fuzzyseg.io.ReadingOptions;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Units;
import org.fuzzyseg.run.Job;

/** {@code fuzzyseg info}: prints how a file is read, as lines of {@code key: value}. */
final class InfoCommand implements Command {
  private static final int DIGITS = 9;

  @Override
  public String name() {
    return "info";
  }

  @Override
  public String summary() {
    return "Show the size, scale and orientation that a file is read with.";
  }

  @Override
  public List<String> operands() {
    return List.of("FILE");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        BatchOptions.SLICES,
        BatchOptions.SERIES,
        ReadingOptions.VOXEL_SIZE,
        ReadingOptions.UNIT,
        ReadingOptions.AXES);
  }

  @Override
  public List<String> footer() {
    return List.of(
        "The mean is that of all finite values, padding included. Units below a micrometre are shown as um.");
  }

  @Override
  public int run(List<String> operands, Options options, Terminal terminal) {
    Path path = Path.of(operands.get(0));
    int series = options.has(BatchOptions.SERIES) ? options.get(BatchOptions.SERIES) : 0;
    ImageFile file =
        ReadingOptions.scaled(
            ReadingOptions.arranged(ImageFiles.open(path, series), options), options);
    try (Job job = new Job(1, terminal)) {
      if (Files.isDirectory(path)
          && !ImageFiles.isImage(path)
          && !options.get(BatchOptions.SLICES)) {
        terminal.note("The folder is shown as one volume, as segment reads it with --slices.");
      }
      ReadingOptions.notes(file, options).forEach(terminal::note);
      lines(file, options, file.mean(job))
          .forEach((key, value) -> terminal.print(key + ": " + value));
    } finally {
      file.release();
    }
    return DONE;
  }

  private static Map<String, String> lines(ImageFile file, Options options, double mean) {
    String unit = file.image().spacing().unit();
    boolean fine =
        Units.isLength(unit)
            && Units.convert(1, unit, "mm") < 1
            && options.get(ReadingOptions.UNIT).isEmpty();
    SourceImage image = (fine ? file.inUnit(Units.MICRON) : file).image();
    Extent extent = image.extent();
    Spacing voxel = image.spacing();
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("width", text(extent.width()));
    lines.put("height", text(extent.height()));
    lines.put("depth", text(extent.depth()));
    lines.put("channels", text(image.channels()));
    lines.put("frames", text(extent.frames()));
    lines.put("pixel_width", text(voxel.x()));
    lines.put("pixel_height", text(voxel.y()));
    lines.put("pixel_depth", text(voxel.z()));
    lines.put("unit", voxel.unit().replace(Units.MICRON, "um"));
    lines.put("mean", text(mean));
    image.pose().ifPresent(place -> describe(place, lines));
    lines.put("axes", file.axes());
    if (extent.frames() > 1 && voxel.frameInterval() > 0) {
      lines.put("frame_interval", text(voxel.frameInterval()) + " " + voxel.timeUnit());
    }
    if (fine && Units.convert(1, unit, Units.MICRON) < 1) {
      lines.put("stored_unit", unit);
    }
    return lines;
  }

  private static void describe(Pose place, Map<String, String> lines) {
    boolean anatomical = place.world() != World.STAGE;
    lines.put("origin", text(place.origin()));
    if (anatomical) {
      lines.put(
          "orientation",
          place.directions().stream().map(InfoCommand::letter).collect(Collectors.joining()));
    }
    if (anatomical || !place.directions().equals(Pose.UPRIGHT)) {
      for (int axis = 0; axis < 3; axis++) {
        lines.put("xyz".charAt(axis) + "_direction", text(place.directions().get(axis)));
      }
    }
    lines.put("world", Domain.word(place.world()) + (anatomical ? " (RAS)" : ""));
  }

  /** The side of the subject towards which a direction points most. */
  private static String letter(Xyz direction) {
    int axis =
        Collections.max(
            List.of(0, 1, 2), Comparator.comparingDouble(each -> Math.abs(direction.get(each))));
    return String.valueOf((direction.get(axis) > 0 ? "RAS" : "LPI").charAt(axis));
  }

  private static String text(Xyz vector) {
    return text(vector.x()) + " " + text(vector.y()) + " " + text(vector.z());
  }

  private static String text(int count) {
    return Integer.toString(count);
  }

  private static String text(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(Numbers.round(value, DIGITS)).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
