package org.fuzzyseg.testing;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;

/**
 * The three-level phantom under the noise of Lei et al. (2018), clipped to 8 bits.
 *
 * @param percent of the squared range as the variance, or of the pixels as salt and pepper
 */
public record NoisyShapes(boolean gaussian, int percent) {
  public static final List<NoisyShapes> ALL =
      Stream.concat(
              IntStream.of(3, 5, 10, 15).mapToObj(percent -> new NoisyShapes(true, percent)),
              IntStream.of(10, 20, 30).mapToObj(percent -> new NoisyShapes(false, percent)))
          .toList();

  public Phantom draw(long seed) {
    Phantom clean = Phantom.shapes(256, 256);
    return (gaussian
            ? clean.withGaussianNoise(255 * Math.sqrt(percent / 100.0), seed)
            : clean.withSaltAndPepper(percent / 100.0, 0, 255, seed))
        .map(value -> Math.max(0, Math.min(255, Math.round(value))));
  }

  /** The mean percentage of right pixels, with only the class count given. */
  public double accuracy(int draws) {
    Segmenter segmenter = new Segmenter(Settings.defaults().withClasses(3));
    return IntStream.range(0, draws)
        .mapToObj(this::draw)
        .mapToDouble(phantom -> phantom.accuracy(segmenter.segment(phantom.image())))
        .average()
        .orElseThrow();
  }

  @Override
  public String toString() {
    return (gaussian ? "Gaussian " : "Salt and pepper ") + percent + "%";
  }
}
