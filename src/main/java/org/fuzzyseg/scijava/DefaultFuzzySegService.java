package org.fuzzyseg.scijava;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import net.imglib2.RandomAccessibleInterval;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.io.ModelFile;
import org.scijava.app.StatusService;
import org.scijava.log.LogService;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.service.AbstractService;
import org.scijava.service.Service;

/** Internal: the implementation that a SciJava context finds. */
@Plugin(type = Service.class)
public final class DefaultFuzzySegService extends AbstractService implements FuzzySegService {
  private static final int PERCENT = 100;

  @Parameter private StatusService status;
  @Parameter private LogService log;

  @Override
  public SourceImage source(RandomAccessibleInterval<?> image) {
    return source(image, "");
  }

  @Override
  public SourceImage source(RandomAccessibleInterval<?> image, String axes) {
    return NamedAxes.wrap(image, axes, log::warn);
  }

  @Override
  public Segmenter segmenter(Map<String, ?> options) {
    Settings settings = Settings.defaults();
    for (Map.Entry<String, ?> option : options.entrySet()) {
      settings = settings.with(option.getKey(), text(option.getValue()));
    }
    return new Segmenter(settings)
        .withProgress(
            (stage, fraction) -> status.showStatus((int) (fraction * PERCENT), PERCENT, stage));
  }

  @Override
  public SegmentationModel readModel(String path) {
    return ModelFile.read(Path.of(path));
  }

  /** A script's list, such as of channels, becomes a list with commas. */
  private static String text(Object value) {
    return value instanceof Collection<?> items
        ? items.stream().map(String::valueOf).collect(Collectors.joining(","))
        : String.valueOf(value);
  }
}
