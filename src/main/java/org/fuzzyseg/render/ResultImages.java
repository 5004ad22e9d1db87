package org.fuzzyseg.render;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.Prefs;
import ij.measure.Calibration;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.real.FloatType;
import org.fuzzyseg.PixelMap;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentedObjects;
import org.fuzzyseg.block.Layers;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.internal.Bridge;

/**
 * A segmentation as ImageJ images, with the axes of its source. They share its memory, or are
 * virtual stacks if it is on disk.
 */
public final class ResultImages {
  private static final float GOLDEN_SHARE = 0.618f;

  private final String name;
  private final Segmentation result;
  private final Calibration calibration;
  private final ClassColours colours;

  /** The images will be titled {@code name-labels} and so on, and calibrated as the source is. */
  public ResultImages(String name, Segmentation result, Calibration source, ClassColours colours) {
    this.colours = colours;
    this.name = name;
    this.result = result;
    this.calibration = source.copy();
    // A label or a membership is not a grey value to be turned into densities.
    calibration.disableDensityCalibration();
  }

  /** A plane of labels that, for a result in memory, is the result's own array. */
  public static byte[] labelPlane(Segmentation result, int slice, int frame) {
    RandomAccessibleInterval<UnsignedByteType> labels = Bridge.get().unwrap(result).labels();
    return Layers.bytes(labels, 0, Layers.plane(labels, slice, frame));
  }

  public ImagePlus labels() {
    ImagePlus image = image("labels", List.of(""), (layer, z, t) -> labelPlane(result, z, t));
    image.setLut(
        new LUT(
            new IndexColorModel(8, 256, colours.table(), 0, false, -1, DataBuffer.TYPE_BYTE),
            0,
            255));
    return image;
  }

  /** Each pixel's object, in 32 bits, with colours that differ between successive numbers. */
  public ImagePlus objects(SegmentedObjects objects) {
    ImagePlus image =
        image("objects", List.of(""), (layer, z, t) -> floats(objects.labelPlane(z, t)));
    int[] table =
        IntStream.range(0, 256)
            .map(k -> k == 0 ? 0 : Color.HSBtoRGB(k * GOLDEN_SHARE, 0.7f, 1))
            .toArray();
    // ImageJ rounds the range to 256 colours; this start puts the first step between 0 and 1.
    double top = Math.max(255, objects.count());
    image.setLut(
        new LUT(
            new IndexColorModel(8, 256, table, 0, false, -1, DataBuffer.TYPE_BYTE),
            (255 - top) / 509,
            top));
    return image;
  }

  /** The memberships, with a channel for each class in its colour. */
  public ImagePlus memberships() {
    ImagePlus image = fractions(result.membershipMap());
    if (image instanceof CompositeImage composite) {
      for (int label = 1; label <= result.classes(); label++) {
        LUT ramp = LUT.createLutFromColor(new Color(colours.rgb(label)));
        ramp.min = 0;
        ramp.max = 1;
        composite.setChannelLut(ramp, label);
      }
      composite.setMode(IJ.COLOR);
    }
    return image;
  }

  public ImagePlus uncertainty() {
    return fractions(result.uncertainty());
  }

  /** A map with a channel for each layer. */
  public ImagePlus map(PixelMap map) {
    RandomAccessibleInterval<FloatType> values = Bridge.get().unwrap(result).map(map.name());
    return image(
        map.name(),
        map.layers(),
        (layer, z, t) -> Layers.floats(values, layer, Layers.plane(values, z, t)));
  }

  /**
   * 255 within one class and 0 elsewhere, as Convert to Mask makes it: with the threshold set and,
   * unless Black background is on, an inverting LUT, by which binary commands know the foreground.
   */
  public ImagePlus mask(int label) {
    ImagePlus image =
        image("mask-" + label, List.of(""), (layer, z, t) -> mask(labelPlane(result, z, t), label));
    if (!Prefs.blackBackground) {
      image.getProcessor().invertLut();
      image.getStack().setColorModel(image.getProcessor().getColorModel());
    }
    image.getProcessor().setThreshold(255, 255, ImageProcessor.NO_LUT_UPDATE);
    return image;
  }

  /** 255 where a plane has the label, and 0 elsewhere. */
  public static byte[] mask(byte[] labels, int label) {
    byte[] mask = new byte[labels.length];
    for (int i = 0; i < mask.length; i++) {
      mask[i] = (byte) (labels[i] == (byte) label ? 255 : 0);
    }
    return mask;
  }

  private static float[] floats(int[] numbers) {
    float[] values = new float[numbers.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) numbers[i];
    }
    return values;
  }

  private ImagePlus fractions(PixelMap map) {
    ImagePlus image = map(map);
    image.setDisplayRange(0, 1);
    return image;
  }

  private ImagePlus image(String ending, List<String> layers, PlaneSource planes) {
    Extent extent = result.extent();
    IntFunction<Object> pixels =
        index -> {
          int plane = index / layers.size();
          return planes.pixels(
              index % layers.size(), plane % extent.depth(), plane / extent.depth());
        };
    IntFunction<String> labels =
        index -> layers.size() > 1 ? layers.get(index % layers.size()) : null;
    int size = extent.planes() * layers.size();
    ImageStack stack;
    if (result.isOnDisk()) {
      stack = new LazyStack(extent.width(), extent.height(), size, pixels, labels);
    } else {
      stack = new ImageStack(extent.width(), extent.height());
      IntStream.range(0, size)
          .forEach(index -> stack.addSlice(labels.apply(index), pixels.apply(index)));
    }
    ImagePlus image = new ImagePlus(name + "-" + ending, stack);
    image.setDimensions(layers.size(), extent.depth(), extent.frames());
    image.setOpenAsHyperStack(image.getNDimensions() > 3);
    ImagePlus shown = layers.size() > 1 ? new CompositeImage(image, IJ.GRAYSCALE) : image;
    shown.setCalibration(calibration);
    return shown;
  }

  private interface PlaneSource {
    Object pixels(int layer, int slice, int frame);
  }
}
