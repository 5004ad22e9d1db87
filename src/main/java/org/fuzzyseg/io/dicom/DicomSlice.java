package org.fuzzyseg.io.dicom;

import org.fuzzyseg.image.Xyz;
import org.fuzzyseg.io.raster.Block;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Raster;
import org.fuzzyseg.io.raster.Region;

/**
 * One plane of a scan: a frame of a file, or a tile of one.
 *
 * @param position of its first pixel, in DICOM's millimetres (LPS); NaN if unknown
 */
record DicomSlice(DicomFile file, int frame, Region part, Elements elements, Xyz position) {
  /** The direction of its rows. */
  Xyz across() {
    return elements.triple(Element.ORIENTATION, 0);
  }

  /** The direction of its columns. */
  Xyz down() {
    return elements.triple(Element.ORIENTATION, 3);
  }

  Xyz normal() {
    Xyz normal = across().cross(down());
    return normal.times(1 / normal.length());
  }

  /** Whether it is a magnitude, a phase or a derived map, say. */
  String kind() {
    return elements.text(Element.IMAGE_TYPE) + elements.text(Element.FRAME_TYPE);
  }

  double echo() {
    return elements.real(Element.FRAME_ECHO_TIME, elements.numberOr(Element.ECHO_TIME, 0));
  }

  double timePoint() {
    return elements.integer(
        Element.FRAME_TIME_POINT, (int) elements.numberOr(Element.TIME_POINT, 0));
  }

  double trigger() {
    return elements.numberOr(Element.TRIGGER_TIME, 0);
  }

  double acquisition() {
    return elements.numberOr(Element.ACQUISITION, 0);
  }

  double instance() {
    return elements.numberOr(Element.INSTANCE, 0);
  }

  double slope() {
    return elements.numberOr(Element.SLOPE, 1);
  }

  double intercept() {
    return elements.numberOr(Element.INTERCEPT, 0);
  }

  boolean isPadded() {
    return elements.integer(Element.PADDING, -1) >= 0 && part.size().c() == 1;
  }

  Raster stored() throws FormatException {
    return new Raster(
        part.size(), part.size(), file.type(), cell -> new Block(cell, file.read(frame, part)));
  }

  /** The real values, as floats. */
  Raster rescaled() throws FormatException {
    double slope = slope();
    double intercept = intercept();
    return stored().mapped(value -> value * slope + intercept);
  }

  /** 0 where the stored value only pads the scanned field to a rectangle, and 1 elsewhere. */
  Raster scanned() throws FormatException {
    double first = isPadded() ? padding(Element.PADDING) : Double.NaN;
    double last =
        elements.integer(Element.PADDING_LIMIT, -1) >= 0 ? padding(Element.PADDING_LIMIT) : first;
    return stored().mapped(value -> (value - first) * (value - last) <= 0 ? 0 : 1);
  }

  private double padding(Element element) {
    int bits = elements.integer(element, 0);
    return elements.integer(Element.SIGNED, 0) == 1 ? (short) bits : bits;
  }
}
