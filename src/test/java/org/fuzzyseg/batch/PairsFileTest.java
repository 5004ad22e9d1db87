package org.fuzzyseg.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fuzzyseg.image.PixelPair;
import org.fuzzyseg.image.PixelPair.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PairsFileTest {
  @TempDir Path folder;

  private List<PixelPair> read(String text) throws IOException {
    return PairsFile.read(Files.writeString(folder.resolve("pairs.csv"), text));
  }

  @Test
  void columnsAreFoundByNameAndRemarksArePassedOver() throws IOException {
    assertThat(read("Link,note,x1,y1,x2,y2,z2\nmust,sure,1,2,3,4,5\ncannot,,6,7,8,9,0\n"))
        .containsExactly(
            new PixelPair(new Place(1, 2, 0, 0), new Place(3, 4, 5, 0), true),
            new PixelPair(new Place(6, 7, 0, 0), new Place(8, 9, 0, 0), false));
  }

  @Test
  void numbersUnderAnUnknownNameAreRefused() {
    assertThatThrownBy(() -> read("x1,y1,x2,y2,slice,link\n1,2,3,4,5,must\n"))
        .hasMessageContaining("z1, z2, t1, t2 for stacks");
  }
}
