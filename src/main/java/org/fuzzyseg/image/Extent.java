package org.fuzzyseg.image;

import java.util.stream.LongStream;

/** The size of an image in space and time. Its planes are counted by slice, then by frame. */
public record Extent(int width, int height, int depth, int frames) {
  public int planes() {
    return Math.multiplyExact(depth, frames);
  }

  public int plane(int slice, int frame) {
    return frame * depth + slice;
  }

  /** The pixels in one plane. */
  public int area() {
    return Math.multiplyExact(width, height);
  }

  public long pixels() {
    return (long) width * height * depth * frames;
  }

  /** Width and height, then depth and frames where above 1. */
  public long[] dimensions() {
    return LongStream.concat(
            LongStream.of(width, height), LongStream.of(depth, frames).filter(size -> size > 1))
        .toArray();
  }

  public boolean contains(PixelPair.Place place) {
    return within(place.x(), width)
        && within(place.y(), height)
        && within(place.slice(), depth)
        && within(place.frame(), frames);
  }

  private static boolean within(int position, int size) {
    return position >= 0 && position < size;
  }

  @Override
  public String toString() {
    return width
        + "x"
        + height
        + (depth > 1 ? "x" + depth : "")
        + (frames > 1 ? " with " + frames + " frames" : "");
  }
}
