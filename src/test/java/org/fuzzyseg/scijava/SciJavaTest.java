package org.fuzzyseg.scijava;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyseg.scijava.AxesImage.axis;

import ij.ImagePlus;
import ij.WindowManager;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.run.UsageException;
import org.fuzzyseg.testing.DiscField;
import org.fuzzyseg.testing.NeedsDisplay;
import org.fuzzyseg.testing.Phantom;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scijava.Context;
import org.scijava.command.CommandModule;
import org.scijava.command.CommandService;
import org.scijava.log.LogLevel;
import org.scijava.log.LogListener;
import org.scijava.log.LogService;
import org.scijava.module.Module;
import org.scijava.module.ModuleService;
import org.scijava.script.AdaptedScriptLanguage;
import org.scijava.script.ScriptInfo;
import org.scijava.script.ScriptModule;
import org.scijava.script.ScriptService;

class SciJavaTest {
  private static final Phantom PHANTOM = Phantom.shapes(48, 40).withGaussianNoise(25, 1);
  private static final RandomAccessibleInterval<FloatType> PIXELS =
      ArrayImgs.floats(PHANTOM.pixels(), 48, 40);
  private static Context context;

  @BeforeAll
  static void start() {
    context = new Context();
  }

  @AfterAll
  static void stop() {
    context.dispose();
  }

  @Test
  void theServiceAndTheCommandCountObjects() throws Exception {
    RandomAccessibleInterval<?> discs = Views.dropSingletonDimensions(DiscField.grey(3).pixels());
    assertThat(service().objects(discs, Map.of("classes", 2)).count()).isEqualTo(6);
    assertThat(service().objects(discs, Map.of("classes", 2, "split", "off")).count()).isEqualTo(3);
    Segmentation result =
        (Segmentation)
            command("image", discs, "options", "classes=2 split=off").getOutput("result");
    assertThat(result.objects().count()).isEqualTo(3);
  }

  private static FuzzySegService service() {
    return context.service(FuzzySegService.class);
  }

  private static CommandModule command(Object... inputs) throws Exception {
    return context.service(CommandService.class).run(FuzzySegmentCommand.class, true, inputs).get();
  }

  private static byte[] byLibrary(Settings settings) {
    return Phantom.labels(new Segmenter(settings).segment(PHANTOM.image()));
  }

  private static byte[] bytes(Object labels) {
    RandomAccessibleInterval<?> image = (RandomAccessibleInterval<?>) labels;
    byte[] bytes = new byte[PHANTOM.pixels().length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = ((UnsignedByteType) image.getAt(i % 48, i / 48)).getByte();
    }
    return bytes;
  }

  @Test
  void theServiceGivesTheLibrarysPixels() {
    Segmentation result =
        service().segment(PIXELS, Map.of("classes", 3, "smoothness", 1.5, "channels", List.of(1)));

    assertThat(Phantom.labels(result))
        .isEqualTo(byLibrary(Settings.defaults().withClasses(3).with("smoothness", 1.5)));
    assertThat(PHANTOM.accuracy(result)).isGreaterThan(97);
  }

  @Test
  void theCommandGivesTheLibrarysPixelsAndKeepsNoValues() throws Exception {
    CommandModule first = command("image", PIXELS, "options", "classes=4 method=fcm");
    CommandModule second = command("image", PIXELS);

    assertThat(bytes(first.getOutput("labels")))
        .isEqualTo(byLibrary(Settings.defaults().withClasses(4).withMethod("fcm")));
    assertThat(((Interval) first.getOutput("memberships")).dimensionsAsLongArray())
        .containsExactly(48, 40, 4);
    assertThat(bytes(second.getOutput("labels"))).isEqualTo(byLibrary(Settings.defaults()));
  }

  @Test
  void theCommandAppliesASavedModel(@TempDir Path folder) throws Exception {
    Segmentation fitted = service().segment(PIXELS, Map.of("classes", 3));
    Path file = Files.writeString(folder.resolve("a model.json"), fitted.model().toJson());

    assertThat(bytes(command("image", PIXELS, "model", file.toString()).getOutput("labels")))
        .isEqualTo(Phantom.labels(fitted));
    assertThat(
            command("image", PIXELS, "model", file.toString(), "options", "classes=2")
                .getCancelReason())
        .contains("its own settings");
  }

  @Test
  void aMisspeltKeyCancelsTheCommandWithASuggestion() throws Exception {
    CommandModule module = command("image", PIXELS, "options", "clases=3");

    assertThat(module.getCancelReason()).contains("Did you mean classes?");
    assertThat(module.getOutput("labels")).isNull();
  }

  @Test
  void namedAxesAndCalibrationAreReadInAnyOrder() {
    SourceImage source =
        service()
            .source(
                new AxesImage<>(
                    ArrayImgs.floats(2, 5, 4, 6, 3),
                    axis("Channel", 1, null),
                    axis("X", 0.2, "µm"),
                    axis("Y", 0.3, "µm"),
                    axis("Time", 5, "min"),
                    axis("Z", -2, "µm")));

    assertThat(source.channels()).isEqualTo(2);
    assertThat(source.extent()).isEqualTo(new Extent(5, 4, 3, 6));
    assertThat(source.spacing()).isEqualTo(new Spacing(0.2, 0.3, 2, "µm", 5, "min"));
  }

  @Test
  void eachAxisHasItsOwnUnitAndTheMicroSignMayBeEscaped() {
    String escaped = "\\" + "u00B5m";
    Spacing spacing =
        service()
            .source(
                new AxesImage<>(
                    ArrayImgs.floats(4, 4, 3),
                    axis("X", 0.5, escaped),
                    axis("Y", 0.5, escaped),
                    axis("Z", 2000, "nm")))
            .spacing();

    assertThat(spacing.unit()).isEqualTo("µm");
    assertThat(spacing.y()).isEqualTo(0.5);
    assertThat(spacing.z()).isCloseTo(2, within(1e-12));
  }

  @Test
  void anUnknownAxisMustBeNamed() {
    AxesImage<FloatType> lifetimes =
        new AxesImage<>(
            ArrayImgs.floats(4, 4, 3),
            axis("X", 1, null),
            axis("Y", 1, null),
            axis("Lifetime", 1, null));

    assertThatThrownBy(() -> service().source(lifetimes))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("Lifetime");
    assertThat(service().source(lifetimes, "xyc").channels()).isEqualTo(3);
  }

  @Test
  void threeByteChannelsAreColourUnlessTheirAxesAreNamed() {
    AxesImage<UnsignedByteType> opened =
        new AxesImage<>(
            ArrayImgs.unsignedBytes(4, 4, 3),
            axis("X", 1, null),
            axis("Y", 1, null),
            axis("Channel", 1, null));
    assertThat(warningsOf(() -> assertThat(service().source(opened).isRgb()).isTrue()))
        .singleElement()
        .asString()
        .contains("red, green and blue", "\"XYC\"");
    assertThat(service().source(opened, "XYC").isRgb()).isFalse();
  }

  @Test
  void theCommandLeavesNothingToAskForAndNothingToWarnAbout() {
    ModuleService modules = context.service(ModuleService.class);
    List<String> warnings =
        warningsOf(
            () -> {
              Module module =
                  modules.waitFor(
                      context
                          .service(CommandService.class)
                          .run(FuzzySegmentCommand.class, true, "image", PIXELS));
              assertThat(List.of("options", "axes", "model")).allMatch(module::isInputResolved);
              assertThat(module.getOutput("result")).isInstanceOf(Segmentation.class);
            });
    assertThat(warnings).isEmpty();
  }

  private static List<String> warningsOf(Runnable action) {
    List<String> warnings = new CopyOnWriteArrayList<>();
    LogListener listener =
        message -> {
          if (message.level() <= LogLevel.WARN) {
            warnings.add(message.text());
          }
        };
    context.service(LogService.class).addLogListener(listener);
    action.run();
    context.service(LogService.class).removeLogListener(listener);
    return warnings;
  }

  @Test
  @NeedsDisplay
  void theExampleScriptRuns() throws Exception {
    ScriptService scripts = context.service(ScriptService.class);
    // Fiji's own adapter for Groovy is not on Maven Central; this is SciJava's general one.
    AdaptedScriptLanguage groovy = new AdaptedScriptLanguage("groovy");
    context.inject(groovy);
    scripts.getIndex().add(groovy, false);
    // Nor is Dataset, of which the script uses no more than of any ImgLib2 image with a name.
    scripts.addAlias("Dataset", RandomAccessibleInterval.class);
    ScriptModule script = new ScriptInfo(context, "plugins/Segment_Dataset.groovy").createModule();
    context.inject(script);
    StringWriter printed = new StringWriter();
    script.setOutputWriter(printed);
    AxesImage<FloatType> image =
        new AxesImage<>(PIXELS, axis("X", 0.5, "mm"), axis("Y", 0.5, "mm"));

    context.service(ModuleService.class).run(script, true, "image", image, "classes", 3).get();

    ImagePlus shown = WindowManager.getImage("cells.tif-labels");
    assertThat(shown.getCalibration().getX(2)).isEqualTo(1);
    byte[] labels = (byte[]) shown.getProcessor().getPixels();
    shown.close();
    assertThat(labels).isEqualTo(byLibrary(Settings.defaults().withClasses(3)));
    long inDisc = IntStream.range(0, labels.length).filter(i -> labels[i] == 3).count();
    assertThat(printed.toString()).contains("Class 3: " + inDisc * 0.25 + " mm^2");
  }
}
