package org.fuzzyseg.io.dicom;

import java.nio.charset.StandardCharsets;
import org.fuzzyseg.image.Xyz;
import org.fuzzyseg.io.raster.Bytes;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Region;
import org.fuzzyseg.option.Units;

/**
 * A volume that a Siemens scanner stored as one picture, with its slices as tiles in a square.
 *
 * @param across the tiles in a row, and the rows of tiles
 * @param step the way from one slice to the next
 */
record Mosaic(int tiles, int across, Xyz step) {
  /** In Siemens' own header, what lies between a field's name and its first item. */
  private static final int FIELD_LENGTH = 84;

  private static final int ITEM_LENGTH = 16;

  static boolean isOne(Elements file) {
    return file.text(Element.IMAGE_TYPE).contains("MOSAIC");
  }

  static Mosaic of(Elements file, Dims picture) throws FormatException {
    int tiles =
        file.integer(Element.SIEMENS_TILES, (int) field(file, "NumberOfImagesInMosaic").x());
    int across = (int) Math.ceil(Math.sqrt(tiles));
    if (tiles < 1) {
      throw FormatException.refused(
          "The file is a mosaic of slices, but has lost the private element that counts them, as can happen in anonymising. Export it again with private elements, or convert it to NIfTI.");
    }
    if (picture.x() % across != 0 || picture.y() % across != 0) {
      throw FormatException.damaged(
          "its mosaic of " + picture + " cannot be cut into " + tiles + " equal slices");
    }
    Xyz normal = file.triple(Element.ORIENTATION, 0).cross(file.triple(Element.ORIENTATION, 3));
    double sign = field(file, "SliceNormalVector").dot(normal) < 0 ? -1 : 1;
    double distance = file.numberOr(Element.SLICE_STEP, file.number(Element.THICKNESS, 0));
    return new Mosaic(tiles, across, normal.times(sign * Math.abs(distance)));
  }

  /** Where a tile lies in the picture. */
  Region tile(int index, Dims picture) {
    Dims size = Dims.plane(picture.x() / across, picture.y() / across, picture.c());
    return new Region(
        new Dims(index % across * size.x(), index / across * size.y(), 0, 0, 0), size);
  }

  /** The file gives the corner that the whole picture would have, with the first slice's centre. */
  Xyz position(int index, Elements file, Dims picture) {
    double share = (1 - 1.0 / across) / 2;
    return file.triple(Element.POSITION, 0)
        .plus(
            file.triple(Element.ORIENTATION, 0)
                .times(share * picture.x() * file.number(Element.PIXEL_SPACING, 1)))
        .plus(
            file.triple(Element.ORIENTATION, 3)
                .times(share * picture.y() * file.number(Element.PIXEL_SPACING, 0)))
        .plus(step.times(index));
  }

  /** The first three numbers of a field in Siemens' own header; 0 for any that is missing. */
  private static Xyz field(Elements file, String name) {
    byte[] bytes = file.bytes(Element.SIEMENS_HEADER).array();
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    double[] numbers = new double[3];
    int at = text.indexOf(name + "\0") + FIELD_LENGTH;
    for (int i = 0;
        i < numbers.length && at >= FIELD_LENGTH && at + ITEM_LENGTH <= bytes.length;
        i++) {
      int length = Bytes.little(bytes).getInt(at + Integer.BYTES);
      at += ITEM_LENGTH;
      if (length < 1 || length > bytes.length - at) {
        break;
      }
      numbers[i] = Units.number(text.substring(at, at + length).split("\0", 2)[0]);
      at += (length + 3) & ~3;
    }
    return new Xyz(numbers[0], numbers[1], numbers[2]);
  }
}
