package org.fuzzyseg.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.ImagePlus;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.Roi;
import ij.process.ByteProcessor;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.image.PixelPair;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.render.ClassRois;
import org.fuzzyseg.run.FuzzySegException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkedImageTest {
  private final ImagePlus image = Specimens.shapes("cells.tif", 48, 40, 1);
  @TempDir Path folder;

  private static float at(SourceImage labels, int x, int y, int slice, int frame) {
    return labels.pixels().getAt(x, y, 0, slice, frame).getRealFloat();
  }

  private Options examples(Roi... rois) throws IOException {
    Path zip = folder.resolve("RoiSet.zip");
    try (OutputStream out = Files.newOutputStream(zip)) {
      ClassRois.writeZip(List.of(rois), out);
    }
    return Options.NONE.with(ImageOptions.EXAMPLES, zip.toString());
  }

  @Test
  void onlyTheInsideOfAnAreaIsLabelled() {
    Roi oval = new OvalRoi(-4, 6, 40, 30);
    image.setRoi(oval);

    byte[] labels =
        new Segmenter(Settings.defaults().withClasses(2))
            .segment(marked(image, Options.NONE))
            .labelPlane(0, 0);

    for (int i = 0; i < labels.length; i++) {
      assertThat(labels[i] != 0).isEqualTo(oval.contains(i % 48, i / 48));
    }
  }

  @Test
  void aLineLimitsNothing() {
    image.setRoi(new Line(0, 0, 9, 9));

    assertThat(marked(image, Options.NONE).mask()).isEmpty();
  }

  @Test
  void aSelectionAndAMaskBothCount() throws IOException {
    ByteProcessor left = new ByteProcessor(48, 40);
    left.setValue(255);
    left.fill(new Roi(0, 0, 24, 40));
    Path file = Specimens.save(new ImagePlus("mask.tif", left), folder);
    image.setRoi(0, 0, 48, 20);

    SourceImage mask =
        marked(image, Options.NONE.with(ImageOptions.MASK, file.toString())).mask().orElseThrow();

    assertThat(at(mask, 5, 5, 0, 0)).isPositive();
    assertThat(List.of(at(mask, 30, 5, 0, 0), at(mask, 5, 30, 0, 0))).containsOnly(0f);
  }

  @Test
  void anExampleThatIsStillSelectedLimitsNothing() throws IOException {
    image.setRoi(Specimens.example(40, 2, 2));

    assertThat(
            marked(image, examples(Specimens.example(32, 24, 1), Specimens.example(40, 2, 2)))
                .mask())
        .isEmpty();
  }

  @Test
  void examplesMarkTheirOwnPlaneOnly() throws IOException {
    Roi example = Specimens.example(8, 8, 2);
    example.setPosition(2, 3, 2);

    SourceImage marks =
        marked(Specimens.hyperstack("stack"), examples(example)).examples().orElseThrow();

    assertThat(at(marks, 9, 9, 2, 1)).isEqualTo(2);
    assertThat(List.of(at(marks, 9, 9, 2, 0), at(marks, 9, 9, 1, 1), at(marks, 12, 9, 2, 1)))
        .containsOnly(0f);
  }

  @Test
  void unusableMarksAreExplained() throws IOException {
    Options ungrouped = examples(Specimens.example(1, 1, 0));
    assertThatThrownBy(() -> marked(image, ungrouped)).hasMessageContaining("set Group");
    Files.writeString(folder.resolve("RoiSet.zip"), "no zip");
    assertThatThrownBy(() -> marked(image, ungrouped))
        .isInstanceOf(FuzzySegException.class)
        .hasMessageContaining("RoiSet.zip");
    assertThatThrownBy(() -> marked(image, Options.NONE.with(ImageOptions.MASK, "nothing")))
        .hasMessageContaining("neither the title of an open image nor a file");
  }

  @Test
  void answersSurviveBeingRecorded() {
    List<PixelPair> pairs =
        List.of(
            new PixelPair(new PixelPair.Place(0, 7, 0, 2), new PixelPair.Place(31, 4, 5, 0), true),
            new PixelPair(new PixelPair.Place(1, 2, 3, 4), new PixelPair.Place(5, 6, 7, 8), false));

    assertThat(Answers.format(pairs)).startsWith("0/7/1/3:same:31/4/6/1,");
    assertThat(Answers.OPTION.parse(Answers.format(pairs))).isEqualTo(pairs);
  }

  @ParameterizedTest
  @CsvSource({
    "cells.tif,cells",
    "a.ome.tiff,a",
    "brain.nii.gz,brain",
    "dose 1.5,dose 1.5",
    "x.lif - Series 1/2,x.lif - Series 1_2",
    "'',image"
  })
  void titlesBecomeNames(String title, String name) {
    image.setTitle(title);

    assertThat(Windows.nameOf(image)).isEqualTo(name);
  }

  private static SourceImage marked(ImagePlus image, Options options) {
    return MarkedImage.of(image, options, MarkedImage.selection(image, options));
  }
}
