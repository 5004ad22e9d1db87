package org.fuzzyseg.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair;
import org.fuzzyseg.image.SourceImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImageFilesTest {
  @TempDir Path folder;

  @Test
  void listsImagesInNaturalOrderAndSkipsClutter() throws IOException {
    List<String> images = List.of("a 2.TIF", "A 10.tiff", "b.nd2", "b01.png", "b1.png", "c.NII.GZ");
    List<String> clutter =
        List.of(".DS_Store", "._a 2.TIF", "Thumbs.db", "a.csv", "a.gz", "README");
    for (String name : Stream.concat(clutter.stream(), images.stream()).toList()) {
      Files.createFile(folder.resolve(name));
    }
    Files.createDirectory(folder.resolve("folder.tif"));
    assertThat(ImageFiles.list(folder))
        .map(path -> path.getFileName().toString())
        .isEqualTo(images);
  }

  @Test
  void theNaturalOrderIsATotalOrder() {
    Random random = new Random(1);
    List<String> names = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      StringBuilder name = new StringBuilder();
      random.ints(random.nextInt(5), 0, 8).forEach(k -> name.append("0019aA._".charAt(k)));
      names.add(name.toString());
    }
    names.sort(ImageFiles.NATURAL_ORDER);
    for (int i = 0; i < names.size(); i++) {
      for (String later : names.subList(i, names.size())) {
        assertThat(Integer.signum(ImageFiles.NATURAL_ORDER.compare(names.get(i), later)))
            .isEqualTo(names.get(i).equals(later) ? 0 : -1);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "cells.OME.TIF, cells",
    "brain.nii.gz, brain",
    "0.5 mM.v2.png, 0.5 mM.v2",
    "embryo.ome.zarr, embryo",
    "1.2.840.113, 1.2.840.113"
  })
  void theStemLosesOnlyTheEnding(String name, String stem) {
    assertThat(ImageFiles.stem(folder.resolve(name))).isEqualTo(stem);
  }

  @Test
  void theContentDecidesTheFormat() throws IOException {
    assertThat(Pixels.of(Files.writeString(folder.resolve("a.tif"), "P2 2 1 9 3 4")))
        .containsExactly(3, 4);
  }

  @Test
  void whatIsNoImageIsExplained() throws IOException {
    assertThatThrownBy(() -> ImageFiles.open(folder)).hasMessageContaining("holds no images");
    assertThatThrownBy(() -> ImageFiles.open(folder.resolve("a.tif")))
        .hasMessageContaining("no such file");
    Path empty = Files.createFile(folder.resolve("empty.png"));
    assertThatThrownBy(() -> ImageFiles.open(empty)).hasMessageContaining("is empty");
    Path text = Files.writeString(folder.resolve("page.jpg"), "<html>Not found</html>");
    assertThatThrownBy(() -> ImageFiles.open(text))
        .hasMessageStartingWith(text + ": This is not an image");
  }

  @Test
  void slicesThatDifferAreNamed() throws IOException {
    Files.writeString(folder.resolve("1.pgm"), "P2 2 1 9 3 4");
    Files.writeString(folder.resolve("2.pgm"), "P2 1 1 9 3");
    assertThatThrownBy(() -> ImageFiles.open(folder))
        .hasMessageContaining("1.pgm is 2x1 (uint8) but 2.pgm is 1x1 (uint8)");
  }

  @Test
  void aSliceIsReadOnlyWhenItIsTouched() throws IOException {
    Files.writeString(folder.resolve("1.pgm"), "P2 2 1 9 3 4");
    Path bad = Files.writeString(folder.resolve("2.pgm"), "P2 2 1 9 3 x");
    SourceImage volume = ImageFiles.open(folder).image();
    assertThat(Pixels.of(volume.crop(new PixelPair.Place(0, 0, 0, 0), new Extent(2, 1, 1, 1))))
        .containsExactly(3, 4);
    assertThatThrownBy(() -> Pixels.of(volume))
        .hasMessageStartingWith(bad + ": The file is damaged");
  }
}
