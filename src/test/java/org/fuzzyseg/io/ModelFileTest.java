package org.fuzzyseg.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.cli.CommandLineRun;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.testing.Disk;
import org.fuzzyseg.testing.Phantom;
import org.fuzzyseg.testing.StoredModels;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFileTest {
  private static final Phantom SHAPES = Phantom.shapes(24, 20).withGaussianNoise(10, 1);
  private static final Pattern VALUE =
      Pattern.compile("-?\\d[\\d.eE-]*|\"[^\"]*\"|\\[[^\\[\\]]*\\]|\\{[^{}]*\\}|true|false");
  private static final List<String> ODD =
      List.of(
          "0",
          "-1",
          "1",
          "3.5",
          "1e308",
          "1e-320",
          "1e999",
          "2147483647",
          "NaN",
          "null",
          "true",
          "[]",
          "[[]]",
          "[null]",
          "{}",
          "\"\"",
          "\"auto\"",
          "\"0\"",
          "\"-1\"",
          "\"1e30\"",
          "\"300\"");

  @TempDir Path folder;

  private static String formatOne() throws IOException {
    return Files.readString(StoredModels.folder(1).resolve("grey.json"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM"})
  void aModelOfFormatOneIsStillRead(String encoding) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("m.json"), formatOne().replace("\n", "\r\n"), Charset.forName(encoding));
    Phantom image = Phantom.shapes(48, 40).withGaussianNoise(20, 2);
    assertThat(
            image.accuracy(
                new Segmenter(Settings.defaults()).apply(ModelFile.read(file), image.image())))
        .isGreaterThan(99);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"formatVersion\": 1|\"formatVersion\": 2|m.json: The model has format 2",
        "fuzzyseg-model|other|m.json: This is not a fuzzyseg model",
        "\"prototypes\": {|\"prototypes\"|m.json: The model is damaged",
        "\"channels\": 1|\"channels\": 1|a.tif: The model is for 1 channel but the image has 2",
      })
  void anUnusableModelIsNamedWithTheCause(String from, String to, String message)
      throws IOException {
    Path model = Files.writeString(folder.resolve("m.json"), formatOne().replace(from, to));
    Path image =
        Disk.write(folder.resolve("a.tif"), SourceImage.of(ArrayImgs.floats(4, 4, 2), "XYC"));
    CommandLineRun run = CommandLineRun.of("segment", image, "--model", model, "--out", folder);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "method=pkmfcm shading=on",
        "method=pmfcm features=intensity,texture denoise=1",
        "method=k-means smoothness=1",
        "method=gmm-em transform=asinh",
        "method=pfcm"
      })
  void aMutatedModelGivesAClearErrorOrSoundMemberships(String options) {
    Settings settings = Settings.defaults().withClasses(3);
    for (String option : options.split(" ", -1)) {
      settings = settings.with(option.split("=", 2)[0], option.split("=", 2)[1]);
    }
    String json = new Segmenter(settings).fit(List.of(SHAPES.image())).toJson();
    fuzz(json, SHAPES.image(), 300);
  }

  static List<String> ids() {
    return Catalogue.ids();
  }

  @ParameterizedTest
  @MethodSource("ids")
  void soDoesTheMutatedModelOfEveryMethod(String id) throws IOException {
    fuzz(
        Files.readString(StoredModels.folder(1).resolve(id + ".json")),
        StoredModels.colours(2),
        40);
  }

  private static void fuzz(String json, SourceImage image, int rounds) {
    Random random = new Random(json.length());
    int refused = 0;
    for (int round = 0; round < rounds * Integer.getInteger("fuzz.effort", 1); round++) {
      String mutant = mutate(json, random);
      try {
        Segmentation result =
            new Segmenter(Settings.defaults()).apply(SegmentationModel.fromJson(mutant), image);
        double[] sizes = result.classTable().column("weighted_size");
        assertThat(DoubleStream.of(sizes).sum())
            .as(mutant)
            .isCloseTo((double) image.extent().pixels(), within(0.1));
      } catch (FuzzySegException clear) {
        refused++;
      } catch (RuntimeException | OutOfMemoryError unclear) {
        throw new AssertionError(mutant, unclear);
      }
    }
    assertThat(refused).isPositive();
  }

  private static String mutate(String json, Random random) {
    int at = random.nextInt(json.length());
    Matcher value = VALUE.matcher(json);
    return switch (random.nextInt(8)) {
      case 0 -> json.substring(0, at);
      case 1 -> json.substring(0, at) + (char) random.nextInt(128) + json.substring(at + 1);
      case 2 ->
          json.substring(0, json.lastIndexOf('\n', at) + 1)
              + json.substring(json.indexOf('\n', at));
      default -> {
        int start = Math.max(json.lastIndexOf(": ", at), json.lastIndexOf("  ", at));
        yield value.find(Math.max(0, start))
            ? json.substring(0, value.start())
                + ODD.get(random.nextInt(ODD.size()))
                + json.substring(value.end())
            : json;
      }
    };
  }
}
