package org.fuzzyseg.imagej;

import ij.ImageListenerAdapter;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.fuzzyseg.render.ClassOverlay;

/** The overlay of a result too large for memory: only the plane in view is drawn. */
final class LazyOverlay {
  /** The image owns its overlay as a property, so both are collected together. */
  private static final String PROPERTY = LazyOverlay.class.getName();

  static {
    ImagePlus.addImageListener(
        new ImageListenerAdapter() {
          @Override
          public void imageUpdated(ImagePlus image) {
            if (image.getProperty(PROPERTY) instanceof LazyOverlay overlay) {
              overlay.follow(image);
            }
          }
        });
  }

  private final IntFunction<List<Roi>> ofPlane;
  private List<Roi> drawn = List.of();
  private int plane = -1;

  private LazyOverlay(IntFunction<List<Roi>> ofPlane) {
    this.ofPlane = ofPlane;
  }

  static void attach(ImagePlus image, IntFunction<List<Roi>> ofPlane) {
    LazyOverlay overlay = new LazyOverlay(ofPlane);
    overlay.follow(image);
    image.setProperty(PROPERTY, overlay);
  }

  static void detach(ImagePlus image) {
    image.setProperty(PROPERTY, null);
  }

  @SuppressWarnings("ReferenceEquality") // any two ROIs of one size are equal
  private synchronized void follow(ImagePlus image) {
    Overlay current = image.getOverlay();
    // The user may have removed or hidden it, or a preview have taken its place for now.
    boolean showing =
        drawn.stream()
            .allMatch(
                roi ->
                    current != null && Stream.of(current.toArray()).anyMatch(each -> each == roi));
    if (showing && (plane < 0 || !image.getHideOverlay()) && Windows.planeInView(image) != plane) {
      plane = Windows.planeInView(image);
      drawn = ofPlane.apply(plane);
      ClassOverlay.replace(image, drawn);
    }
  }
}
