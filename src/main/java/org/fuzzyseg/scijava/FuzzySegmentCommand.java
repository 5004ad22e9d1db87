package org.fuzzyseg.scijava;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.real.FloatType;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.object.ObjectOptions;
import org.fuzzyseg.option.MacroOptions;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Note;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.run.UsageException;
import org.scijava.Cancelable;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.log.LogLevel;
import org.scijava.log.LogService;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Segments an ImgLib2 image through SciJava's {@code CommandService}.
 *
 * <pre>{@code
 * module = commands.run(FuzzySegmentCommand, true, "image", dataset, "options", "classes=3").get()
 * labels = module.getOutput("labels")
 * }</pre>
 *
 * <p>It has no menu entry, which would take the place of {@code Fuzzy Segment...}, and it stores no
 * values between runs. On bad input it cancels itself, with the cause as the reason.
 */
@Plugin(
    type = Command.class,
    name = "fuzzyseg.segment",
    label = "Fuzzy segmentation",
    headless = true)
public final class FuzzySegmentCommand implements Command, Cancelable {
  @Parameter private FuzzySegService service;
  @Parameter private LogService log;

  @Parameter(required = false, persist = false, description = "By default, the image in front")
  private RandomAccessibleInterval<?> image;

  @Parameter(required = false, persist = false, description = "As in a macro: classes=3 method=fcm")
  private String options = "";

  @Parameter(
      required = false,
      persist = false,
      description = "Such as XYCZ; empty for the image's own")
  private String axes = "";

  @Parameter(
      required = false,
      persist = false,
      description = "A model file to apply in place of a fit")
  private String model = "";

  @SuppressWarnings("unused") // SciJava reads it
  @Parameter(type = ItemIO.OUTPUT)
  private RandomAccessibleInterval<UnsignedByteType> labels;

  @SuppressWarnings("unused") // SciJava reads it
  @Parameter(type = ItemIO.OUTPUT)
  private RandomAccessibleInterval<FloatType> memberships;

  @Parameter(type = ItemIO.OUTPUT)
  private Segmentation result;

  private volatile String cancelReason;

  @Override
  public void run() {
    try {
      result = segment();
      labels = result.labels();
      memberships = result.memberships();
      for (Note note : result.typedNotes()) {
        log.log(
            note.kind() == Note.Kind.WARNING ? LogLevel.WARN : LogLevel.INFO,
            MacroOptions.respell(note.line()));
      }
    } catch (FuzzySegException e) {
      cancel(MacroOptions.respell(e.getMessage()));
      log.error(cancelReason);
    } catch (CancellationException e) {
      cancel(Objects.toString(cancelReason, e.getMessage()));
    }
  }

  @Override
  public boolean isCanceled() {
    return cancelReason != null;
  }

  @Override
  public void cancel(String reason) {
    cancelReason = Objects.toString(reason, "");
  }

  @Override
  public String getCancelReason() {
    return cancelReason;
  }

  /** What the titles of its windows start with. */
  String imageName() {
    return image == null ? ImageJWindows.activeName() : NamedAxes.name(image);
  }

  private Segmentation segment() {
    SourceImage source =
        image == null
            ? ImageJWindows.activeImage()
            : service.source(image, Objects.toString(axes, ""));
    Options given = MacroOptions.parse(Objects.toString(options, ""));
    Segmenter segmenter = service.segmenter(given.given()).withProgress(new UntilCancelled());
    if (model == null || model.isBlank()) {
      return segmenter.segment(source);
    }
    if (!ObjectOptions.without(given).without(GeneralOptions.THREADS).given().isEmpty()) {
      throw new UsageException(
          "A model brings its own settings. Give no option but threads and those for objects with it.");
    }
    return segmenter.apply(service.readModel(model), source);
  }

  private final class UntilCancelled implements Progress {
    @Override
    public void report(String stage, double fraction) {
      log.debug(stage);
    }

    @Override
    public boolean isCancelled() {
      return isCanceled();
    }
  }
}
