package org.fuzzyseg.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyseg.imagej.Desktop.await;
import static org.fuzzyseg.imagej.Desktop.choose;
import static org.fuzzyseg.imagej.Desktop.click;
import static org.fuzzyseg.imagej.Desktop.type;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.ImageRoi;
import ij.gui.OvalRoi;
import ij.macro.MacroRunner;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import ij.plugin.frame.RoiManager;
import java.awt.Dialog;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.io.ModelFile;
import org.fuzzyseg.render.ImagePlusSource;
import org.fuzzyseg.scijava.FuzzySegmentCommand;
import org.fuzzyseg.testing.ImageJProcess;
import org.fuzzyseg.testing.NeedsDisplay;
import org.fuzzyseg.testing.Phantom;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scijava.Context;
import org.scijava.command.CommandService;

/** Drives the menu commands through their real windows. */
@NeedsDisplay
class DialogIT {
  private static final String SEGMENT = "Fuzzy Segment...";
  private static final Settings THREE = Settings.defaults().withClasses(3);

  @TempDir Path folder;
  private ImagePlus image;

  @BeforeEach
  void openImage() {
    Desktop.start();
    image = Specimens.shapes("cells.tif", 96, 80, 1);
    image.show();
  }

  @AfterEach
  void tidy() {
    Desktop.clear();
  }

  private static byte[] finish(Dialog dialog, String labels) {
    click(dialog, "OK");
    Desktop.image(labels);
    Desktop.awaitIdle();
    return Specimens.bytes(Desktop.image(labels));
  }

  private static byte[] tint(ImagePlus image) {
    return (byte[]) ((ImageRoi) image.getOverlay().get(0)).getProcessor().getPixels();
  }

  /** Runs the whole recording on the saved image: with windows, under -batch and headless. */
  private void assertReplays(Recorder recorder, byte[] expected) throws IOException {
    image.setOverlay(null);
    String macro =
        "open('"
            + ImageJProcess.inMacro(Specimens.save(image, folder))
            + "');\n"
            + recorder.getText();
    Desktop.replay(macro);
    assertThat(Specimens.bytes(Desktop.image("cells-labels"))).isEqualTo(expected);
    for (ImageJProcess imageJ : ImageJProcess.values()) {
      Path replayed = folder.resolve(imageJ + ".tif");
      imageJ.run(
          "setBatchMode(true);"
              + macro
              + "selectImage('cells-labels'); saveAs('Tiff', '"
              + ImageJProcess.inMacro(replayed)
              + "');");
      assertThat(Specimens.bytes(replayed)).as(imageJ.name()).isEqualTo(expected);
    }
  }

  @Test
  void everyResultOpens() {
    IJ.run(
        image,
        SEGMENT,
        "outputs=labels,classes,memberships,uncertainty,masks,rois,plots classes=3");
    assertThat(WindowManager.getImageTitles())
        .contains(
            "cells-memberships",
            "cells-uncertainty",
            "cells-mask-3",
            "cells-histogram",
            "cells-convergence");
    assertThat(RoiManager.getInstance().getCount()).isEqualTo(3);
    ResultsTable table = ResultsTable.getResultsTable("cells-classes");
    assertThat(DoubleStream.of(table.getColumn("size")).sum()).isEqualTo(96 * 80 * 0.25);
    assertThat(table.getStringValue("size_unit", 0)).isEqualTo("mm^2");
    assertThat(IJ.getLog()).contains("cells: ", "method=");
  }

  @Test
  void theSciJavaCommandTakesTheImageInFrontAndShowsItsAxes() throws Exception {
    Specimens.hyperstack("stack.tif").show();
    Desktop.focus(Desktop.image("stack.tif").getWindow());
    try (Context context = new Context()) {
      context
          .service(CommandService.class)
          .run(FuzzySegmentCommand.class, true, "options", "classes=3")
          .get();
    }
    ImagePlus labels = Desktop.image("stack-labels");
    assertThat(labels.getDimensions()).containsExactly(48, 40, 1, 3, 2);
    assertThat(labels.getCalibration().getZ(1)).isEqualTo(2);
    assertThat(Desktop.image("stack-memberships").getDimensions()).containsExactly(48, 40, 3, 3, 2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void binaryCommandsTakeAMasksClassAsTheForeground(boolean blackBackground) {
    Prefs.blackBackground = blackBackground;
    IJ.run(image, SEGMENT, "outputs=masks classes=3");
    ImagePlus mask = Desktop.image("cells-mask-3");
    int before = mask.getProcessor().getHistogram()[255];
    mask.getProcessor().resetThreshold();
    IJ.run(mask, "Erode", "");
    assertThat(mask.getProcessor().getHistogram()[255]).isBetween(before / 2, before - 1);
  }

  @Test
  void aSavedModelIsAppliedAndThatReplays() throws IOException {
    Path saved = folder.resolve(Specimens.awkwardName());
    IJ.run(
        Specimens.shapes("first.tif", 60, 60, 5),
        SEGMENT,
        "classes=3 outputs=overlay out=[" + saved + "]");
    IJ.selectWindow(image.getID());
    Recorder recorder = new Recorder();
    Dialog dialog = Desktop.open("Apply Fuzzy Model...");

    type(dialog, "model", saved.resolve("first-model.json").toString());
    await("the preview", () -> image.getOverlay() != null);
    byte[] labels = finish(dialog, "cells-labels");

    SegmentationModel model = ModelFile.read(saved.resolve("first-model.json"));
    assertThat(labels)
        .isEqualTo(Phantom.labels(new Segmenter(THREE).apply(model, ImagePlusSource.of(image))));
    assertReplays(recorder, labels);
  }

  @Test
  void answersToQuestionsRefineTheOverlayAndReplay() throws IOException {
    Recorder recorder = new Recorder();
    Dialog dialog = Desktop.open("Fuzzy Segment by Questions...");
    choose(dialog, "classes", "3");
    click(dialog, "Start asking");
    Dialog questions = Desktop.dialog(QuestionWindow.TITLE);
    byte[] truth = Phantom.shapes(96, 80).truth();
    List<byte[]> overlays = new ArrayList<>();

    for (int answered = 0; answered <= 8; answered++) {
      String count = "(" + answered + " answered)";
      await(count, () -> Desktop.text(questions).contains(count));
      overlays.add(tint(image));
      boolean same = truth[marked("A")] == truth[marked("B")];
      click(questions, answered == 8 ? "Finish" : same ? "Same class" : "Different classes");
    }
    byte[] labels = Specimens.bytes(Desktop.image("cells-labels"));
    Desktop.awaitIdle();

    assertThat(overlays.get(8)).isNotEqualTo(overlays.get(0));
    assertThat(image.getOverlay().size()).as("no marker is left").isEqualTo(1);
    assertThat(recorder.getText().split(":same:|:different:", -1)).hasSize(9);
    assertReplays(recorder, labels);
  }

  private int marked(String letter) {
    Rectangle2D ring =
        Stream.of(image.getOverlay().toArray())
            .filter(roi -> roi instanceof OvalRoi && roi.getName().endsWith(letter))
            .findAny()
            .orElseThrow()
            .getFloatBounds();
    return (int) ring.getCenterY() * image.getWidth() + (int) ring.getCenterX();
  }

  @Test
  void closingTheImageStopsAnEndlessRun() {
    new MacroRunner(
        "run('Fuzzy Segment...', 'classes=3 method=pmfcm iterations=1000000 tolerance=0'); print('went on');");
    await("the work", image::isLocked);
    image.close();
    await(
        "the macro to end",
        () -> Desktop.threads().stream().noneMatch(name -> name.endsWith("Macro$")));
    assertThat(WindowManager.getImageTitles()).isEmpty();
    assertThat(Objects.toString(IJ.getLog())).doesNotContain("went on");
  }

  @Test
  void escapeStopsAnEndlessRunAndLeavesNoThread() {
    Specimens.shapes("large.tif", 512, 512, 1).show();
    new MacroRunner(
        "run('Fuzzy Segment...', 'classes=3 method=pmfcm threads=2 iterations=1000000 tolerance=0'); print('went on');");
    await("the workers", () -> Desktop.threads().contains("fuzzyseg-worker"));

    Desktop.pressEscape();
    Desktop.awaitIdle();

    await("the image to be unlocked", () -> !Desktop.image("large.tif").isLocked());
    assertThat(WindowManager.getImageTitles()).containsExactlyInAnyOrder("cells.tif", "large.tif");
    assertThat(Desktop.image("large.tif").getOverlay()).isNull();
    assertThat(Objects.toString(IJ.getLog())).doesNotContain("went on");
  }
}
