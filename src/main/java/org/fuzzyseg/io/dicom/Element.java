package org.fuzzyseg.io.dicom;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The elements of a DICOM file that are kept. */
enum Element {
  SYNTAX(0x00020010),
  IMAGE_TYPE(0x00080008),
  MODALITY(0x00080060),
  FRAME_TYPE(0x00089007),
  THICKNESS(0x00180050),
  REPETITION_TIME(0x00180080),
  ECHO_TIME(0x00180081),
  SLICE_STEP(0x00180088),
  TRIGGER_TIME(0x00181060),
  FRAME_TIME(0x00181063),
  DETECTOR_SPACING(0x00181164),
  FRAME_ECHO_TIME(0x00189082),
  SIEMENS_TILES(0x0019100A),
  SERIES(0x0020000E),
  SERIES_NUMBER(0x00200011),
  ACQUISITION(0x00200012),
  INSTANCE(0x00200013),
  POSITION(0x00200032),
  ORIENTATION(0x00200037),
  TIME_POINT(0x00200100),
  FRAME_TIME_POINT(0x00209128),
  SAMPLES(0x00280002),
  PHOTOMETRIC(0x00280004),
  PLANAR(0x00280006),
  FRAMES(0x00280008),
  ROWS(0x00280010),
  COLUMNS(0x00280011),
  PIXEL_SPACING(0x00280030),
  BITS_ALLOCATED(0x00280100),
  BITS_STORED(0x00280101),
  HIGH_BIT(0x00280102),
  SIGNED(0x00280103),
  PADDING(0x00280120),
  PADDING_LIMIT(0x00280121),
  INTERCEPT(0x00281052),
  SLOPE(0x00281053),
  MODALITY_TABLE(0x00283000),
  SIEMENS_HEADER(0x00291010);

  private static final Map<Integer, Element> BY_TAG =
      Stream.of(values()).collect(Collectors.toMap(element -> element.tag, element -> element));

  private final int tag;

  Element(int tag) {
    this.tag = tag;
  }

  static Optional<Element> of(int tag) {
    return Optional.ofNullable(BY_TAG.get(tag));
  }
}
