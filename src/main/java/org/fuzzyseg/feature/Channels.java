package org.fuzzyseg.feature;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import net.imglib2.type.numeric.IntegerType;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.PixelReader;
import org.fuzzyseg.spatial.Span;

/** Reads an image's channels as the first features. */
public final class Channels {
  private Channels() {}

  /** Reads the channels, counted from 0. A pixel is valid if unmasked and finite in all of them. */
  public static FeatureStack read(SourceImage image, List<Integer> channels, Job job) {
    Extent extent = image.extent();
    FeatureStack empty =
        new FeatureStack(extent, image.spacing(), new float[0][][], new byte[extent.planes()][]);
    FeatureStack stack = empty.withValues(empty.allocate(channels.size(), job));
    List<Span> spans = Span.covering(extent);
    boolean isWhole = image.pixels().getType() instanceof IntegerType;
    record Readers(PixelReader image, Optional<PixelReader> mask, float[] buffer) {}
    job.forEach(
        spans.size(),
        () ->
            new Readers(
                new PixelReader(image),
                image.mask().map(PixelReader::new),
                new float[spans.get(0).length()]),
        (readers, index) -> {
          Span span = spans.get(index);
          for (int f = 0; f < channels.size(); f++) {
            readers.image.read(channels.get(f), span, readers.buffer);
            System.arraycopy(
                readers.buffer, 0, stack.values()[span.plane()][f], span.start(), span.length());
            if (!isWhole && !areFinite(readers.buffer, span.length())) {
              exclude(stack, span, readers.buffer, false);
            }
          }
          readers.mask.ifPresent(
              mask -> {
                mask.read(0, span, readers.buffer);
                exclude(stack, span, readers.buffer, true);
              });
        });
    job.forEach(
        spans.size(), i -> stack.clearInvalid(stack.values()[spans.get(i).plane()], spans.get(i)));
    return stack;
  }

  /** Whether a channel, counted from 0, has a finite pixel that is not masked. */
  public static boolean holdsValues(SourceImage image, int channel, Job job) {
    List<Span> spans = Span.covering(image.extent());
    PixelReader pixels = new PixelReader(image);
    Optional<PixelReader> mask = image.mask().map(PixelReader::new);
    float[] values = new float[spans.get(0).length()];
    float[] inside = new float[values.length];
    Arrays.fill(inside, 1);
    for (Span span : spans) {
      job.checkCancelled();
      pixels.read(channel, span, values);
      mask.ifPresent(reader -> reader.read(0, span, inside));
      for (int i = 0; i < span.length(); i++) {
        if (Float.isFinite(values[i]) && Math.abs(inside[i]) > 0) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean areFinite(float[] values, int length) {
    for (int i = 0; i < length; i++) {
      if (!Float.isFinite(values[i])) {
        return false;
      }
    }
    return true;
  }

  private static void exclude(FeatureStack stack, Span span, float[] values, boolean isMask) {
    byte[] flags = null;
    for (int i = 0; i < span.length(); i++) {
      if (isMask ? !(Math.abs(values[i]) > 0) : !Float.isFinite(values[i])) {
        flags = flags == null ? flagsOf(stack, span.plane()) : flags;
        flags[span.start() + i] = 0;
      }
    }
  }

  /** Makes a plane's flags when its first pixel is excluded. */
  private static byte[] flagsOf(FeatureStack stack, int plane) {
    byte[][] valid = stack.valid();
    synchronized (valid) {
      if (valid[plane] == null) {
        valid[plane] = new byte[stack.extent().area()];
        Arrays.fill(valid[plane], (byte) 1);
      }
      return valid[plane];
    }
  }
}
