package org.fuzzyseg;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.io.ModelFile;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.testing.StoredModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StoredModelsTest {
  static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(StoredModels.folder(1))) {
      return files.filter(file -> !file.endsWith("grey.json")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void aModelOfFormatOneOpensWholeAndLabelsAsItDid(Path file) throws IOException {
    SegmentationModel model = ModelFile.read(file);
    JsonObject stored = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    JsonObject read = JsonParser.parseString(model.toJson()).getAsJsonObject();
    for (String entry : List.of("scaling", "preparation", "prototypes", "classOrder")) {
      assertThat(read.get(entry)).as(entry).isEqualTo(stored.get(entry));
    }
    assertThat(read.getAsJsonObject("settings").asMap())
        .containsAllEntriesOf(stored.getAsJsonObject("settings").asMap());

    byte[] labels =
        new Segmenter(Settings.defaults()).apply(model, StoredModels.colours(2)).labelPlane(0, 0);
    // Local features mix the bands at their borders.
    assertThat(IntStream.range(0, labels.length).filter(i -> i % 12 > 1 && i % 12 < 10))
        .allMatch(i -> labels[i] == StoredModels.TRUTH.truth()[i]);
  }

  @Test
  void everyMethodHasOne() throws IOException {
    assertThat(files())
        .containsAll(
            Catalogue.ids().stream()
                .map(id -> StoredModels.folder(1).resolve(id + ".json"))
                .toList());
  }
}
