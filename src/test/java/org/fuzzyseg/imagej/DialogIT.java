package org.fuzzyseg.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyseg.imagej.Desktop.await;
import static org.fuzzyseg.imagej.Desktop.choose;
import static org.fuzzyseg.imagej.Desktop.click;
import static org.fuzzyseg.imagej.Desktop.control;
import static org.fuzzyseg.imagej.Desktop.toggle;
import static org.fuzzyseg.imagej.Desktop.type;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageRoi;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.macro.MacroRunner;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import ij.plugin.frame.RoiManager;
import java.awt.Button;
import java.awt.Choice;
import java.awt.Dialog;
import java.awt.TextField;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.io.ModelFile;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.render.ImagePlusSource;
import org.fuzzyseg.testing.ImageJProcess;
import org.fuzzyseg.testing.NeedsDisplay;
import org.fuzzyseg.testing.Phantom;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

  private static void awaitPreview(Dialog dialog, int classes) {
    await("the preview", () -> Desktop.text(dialog).contains("Preview: " + classes + " classes"));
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

  /** The recorded line, which is then run with and without a display on the saved image. */
  private void assertReplays(Recorder recorder, String command, byte[] expected)
      throws IOException {
    String line =
        recorder
            .getText()
            .lines()
            .filter(text -> text.contains(command))
            .collect(Collectors.joining());
    assertThat(line).startsWith("run(\"" + command).containsOnlyOnce("run(");
    image.setOverlay(null);
    String open =
        "setBatchMode(true); open('"
            + ImageJProcess.inMacro(Specimens.save(image, folder))
            + "');\n";
    for (ImageJProcess imageJ : ImageJProcess.values()) {
      Path replayed = folder.resolve(imageJ + ".tif");
      imageJ.run(open + line + "\nsaveAs('Tiff', '" + ImageJProcess.inMacro(replayed) + "');");
      assertThat(Specimens.bytes(replayed)).as(imageJ.name()).isEqualTo(expected);
    }
  }

  @Test
  void thePreviewFollowsTheValuesAndCancelLeavesTheImageAsItWas() {
    Roi own = new OvalRoi(5, 5, 9, 9);
    image.setOverlay(new Overlay(own));
    short[] pixels = ((short[]) image.getProcessor().getPixels()).clone();
    Dialog dialog = Desktop.open(SEGMENT);

    choose(dialog, "classes", "5");
    choose(dialog, "classes", "4");
    awaitPreview(dialog, 4);
    assertThat(tint(image)).isEqualTo(Specimens.labels(image, THREE.withClasses(4)));
    toggle(dialog, "Preview");
    assertThat(image.getOverlay().toArray()).containsExactly(own);
    toggle(dialog, "Preview");
    awaitPreview(dialog, 4);
    click(dialog, "Cancel");
    Desktop.awaitIdle();

    assertThat(image.getOverlay().toArray()).containsExactly(own);
    assertThat(image.getProcessor().getPixels()).isEqualTo(pixels);
    assertThat(image.changes).isFalse();
    assertThat(WindowManager.getImageTitles()).containsExactly("cells.tif");
  }

  @Test
  void okOpensEveryResultOfTheImageThatWasInFrontAtFirst() {
    Dialog dialog = Desktop.open(SEGMENT);
    Specimens.shapes("another.tif", 20, 20, 2).show();
    choose(dialog, "classes", "auto");
    Stream.of("uncertainty", "masks", "rois", "plots")
        .forEach(output -> toggle(dialog, "outputs:" + output));

    assertThat(finish(dialog, "cells-labels"))
        .isEqualTo(Specimens.labels(image, THREE.with("classes", "auto")));
    assertThat(WindowManager.getImageTitles())
        .contains(
            "cells-memberships",
            "cells-uncertainty",
            "cells-mask-3",
            "cells-histogram",
            "cells-convergence",
            "cells-class-counts");
    assertThat(RoiManager.getInstance().getCount()).isEqualTo(3);
    ResultsTable table = ResultsTable.getResultsTable("cells-classes");
    assertThat(DoubleStream.of(table.getColumn("size")).sum()).isEqualTo(96 * 80 * 0.25);
    assertThat(table.getStringValue("size_unit", 0)).isEqualTo("mm^2");
    assertThat(IJ.getLog()).contains("cells: ", "method=");
  }

  @Test
  void everyOptionOfEveryMethodIsInView() {
    Dialog dialog = Desktop.open(SEGMENT);
    Desktop.toggle(dialog, "Preview");
    for (String id : Catalogue.ids()) {
      Choice menu = control(dialog, "method", Choice.class);
      String caption =
          IntStream.range(0, menu.getItemCount())
              .mapToObj(menu::getItem)
              .filter(item -> List.of(item.split(" ", -1)).contains(id))
              .findAny()
              .orElseThrow();
      choose(dialog, "method", caption);
      click(dialog, MoreOptions.LABEL);
      Dialog more = Desktop.dialog("Options for " + id);
      assertThat(more.getHeight()).as("the height for " + id).isLessThan(720);
      click(more, "Cancel");
      await("the options to close", () -> !more.isShowing());
    }
  }

  @Test
  void aMethodsOwnOptionsAreRecordedReplayedAndRememberedButNotByMacros() throws IOException {
    Recorder recorder = new Recorder();
    Dialog dialog = Desktop.open(SEGMENT);
    assertThat(control(dialog, "method", Choice.class).getItem(1)).endsWith("(recommended)");
    choose(dialog, "classes", "4");
    choose(dialog, "method", "pmfcm (recommended)");
    type(dialog, "smoothness", "0.4");
    click(dialog, MoreOptions.LABEL);
    Dialog more = Desktop.dialog("Options for pmfcm");
    choose(more, "loss", "huber");
    click(more, "OK");
    await(
        "the options to count",
        () -> control(dialog, MoreOptions.LABEL, Button.class).getLabel().contains("1 set"));

    byte[] labels = finish(dialog, "cells-labels");

    assertThat(labels)
        .isEqualTo(
            Specimens.labels(
                image,
                THREE
                    .withClasses(4)
                    .withMethod("pmfcm")
                    .with("loss", "huber")
                    .with("smoothness", 0.4)));
    assertReplays(recorder, SEGMENT, labels);
    Dialog again = Desktop.open(SEGMENT);
    assertThat(control(again, "classes", Choice.class).getSelectedItem()).isEqualTo("4");
    assertThat(control(again, "smoothness", TextField.class).getText()).isEqualTo("0.4");
    click(again, "Cancel");
    Desktop.awaitIdle();
    IJ.run(image, SEGMENT, "outputs=labels");
    assertThat(Specimens.bytes(Desktop.image("cells-labels")))
        .isEqualTo(Specimens.labels(image, Settings.defaults()));
  }

  @Test
  void aWrongValueIsExplainedAndDisablesOk() {
    Dialog dialog = Desktop.open(SEGMENT);

    type(dialog, "smoothness", "lots");

    await("the objection", () -> Desktop.text(dialog).contains("must be a number"));
    assertThat(control(dialog, "OK", Button.class).isEnabled()).isFalse();
  }

  @Test
  void examplesOnAnotherSliceSteerThePreviewAndTheResult() {
    ImagePlus stack = Specimens.hyperstack("stack.tif");
    stack.show();
    stack.setPosition(1, 3, 2);
    for (Roi example : List.of(Specimens.example(32, 24, 1), Specimens.example(40, 2, 2))) {
      example.setPosition(1, 1, 1);
      RoiManager.getRoiManager().add(example, -1);
    }
    Dialog dialog = Desktop.open(SEGMENT);

    toggle(dialog, "examples");
    toggle(dialog, "channels:1");
    awaitPreview(dialog, 2);

    assertThat(control(dialog, "classes", Choice.class).isEnabled()).isFalse();
    assertThat(tint(stack)[26 * 48 + 34]).as("the bright disc").isEqualTo((byte) 1);
    assertThat(stack.getOverlay().get(0).getZPosition()).isEqualTo(3);
    stack.setZ(2);
    await("the preview to follow", () -> stack.getOverlay().get(0).getZPosition() == 2);
    assertThat(finish(dialog, "stack-labels")[26 * 48 + 34]).isEqualTo((byte) 1);
  }

  @Test
  void aSavedModelIsAppliedAndThatReplays() throws IOException {
    Path saved = folder.resolve(Specimens.awkwardName());
    IJ.run(
        Specimens.shapes("first.tif", 60, 60, 5),
        SEGMENT,
        "classes=3 outputs=overlay out=[" + saved + "]");
    Recorder recorder = new Recorder();
    Dialog dialog = Desktop.open("Apply Fuzzy Model...");

    type(dialog, "model", saved.resolve("first-model.json").toString());
    awaitPreview(dialog, 3);
    byte[] labels = finish(dialog, "cells-labels");

    SegmentationModel model = ModelFile.read(saved.resolve("first-model.json"));
    assertThat(labels)
        .isEqualTo(Phantom.labels(new Segmenter(THREE).apply(model, ImagePlusSource.of(image))));
    assertReplays(recorder, "Apply Fuzzy Model...", labels);
  }

  @Test
  void theFolderDialogRunsAndItsRecordedLineReplays() throws IOException {
    Path out = folder.resolve("out [1]");
    Specimens.save(image, folder.resolve("in"));
    Recorder recorder = new Recorder();
    Dialog dialog = Desktop.open("Fuzzy Segment Folder...");
    choose(dialog, "mode", "Apply a saved model");
    assertThat(control(dialog, "classes", Choice.class).isEnabled()).isFalse();
    choose(dialog, "mode", "Fit one model to all images");
    choose(dialog, "classes", "3");
    type(dialog, "input", folder.resolve("in").toString());
    type(dialog, "out", out.toString());

    click(dialog, "OK");
    Desktop.awaitIdle();
    Path first = Files.move(out, folder.resolve("first"));
    ImageJProcess.HEADLESS.run(recorder.getText());

    assertThat(out.resolve("cells-labels.tif"))
        .hasSameBinaryContentAs(first.resolve("cells-labels.tif"));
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
    assertReplays(recorder, "Fuzzy Segment by Questions...", labels);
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
