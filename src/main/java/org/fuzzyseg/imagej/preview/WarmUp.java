package org.fuzzyseg.imagej.preview;

import ij.ImagePlus;
import ij.process.ByteProcessor;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import org.fuzzyseg.Settings;
import org.fuzzyseg.StrokeSession;
import org.fuzzyseg.internal.Bridge;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.render.ClassColours;
import org.fuzzyseg.render.ClassOverlay;
import org.fuzzyseg.render.ImagePlusSource;
import org.fuzzyseg.run.Progress;

/**
 * Takes a tiny image through the engine once, beside the first preview. Being small it runs ahead,
 * and that preview finds its classes loaded and its loops compiled.
 */
public final class WarmUp {
  private static final int SIDE = 64;
  private static final AtomicBoolean BEGUN = new AtomicBoolean();

  private WarmUp() {}

  /** Returns at once, and does nothing after the first time. */
  public static void begin() {
    if (Runtime.getRuntime().availableProcessors() > 1 && !BEGUN.getAndSet(true)) {
      // Initialised here, since Bridge and Segmenter need each other and could lock two threads.
      Bridge.get();
      Thread thread = new Thread(WarmUp::rehearse, "fuzzyseg-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  static Glimpse rehearse() {
    ImagePlus image = discsUnderUnevenLight();
    Proposal proposal =
        Proposal.toFit(ImagePlusSource.of(image), Settings.defaults().with("threads", 1));
    Glimpse glimpse =
        new Rehearsal(proposal, new StrokeSession(), Rehearsal.MOST_PIXELS)
            .at(0, 0, Options.NONE, Progress.NONE);
    glimpse.drawn(ClassOverlay.Style.TINT, ClassColours.of(glimpse.result(), Options.NONE), image);
    return glimpse;
  }

  private static ImagePlus discsUnderUnevenLight() {
    Random noise = new Random(0);
    ByteProcessor pixels = new ByteProcessor(SIDE, SIDE);
    for (int y = 0; y < SIDE; y++) {
      for (int x = 0; x < SIDE; x++) {
        double level = Math.hypot(x % 21 - 10, y % 21 - 10) < 6 ? 120 : 40;
        pixels.putPixelValue(x, y, level * (1 + 0.6 * x / SIDE) + 10 * noise.nextGaussian());
      }
    }
    return new ImagePlus("", pixels);
  }
}
