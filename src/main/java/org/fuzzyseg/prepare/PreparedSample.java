package org.fuzzyseg.prepare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.feature.Channels;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * The sample on its way through the steps. It can stop before any of them, so that a planner may
 * look at the pixels there and settle that step's options. It changes in place, since there is no
 * room for a second copy of a large sample; use it from one thread.
 */
public final class PreparedSample {
  private static final int MANY_PATCHES = 32;

  private final List<SourceImage> images;
  private final List<FeatureStack> stacks;
  private Parameters measured = Parameters.NONE;
  private Survey survey;
  private int done;

  private PreparedSample(List<SourceImage> images, List<FeatureStack> stacks, Survey survey) {
    this.images = images;
    this.stacks = new ArrayList<>(stacks);
    this.survey = survey;
  }

  /** Reads the chosen channels of whole images, or of patches. */
  public static PreparedSample read(List<SourceImage> images, Setup setup, Job job) {
    job.report("Reading", 0);
    List<FeatureStack> stacks =
        forEach(images.size(), i -> Channels.read(images.get(i), setup.channels(), job), job);
    if (stacks.stream().allMatch(stack -> stack.countValid() == 0)) {
      throw nothingToSegment();
    }
    return new PreparedSample(images, stacks, Survey.of(stacks, setup.get(FitOptions.SEED)));
  }

  /** The error for a sample without a pixel. */
  public static FuzzySegException nothingToSegment() {
    return new FuzzySegException(
        "There is nothing to segment: every pixel is masked, NaN or infinite. Check the mask or selection.");
  }

  /** Measures and applies the steps that come before one, as far as that has not been done. */
  public void advanceTo(StepKind next, Setup setup, Job job) {
    advance(Steps.ORDER.indexOf(next), setup, job);
  }

  /** Whether the sample has been taken beyond a step. */
  public boolean hasPassed(StepKind kind) {
    return done > Steps.ORDER.indexOf(kind);
  }

  /** Measures and applies all remaining steps. */
  public Preparation finish(Setup setup, Job job) {
    advance(Steps.ORDER.size(), setup, job);
    return new Preparation(setup.withMeasured(measured));
  }

  public List<SourceImage> images() {
    return images;
  }

  /** What the steps so far have measured. */
  public Parameters measured() {
    return measured;
  }

  /** Where each image lies in its whole one. */
  public List<SourceImage.Origin> origins() {
    return images.stream().map(SourceImage::origin).toList();
  }

  /** The images as far as they have been prepared. */
  public List<FeatureStack> stacks() {
    return List.copyOf(stacks);
  }

  /** A few thousand of their pixels, which are the same ones at every stage. */
  public Survey survey() {
    return survey;
  }

  /** A sample of the same images whose pixels are these few, to measure a step that is on trial. */
  public PreparedSample standIn(FeatureStack pixels) {
    return new PreparedSample(images, List.of(pixels), Survey.of(List.of(pixels), 0));
  }

  /** Lets go of the prepared pixels, to make room for labelling. */
  public void release() {
    stacks.clear();
    survey = null;
  }

  private void advance(int end, Setup setup, Job job) {
    for (; done < end; done++) {
      StepKind kind = Steps.ORDER.get(done);
      measured = measured.with(kind.measure(this, setup.withMeasured(measured), job));
      kind.step(setup.withMeasured(measured), survey.features())
          .ifPresent(step -> apply(step, job));
    }
  }

  private void apply(Step step, Job job) {
    boolean leftOut = forEach(stacks.size(), i -> leavesOut(step, i, job), job).contains(true);
    if (leftOut && stacks.stream().allMatch(stack -> stack.countValid() == 0)) {
      throw nothingToSegment();
    }
    survey = leftOut ? survey.redrawnIn(stacks()) : survey.in(stacks());
  }

  /** Applies a step to one image, and tells whether that left some of its pixels out. */
  private boolean leavesOut(Step step, int image, Job job) {
    long valid = stacks.get(image).countValid();
    stacks.set(image, step.apply(stacks.get(image), images.get(image).origin(), job));
    return stacks.get(image).countValid() < valid;
  }

  /** Patches are too small to be shared between threads, so each thread takes whole ones. */
  private static <R> List<R> forEach(int images, IntFunction<R> work, Job job) {
    return images >= MANY_PATCHES
        ? job.map(images, work)
        : IntStream.range(0, images).mapToObj(work).toList();
  }
}
