package org.fuzzyseg.imagej.preview;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.SegmentedObjects;
import org.fuzzyseg.Settings;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.object.ObjectOptions;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.output.ObjectsOutput;
import org.fuzzyseg.output.Outputs;
import org.fuzzyseg.render.ClassColours;
import org.fuzzyseg.render.ClassOverlay;
import org.fuzzyseg.render.ClassRois;
import org.fuzzyseg.render.ObjectOverlay;
import org.fuzzyseg.render.ResultImages;
import org.fuzzyseg.run.Progress;

/**
 * The result of a proposal, as far as it is needed to show one plane.
 *
 * @param result of the whole image or, if that is large, of the slices around the plane
 * @param fit the model with the notes of its fit, which saw the whole image
 * @param objects those of the result, if they are to be counted
 * @param slice the plane's place in the whole image, counted from 0 as the frame is
 */
public record Glimpse(
    Segmentation result,
    SegmentationModel fit,
    Optional<SegmentedObjects> objects,
    int slice,
    int frame) {
  /** The objects of a result, if the options ask for them. */
  public static Optional<SegmentedObjects> objectsOf(
      Segmentation result, Options options, Progress progress) {
    return Outputs.isNamed(ObjectsOutput.OUTPUT, options)
        ? Optional.of(result.objects(Settings.of(ObjectOptions.within(options).given()), progress))
        : Optional.empty();
  }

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

  /** The overlay's elements for the plane. */
  public List<Roi> drawn(ClassOverlay.Style style, ClassColours colours, ImagePlus image) {
    List<Roi> elements =
        new ArrayList<>(
            ClassOverlay.draw(
                style,
                colours,
                ResultImages.labelPlane(result, ownSlice(), ownFrame()),
                whole(),
                image.getNChannels(),
                slice,
                frame));
    // The objects of a few slices have other numbers than they will in the whole stack.
    for (Roi roi :
        objects
            .map(found -> ObjectOverlay.draw(found, ownSlice(), ownFrame(), isWhole()))
            .orElse(List.of())) {
      ClassRois.place(roi, whole(), image.getNChannels(), slice, frame);
      elements.add(roi);
    }
    return elements;
  }
}
