package org.fuzzyseg.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.fuzzyseg.io.AtomicFile;
import org.fuzzyseg.io.csv.Cells;
import org.fuzzyseg.io.csv.Table;
import org.fuzzyseg.io.csv.TableReader;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged tables and models give a result or a sentence for the user, and never a crash. */
class TableFuzzTest {
  private static final String CLEAN =
      " ,Label,Area,Mean,Min,Max,kind\n1,\"a,b\",10.5,1.25,0,3,x\n2,c,52.5,7.5,2,9,y\n3,d,12,1.5,1,2,x\n4,e,49.25,8,4,11,y\n5,f,11,1,0,2,x\n";
  private static final List<String> PIECES =
      List.of(
          ",", ";", "\t", "\"", "\n", "\r\n", " ", ".", "-", "e9", "1e38", "NaN", "0", "\0",
          "\ufeff", "µ", "Total", "sep=;\n", "[", "}", "null", "");
  private static final List<String> METHODS = List.of("auto", "fcm", "k-modes", "interval-fcm");

  @TempDir Path folder;

  private static String mutated(String text, SplittableRandom random) {
    StringBuilder changed = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int start = random.nextInt(changed.length() + 1);
      int removed = random.nextInt(10) == 0 ? random.nextInt(120) : random.nextInt(3);
      changed.replace(start, start + removed, PIECES.get(random.nextInt(PIECES.size())));
    }
    return changed.toString();
  }

  private Optional<Clustering> attempt(String text, Options options) throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), text);
    try {
      Table table = TableReader.read(file, options);
      Clustering result =
          new TableClusterer(options.with("threads", "1")).cluster(table, Progress.NONE);
      assertThat(result.rows().rows()).hasSameSizeAs(table.rows());
      assertThat(result.added().rows())
          .allSatisfy(row -> assertThat(row.cells()).allMatch(Cells::isPlainNumber));
      for (AtomicFile.Content content : result.files()) {
        content.writeTo(OutputStream.nullOutputStream());
      }
      return Optional.of(result);
    } catch (FuzzySegException refused) {
      assertThat(refused.getMessage()).matches("(?s).*[.?]");
      return Optional.empty();
    } catch (RuntimeException | AssertionError crash) {
      throw new AssertionError(options + " on\n" + text, crash);
    }
  }

  @Test
  void mutatedTables() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    int clustered = 0;
    for (int trial = 0; trial < 800; trial++) {
      Options options =
          Options.of(
              Map.of(
                  "method",
                  METHODS.get(trial % METHODS.size()),
                  "classes",
                  trial % 3 == 0 ? "auto" : "2"));
      clustered += attempt(mutated(CLEAN, random), options).isPresent() ? 1 : 0;
    }
    assertThat(clustered).isBetween(80, 720);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fcm", "k-modes"})
  void mutatedColumnsOfAModel(String method) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    attempt(CLEAN, Options.of(Map.of("method", method, "classes", "2", "columns", "Area,kind")))
        .orElseThrow()
        .files()
        .get(2)
        .writeTo(bytes);
    String json = bytes.toString(StandardCharsets.UTF_8);
    int columns = json.lastIndexOf("\"columns\"");
    SplittableRandom random = new SplittableRandom(2);
    int applied = 0;
    for (int trial = 0; trial < 200; trial++) {
      Path model =
          Files.writeString(
              folder.resolve("m.json"),
              json.substring(0, columns) + mutated(json.substring(columns), random));
      applied += attempt(CLEAN, Options.NONE.with("model", model.toString())).isPresent() ? 1 : 0;
    }
    assertThat(applied).isBetween(1, 150);
  }
}
