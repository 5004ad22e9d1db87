package org.fuzzyseg.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.UsageException;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.Span;

/** Leaves out the pixels that hold no measurement, as a mask would. */
public enum NoDataStep implements StepKind {
  KIND;

  public static final Option<List<NoData>> OPTION =
      new Option<>(
          "no-data",
          "No-data values",
          NoData.LISTS,
          "none",
          "Values that get label 0 and influence nothing; auto finds padding, data bars and sentinels.");

  /** A flat patch is a square that reaches so far from its middle. */
  private static final int PATCH = 2;

  /** Further than that, to take in the thin tips of the wedges round a rotated image. */
  private static final int SPREAD = 24;

  @Override
  public List<Option<?>> options() {
    return List.of(OPTION);
  }

  @Override
  public void check(Options options) {
    List<NoData> entries = options.get(OPTION);
    if (entries.size() > 1 && entries.stream().anyMatch(NoDataStep::isWord)) {
      throw new UsageException(
          "Option no-data is either auto, none or a list of values. Leave the word out of the list.");
    }
  }

  @Override
  public Optional<Step> step(Setup setup, int features) {
    List<NoData> entries = setup.get(OPTION);
    return isWord(entries.get(0)) ? Optional.empty() : Optional.of(of(entries));
  }

  /** The step that leaves out these pixels. */
  public static Step of(List<NoData> entries) {
    return new Fitted(entries);
  }

  private static boolean isWord(NoData entry) {
    return entry.kind() == NoData.Kind.AUTO || entry.kind() == NoData.Kind.NONE;
  }

  private record Fitted(List<NoData> entries) implements Step {
    @Override
    public FeatureStack apply(FeatureStack stack, SourceImage.Origin origin, Job job) {
      byte[][] valid = new byte[stack.extent().planes()][];
      job.forEach(valid.length, plane -> valid[plane] = flags(stack, plane, origin));
      FeatureStack left = new FeatureStack(stack.extent(), stack.spacing(), stack.values(), valid);
      List<Span> spans = Span.covering(stack.extent());
      job.forEach(
          spans.size(), i -> left.clearInvalid(left.values()[spans.get(i).plane()], spans.get(i)));
      return left;
    }

    @Override
    public int[] reach(Spacing spacing) {
      boolean flat = entries.stream().anyMatch(entry -> entry.kind() == NoData.Kind.FLAT);
      return flat ? new int[] {PATCH + SPREAD, PATCH + SPREAD, 0} : new int[3];
    }

    @Override
    public Optional<String> caution() {
      return Optional.of(
          "The model gives label 0 to no-data "
              + String.join(",", entries.stream().map(NoData::text).toList())
              + ".");
    }

    private byte[] flags(FeatureStack stack, int plane, SourceImage.Origin origin) {
      byte[] flags = new byte[stack.extent().area()];
      Arrays.fill(flags, (byte) 1);
      boolean isWhole = true;
      for (NoData entry : entries) {
        boolean[] out = find(entry, stack, plane, origin);
        for (int i = 0; i < flags.length; i++) {
          if (out[i] || !stack.isValid(plane, i)) {
            flags[i] = 0;
            isWhole = false;
          }
        }
      }
      return isWhole ? null : flags;
    }
  }

  private static boolean[] find(
      NoData entry, FeatureStack stack, int plane, SourceImage.Origin origin) {
    Extent extent = stack.extent();
    if (entry.kind() == NoData.Kind.VALUE || entry.kind() == NoData.Kind.FLAT) {
      boolean[] same = matches(stack, plane, entry.number());
      return entry.kind() == NoData.Kind.FLAT ? inPatches(same, extent.width()) : same;
    }
    boolean[] out = new boolean[extent.area()];
    for (int y = 0; y < extent.height(); y++) {
      int row = origin.corner().y() + y;
      int inwards = entry.kind() == NoData.Kind.TOP ? row : origin.whole().height() - 1 - row;
      Arrays.fill(out, y * extent.width(), (y + 1) * extent.width(), inwards < entry.number());
    }
    return out;
  }

  /** A value from 0 to 255, which a real colour may well have in one channel, must be in all. */
  private static boolean[] matches(FeatureStack stack, int plane, float value) {
    int needed = value >= 0 && value <= 255 ? stack.features() : 1;
    boolean[] same = new boolean[stack.extent().area()];
    for (int i = 0; i < same.length; i++) {
      int count = 0;
      for (float[] channel : stack.values()[plane]) {
        count += channel[i] == value ? 1 : 0;
      }
      same[i] = count >= needed && stack.isValid(plane, i);
    }
    return same;
  }

  /** The marked pixels that a few steps over marked pixels lead to from a patch of them. */
  private static boolean[] inPatches(boolean[] marked, int width) {
    boolean[] found = eroded(eroded(marked, 1, width), width, marked.length / width);
    int[] queue = new int[marked.length];
    int end = 0;
    for (int i = 0; i < found.length; i++) {
      if (found[i]) {
        queue[end++] = i;
      }
    }
    for (int round = 0, next = 0; round < SPREAD; round++) {
      for (int last = end; next < last; next++) {
        int pixel = queue[next];
        int left = pixel % width > 0 ? pixel - 1 : pixel;
        int right = pixel % width < width - 1 ? pixel + 1 : pixel;
        for (int other : new int[] {left, right, pixel - width, pixel + width}) {
          if (other >= 0 && other < found.length && marked[other] && !found[other]) {
            found[other] = true;
            queue[end++] = other;
          }
        }
      }
    }
    return found;
  }

  /** Along one axis, which has this step between neighbours and this length. */
  private static boolean[] eroded(boolean[] marked, int step, int length) {
    boolean[] kept = marked.clone();
    for (int i = 0; i < kept.length; i++) {
      for (int offset = -PATCH; kept[i] && offset <= PATCH; offset++) {
        int position = i / step % length + offset;
        kept[i] = position < 0 || position >= length || marked[i + offset * step];
      }
    }
    return kept;
  }
}
