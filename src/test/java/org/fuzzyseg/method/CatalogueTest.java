package org.fuzzyseg.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.batch.BatchOptions;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.io.csv.Cells;
import org.fuzzyseg.io.csv.FormatOptions;
import org.fuzzyseg.io.csv.Table;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.table.Clustering;
import org.fuzzyseg.table.TableClusterer;
import org.fuzzyseg.table.TableOptions;
import org.fuzzyseg.testing.MethodContract;
import org.fuzzyseg.testing.Phantom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every method owes a user, checked through the public entry points. */
class CatalogueTest {
  private static final int SIDE = 64;
  static final double LEAST_ACCURACY = 97;
  static final Phantom TRUTH = Phantom.shapes(SIDE, SIDE);
  static final SourceImage EASY = twoChannels(4, 1);
  static final SourceImage ANOTHER = twoChannels(4, 3);
  private static final SourceImage NOISY = twoChannels(35, 5);

  static List<String> ids() {
    return Catalogue.ids();
  }

  private static SourceImage twoChannels(double noise, int seed) {
    float[] pixels = Arrays.copyOf(TRUTH.withGaussianNoise(noise, seed).pixels(), 2 * SIDE * SIDE);
    float[] second =
        TRUTH.map(level -> (level + 170) % 255).withGaussianNoise(noise, seed + 1).pixels();
    System.arraycopy(second, 0, pixels, second.length, second.length);
    return SourceImage.of(ArrayImgs.floats(pixels, SIDE, SIDE, 2), "XYC");
  }

  static Settings settings(String id) {
    return Settings.defaults().withMethod(id).withClasses(3).with("threads", 1);
  }

  private static void assertSameBits(Segmentation actual, Segmentation expected) {
    assertThat(actual.labelPlane(0, 0)).isEqualTo(expected.labelPlane(0, 0));
    for (int k = 0; k < expected.classes(); k++) {
      assertThat(actual.membershipPlane(k, 0, 0)).isEqualTo(expected.membershipPlane(k, 0, 0));
    }
  }

  @ParameterizedTest
  @MethodSource("ids")
  void fitsSavesLoadsAndAppliesAlikeOnAnyThreads(String id) {
    Segmenter segmenter = new Segmenter(settings(id));
    Segmentation fitted = segmenter.segment(EASY);
    assertThat(TRUTH.accuracy(fitted)).isGreaterThan(LEAST_ACCURACY);

    String json = fitted.model().toJson();
    SegmentationModel loaded = SegmentationModel.fromJson(json);
    assertThat(loaded.toJson()).isEqualTo(json);
    assertSameBits(segmenter.apply(loaded, EASY), fitted);
    assertThat(TRUTH.accuracy(segmenter.apply(loaded, ANOTHER))).isGreaterThan(LEAST_ACCURACY);

    Segmentation parallel = new Segmenter(settings(id).with("threads", 3)).segment(EASY);
    assertSameBits(parallel, fitted);
    assertThat(parallel.model().toJson()).isEqualTo(json);
  }

  @ParameterizedTest
  @MethodSource("ids")
  void smoothnessRemovesSpeckleAndIsSaved(String id) {
    Segmentation rough = new Segmenter(settings(id).with("smoothness", 0)).segment(NOISY);
    Segmenter segmenter = new Segmenter(settings(id).with("smoothness", 1));
    Segmentation smooth = segmenter.segment(NOISY);
    // Intervals take in their neighbours, so that they may have no speckle to begin with.
    assertThat(labelChanges(smooth.labelPlane(0, 0)))
        .isLessThan(
            Math.max(labelChanges(rough.labelPlane(0, 0)), labelChanges(TRUTH.truth()) + 1));
    assertThat(TRUTH.accuracy(smooth)).isGreaterThan(TRUTH.accuracy(rough) - 1);
    assertSameBits(
        segmenter.apply(SegmentationModel.fromJson(smooth.model().toJson()), NOISY), smooth);
  }

  private static long labelChanges(byte[] labels) {
    return IntStream.range(1, labels.length).filter(i -> labels[i] != labels[i - 1]).count();
  }

  @ParameterizedTest
  @MethodSource("ids")
  void fitsSuperpixelsAndStopsWhenCancelledHalfWay(String id) {
    Segmenter segmenter = new Segmenter(settings(id).with("superpixels", 150));
    Canceller never = new Canceller(Long.MAX_VALUE);
    assertThat(TRUTH.accuracy(segmenter.withProgress(never).segment(EASY)))
        .isGreaterThan(LEAST_ACCURACY);

    Canceller halfWay = new Canceller(never.polls.get() / 2);
    assertThatThrownBy(() -> segmenter.withProgress(halfWay).segment(EASY))
        .isInstanceOf(CancellationException.class);
    assertThat(halfWay.polls.get()).isEqualTo(halfWay.patience + 1);
  }

  private record Canceller(long patience, AtomicLong polls) implements Progress {
    Canceller(long patience) {
      this(patience, new AtomicLong());
    }

    @Override
    public void report(String stage, double fraction) {}

    @Override
    public boolean isCancelled() {
      return polls.incrementAndGet() > patience;
    }
  }

  @ParameterizedTest
  @MethodSource("ids")
  void clustersATable(String id) {
    Samples samples = MethodContract.mixture(0.1);
    Map<String, IntFunction<String>> columns = new LinkedHashMap<>();

    columns.put("a", row -> Double.toString(samples.point(row)[0]));
    columns.put("b", row -> Double.toString(samples.point(row)[1]));
    columns.put("kind", row -> "kind " + row % 3);
    Options options =
        Options.of(Map.of("method", id, "classes", "3", "truth", "kind", "maps", "true"));
    Clustering result =
        new TableClusterer(options).cluster(Table.of(columns, samples.size()), Progress.NONE);
    assertThat(Double.parseDouble(result.scores().get(0).replace("accuracy ", "")))
        .isGreaterThan(0.95);
    assertThat(result.added().rows())
        .allSatisfy(row -> assertThat(row.cells()).allMatch(Cells::isPlainNumber));
  }

  @Test
  void idsAreDistinctAndNoOptionClashesWithACommandsOwn() {
    assertThat(ids()).doesNotHaveDuplicates().allMatch(id -> id.matches("[a-z]+(-[a-z]+)*"));
    List<String> reserved =
        Stream.of(TableOptions.ALL, FormatOptions.ALL, BatchOptions.ALL)
            .flatMap(List::stream)
            .map(Option::key)
            .toList();
    for (Method method : Catalogue.methods()) {
      assertThat(method.options().stream().map(Option::key).filter(reserved::contains))
          .as(method.info().id())
          .isEmpty();
    }
  }
}
