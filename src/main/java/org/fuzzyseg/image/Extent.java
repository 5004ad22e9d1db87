package org.fuzzyseg.image;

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

  @Override
  public String toString() {
    return width
        + "x"
        + height
        + (depth > 1 ? "x" + depth : "")
        + (frames > 1 ? " with " + frames + " frames" : "");
  }
}
