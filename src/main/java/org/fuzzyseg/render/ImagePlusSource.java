package org.fuzzyseg.render;

import ij.ImagePlus;
import ij.io.FileInfo;
import ij.measure.Calibration;
import ij.process.LUT;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.converter.Converters;
import net.imglib2.img.basictypeaccess.array.ByteArray;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.basictypeaccess.array.IntArray;
import net.imglib2.img.basictypeaccess.array.ShortArray;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.IntegerType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.ShortType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.option.Units;
import org.fuzzyseg.run.FuzzySegException;

/**
 * Wraps ImageJ's images for segmenting. No pixel is copied, and a virtual stack is read plane by
 * plane as it is needed.
 */
public final class ImagePlusSource {
  private ImagePlusSource() {}

  /** The image as its user sees it: in calibrated values, and with a colour palette as colours. */
  public static SourceImage of(ImagePlus image) {
    return meaning(image).withSpacing(spacing(image.getCalibration()));
  }

  /** The stored values of a mask or label image, whatever its palette and calibration. */
  public static SourceImage ofLabels(ImagePlus image) {
    return switch (image.getBitDepth()) {
      case 8, 16 -> SourceImage.of(integers(image), "XYCZT");
      default -> meaning(image);
    };
  }

  private static SourceImage meaning(ImagePlus image) {
    if (image.getBitDepth() == 24) {
      return colours(
          image,
          StackImg.of(image.getStack(), size(image), new ARGBType(), p -> new IntArray((int[]) p)));
    }
    if (image.getType() == ImagePlus.COLOR_256) {
      LUT palette = image.getProcessor().getLut();
      return colours(
          image,
          Converters.convert(
              bytes(image), (in, out) -> out.set(palette.getRGB(in.get())), new ARGBType()));
    }
    SourceImage grey = SourceImage.of(values(image), "XYCZT");
    return wasRgb48(image) ? grey.asRgb() : grey;
  }

  private static RandomAccessibleInterval<? extends RealType<?>> values(ImagePlus image) {
    if (image.getBitDepth() == 32) {
      return StackImg.of(
          image.getStack(), size(image), new FloatType(), p -> new FloatArray((float[]) p));
    }
    Calibration calibration = image.getCalibration();
    RandomAccessibleInterval<? extends IntegerType<?>> stored = integers(image);
    if (calibration.isSigned16Bit()) {
      return Converters.convert(
          stored, (in, out) -> out.setInteger(in.getInteger() + Short.MIN_VALUE), new ShortType());
    }
    float[] table = calibration.calibrated() ? calibration.getCTable() : null;
    return table == null
        ? stored
        : Converters.convert(stored, (in, out) -> out.set(table[in.getInteger()]), new FloatType());
  }

  private static RandomAccessibleInterval<? extends IntegerType<?>> integers(ImagePlus image) {
    return image.getBitDepth() == 8
        ? bytes(image)
        : StackImg.of(
            image.getStack(),
            size(image),
            new UnsignedShortType(),
            p -> new ShortArray((short[]) p));
  }

  private static RandomAccessibleInterval<UnsignedByteType> bytes(ImagePlus image) {
    return StackImg.of(
        image.getStack(), size(image), new UnsignedByteType(), p -> new ByteArray((byte[]) p));
  }

  private static SourceImage colours(ImagePlus image, RandomAccessibleInterval<ARGBType> pixels) {
    if (image.getNChannels() > 1) {
      throw new FuzzySegException(
          image.getTitle()
              + " has several channels that are each in colour. Separate them with"
              + " Image > Color > Split Channels, or make them slices in Image > Properties.");
    }
    return SourceImage.ofRgb(Views.hyperSlice(pixels, 2, 0), "XYZT");
  }

  /** ImageJ opens colour files of 16 bits a channel as composite images. */
  private static boolean wasRgb48(ImagePlus image) {
    FileInfo file = image.getOriginalFileInfo();
    return image.getNChannels() == 3
        && file != null
        && (file.fileType == FileInfo.RGB48 || file.fileType == FileInfo.RGB48_PLANAR);
  }

  private static long[] size(ImagePlus image) {
    return IntStream.of(image.getDimensions()).asLongStream().toArray();
  }

  private static Spacing spacing(Calibration calibration) {
    String unit = Units.unescaped(calibration.getUnit());
    double x = side(calibration.pixelWidth, 1);
    return new Spacing(
        x,
        side(Units.convert(calibration.pixelHeight, calibration.getYUnit(), unit), x),
        side(Units.convert(calibration.pixelDepth, calibration.getZUnit(), unit), x),
        unit,
        calibration.frameInterval,
        Units.unescaped(calibration.getTimeUnit()));
  }

  /** Files leave sides that they do not know at 0, and give a downward focus as negative. */
  private static double side(double length, double unknown) {
    return length != 0 && Double.isFinite(length) ? Math.abs(length) : unknown;
  }
}
