package org.fuzzyseg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.view.Views;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.run.UsageException;
import org.fuzzyseg.testing.Phantom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The promises of the public API. */
class SegmenterTest {
  private static final Settings PMFCM = Settings.defaults().withMethod("pmfcm").withClasses(3);
  private static final Phantom NOISY = Phantom.shapes(80, 70).withGaussianNoise(25, 1);

  @ParameterizedTest
  @ValueSource(strings = {"auto", "fcm", "pkmfcm"})
  void anyThreadCountGivesTheSameBits(String method) {
    for (Phantom clean : List.of(Phantom.shapes(900, 700), Phantom.shapes(40, 70, 70))) {
      SourceImage image = clean.withGaussianNoise(30, 2).image();
      Segmentation one = new Segmenter(PMFCM.withMethod(method).with("threads", 1)).segment(image);
      Segmentation many = new Segmenter(PMFCM.withMethod(method).with("threads", 5)).segment(image);
      assertThat(many.model().toJson()).isEqualTo(one.model().toJson());
      assertSamePixels(one, many);
    }
  }

  @Test
  void pixelTypeMakesNoDifference() {
    Phantom whole = NOISY.map(value -> Math.max(0, Math.min(255, Math.round(value))));
    byte[] bytes = new byte[whole.pixels().length];
    short[] shorts = new short[bytes.length];
    double[] doubles = new double[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) whole.pixels()[i];
      shorts[i] = (short) whole.pixels()[i];
      doubles[i] = whole.pixels()[i];
    }
    Segmentation expected = segment(whole.image());
    assertSamePixels(segment(SourceImage.of(ArrayImgs.unsignedBytes(bytes, 80, 70))), expected);
    assertSamePixels(segment(SourceImage.of(ArrayImgs.unsignedShorts(shorts, 80, 70))), expected);
    assertSamePixels(
        segment(SourceImage.of(Views.translate(ArrayImgs.doubles(doubles, 80, 70), -7, 100))),
        expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "mean", "median"})
  void maskedAndNonFinitePixelsInfluenceNothing(String filter) {
    float[] mask = new float[NOISY.pixels().length];
    float[] wild = NOISY.pixels().clone();
    float[] holed = NOISY.pixels().clone();
    Random random = new Random(3);
    for (int i = 0; i < mask.length; i++) {
      mask[i] = i % 80 < 5 || random.nextInt(10) == 0 ? 0 : 1;
      if (mask[i] == 0) {
        wild[i] = 1e9f * random.nextFloat();
        holed[i] = random.nextBoolean() ? Float.NaN : Float.NEGATIVE_INFINITY;
      }
    }
    Segmenter segmenter = new Segmenter(PMFCM.with("filter", filter));
    Segmentation masked = segmenter.segment(plane(wild).withMask(plane(mask)));

    assertSamePixels(masked, segmenter.segment(plane(holed)));
    assertSamePixels(masked, segmenter.segment(NOISY.image().withMask(plane(mask))));
    byte[] labels = masked.labelPlane(0, 0);
    assertThat(IntStream.range(0, mask.length)).allMatch(i -> (labels[i] == 0) == (mask[i] == 0));
  }

  @Test
  void framesShareOneModelButAreNoNeighbours() {
    Phantom stack = Phantom.shapes(50, 40, 6).withGaussianNoise(30, 4);
    SourceImage series = SourceImage.of(ArrayImgs.floats(stack.pixels(), stack.sizes()), "XYT");
    Segmenter segmenter = new Segmenter(PMFCM.with("tolerance", 0));
    Segmentation all = segmenter.segment(series);
    for (int frame = 0; frame < 6; frame++) {
      Segmentation alone =
          segmenter.apply(
              all.model(),
              series.crop(new PixelPair.Place(0, 0, 0, frame), new Extent(50, 40, 1, 1)));
      assertThat(all.membershipPlane(1, 0, frame)).isEqualTo(alone.membershipPlane(1, 0, 0));
    }
  }

  @Test
  void colourClassesRunByLuminance() {
    int[] darkToBright = {0x0000ff, 0xff0000, 0x00ff00};
    int[] pixels =
        IntStream.range(0, NOISY.truth().length)
            .map(i -> darkToBright[NOISY.truth()[i] - 1])
            .toArray();
    assertThat(NOISY.accuracy(segment(SourceImage.ofRgb(ArrayImgs.argbs(pixels, 80, 70), "XY"))))
        .isGreaterThan(99.5);
  }

  @Test
  void savedModelRepeatsItsRunAndKeepsNumbersOfAbsentClasses() {
    Segmenter segmenter = new Segmenter(PMFCM.withMethod("pkmfcm"));
    Segmentation first = segmenter.segment(NOISY.image());
    SegmentationModel model = SegmentationModel.fromJson(first.model().toJson());
    assertSamePixels(segmenter.apply(model, NOISY.image()), first);

    Phantom noMiddle =
        Phantom.draw((x, y, z) -> x < 20 ? 0 : 2, new float[] {0, 85, 170}, 40, 40)
            .withGaussianNoise(20, 5);
    assertThat(noMiddle.accuracy(segmenter.apply(model, noMiddle.image()))).isGreaterThan(99.5);
  }

  @Test
  void cancellingStopsTheRunAndItsThreads() {
    Set<Thread> seen = ConcurrentHashMap.newKeySet();
    AtomicInteger smoothingSteps = new AtomicInteger();
    Progress impatient =
        new Progress() {
          @Override
          public void report(String stage, double fraction) {
            smoothingSteps.addAndGet(stage.equals("Smoothing") ? 1 : 0);
          }

          @Override
          public boolean isCancelled() {
            seen.add(Thread.currentThread());
            return smoothingSteps.get() >= 3;
          }
        };
    Segmenter segmenter =
        new Segmenter(PMFCM.with("threads", 3).with("tolerance", 0)).withProgress(impatient);
    SourceImage image = Phantom.shapes(600, 600).withGaussianNoise(30, 6).image();

    assertThatThrownBy(() -> segmenter.segment(image)).isInstanceOf(CancellationException.class);

    assertThat(smoothingSteps).hasValue(3);
    assertThat(seen.stream().filter(Thread::isAlive)).containsExactly(Thread.currentThread());
  }

  @Test
  void mistakesNameTheirCause() {
    assertThatThrownBy(() -> new Segmenter(PMFCM.with("fuziness", 2)))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("fuzziness");
    assertThatThrownBy(() -> new Segmenter(PMFCM.with("fuzziness", 1)))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("above 1");
    assertThatThrownBy(() -> new Segmenter(PMFCM.with("kernel", "rbf")))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("pkmfcm");
    assertThatThrownBy(() -> NOISY.image().withMask(Phantom.halves().image()))
        .hasMessageContainingAll("64x64", "80x70");
    assertThatThrownBy(() -> segment(Phantom.halves().image()))
        .isInstanceOf(FuzzySegException.class)
        .hasMessageContaining("2 distinct values");
  }

  private static SourceImage plane(float[] pixels) {
    return SourceImage.of(ArrayImgs.floats(pixels, NOISY.sizes()));
  }

  private static Segmentation segment(SourceImage image) {
    return new Segmenter(PMFCM).segment(image);
  }

  private static void assertSamePixels(Segmentation one, Segmentation other) {
    assertThat(Arrays.mismatch(Phantom.labels(one), Phantom.labels(other))).isEqualTo(-1);
    for (int slice = 0; slice < one.extent().depth(); slice++) {
      for (int k = 0; k < one.classes(); k++) {
        assertThat(
                Arrays.mismatch(
                    one.membershipPlane(k, slice, 0), other.membershipPlane(k, slice, 0)))
            .isEqualTo(-1);
      }
    }
  }
}
