package org.fuzzyseg.imagej.preview;

import ij.gui.Roi;
import java.util.List;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.render.ClassColours;
import org.fuzzyseg.render.ClassOverlay;
import org.fuzzyseg.render.ResultImages;

/**
 * The result of a proposal, as far as it is needed to show one plane.
 *
 * @param result of the whole image or, if that is large, of the slices around the plane
 * @param fit the model with the notes of its fit, which saw the whole image
 * @param slice the plane's place in the whole image, counted from 0 as the frame is
 */
public record Glimpse(Segmentation result, SegmentationModel fit, int slice, int frame) {
  public boolean isWhole() {
    return result.extent().equals(whole());
  }

  public Extent whole() {
    return result.source().origin().whole();
  }

  /** The plane's slice within the result. */
  public int ownSlice() {
    return slice - result.source().origin().corner().slice();
  }

  /** The plane's frame within the result. */
  public int ownFrame() {
    return frame - result.source().origin().corner().frame();
  }

  /** The overlay's elements for the classes of the plane, on an image of so many channels. */
  public List<Roi> classes(Options options, int channels) {
    return ClassOverlay.draw(
        options.get(ClassOverlay.STYLE),
        ClassColours.of(result, options),
        ResultImages.labelPlane(result, ownSlice(), ownFrame()),
        whole(),
        channels,
        slice,
        frame);
  }
}
