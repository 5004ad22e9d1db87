package org.fuzzyseg.io.raster;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * How the samples of an array, or of one of its chunks, follow each other.
 *
 * @param axes a letter from XYCZT for each dimension, the one that runs fastest first
 * @param half whether the samples are floats of 16 bits, which are widened to the type
 */
public record SampleLayout(String axes, SampleType type, boolean half, ByteOrder order) {
  public static SampleLayout of(String axes, SampleType type, ByteOrder order) {
    return new SampleLayout(axes, type, false, order);
  }

  /** Samples of so many bytes, of NumPy's kind {@code f}, {@code i}, or any other for unsigned. */
  public static SampleLayout of(String axes, char kind, int bytes, ByteOrder order) {
    SampleType real = bytes == Double.BYTES ? SampleType.FLOAT64 : SampleType.FLOAT32;
    SampleType type = kind == 'f' ? real : SampleType.integer(Byte.SIZE * bytes, kind == 'i');
    return new SampleLayout(axes, type, bytes < type.bytes(), order);
  }

  /** Turns the order of NumPy, in which the last axis runs fastest, into ours, and back. */
  public static String reversed(String axes) {
    return new StringBuilder(axes).reverse().toString();
  }

  public int storedBytes() {
    return half ? Short.BYTES : type.bytes();
  }

  /** Brings the stored samples of a box into the order XYCZT, little-endian. May reuse them. */
  public byte[] arranged(byte[] stored, Dims size) {
    Bytes.toLittleEndian(stored, storedBytes(), order);
    return transposed(half ? Bytes.halvesToFloats(stored) : stored, size);
  }

  /** So many little-endian samples of one value. */
  public byte[] filled(int count, double value) {
    byte[] samples = new byte[count * type.bytes()];
    ByteBuffer buffer = Bytes.little(samples);
    for (int i = 0; value != 0 && i < count; i++) {
      type.put(buffer, i, value);
    }
    return samples;
  }

  private byte[] transposed(byte[] stored, Dims size) {
    int[] sequence = Dims.numbers(axes);
    int[] moving = Arrays.stream(sequence).filter(axis -> size.get(axis) > 1).toArray();
    if (Arrays.equals(moving, Arrays.stream(moving).sorted().toArray())) {
      return stored;
    }
    int bytes = type.bytes();
    int[] strides = new int[Dims.AXES];
    for (int i = 0, stride = bytes; i < sequence.length; stride *= size.get(sequence[i++])) {
      strides[sequence[i]] = stride;
    }
    int run = strides[0] == bytes ? size.x() : 1;
    byte[] samples = new byte[stored.length];
    int to = 0;
    for (Dims plane : Region.of(size).planes()) {
      int start = plane.c() * strides[2] + plane.z() * strides[3] + plane.t() * strides[4];
      for (int y = 0; y < size.y(); y++) {
        for (int x = 0; x < size.x(); x += run, to += run * bytes) {
          System.arraycopy(
              stored, start + y * strides[1] + x * strides[0], samples, to, run * bytes);
        }
      }
    }
    return samples;
  }
}
