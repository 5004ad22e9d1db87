package org.fuzzyseg.io.hdf5;

import io.jhdf.exceptions.HdfException;
import io.jhdf.filter.Filter;
import java.util.Arrays;
import org.fuzzyseg.io.raster.Bytes;

/** HDF5's checksum of a chunk. The library's own filter neither checks it nor takes it off. */
final class Fletcher32 implements Filter {
  private static final int MODULUS = 0xFFFF;

  @Override
  public int getId() {
    return 3;
  }

  @Override
  public String getName() {
    return "fletcher32";
  }

  @Override
  public byte[] decode(byte[] chunk, int[] settings) {
    int end = chunk.length - Integer.BYTES;
    int sum = 0;
    int sumOfSums = 0;
    for (int i = 0; i < end; i += 2) {
      int word = ((chunk[i] & 0xFF) << Byte.SIZE) | (i + 1 < end ? chunk[i + 1] & 0xFF : 0);
      sum = (sum + word) % MODULUS;
      sumOfSums = (sumOfSums + sum) % MODULUS;
    }
    int stored = Bytes.little(chunk).getInt(end);
    if ((stored & MODULUS) % MODULUS != sum || (stored >>> Short.SIZE) % MODULUS != sumOfSums) {
      throw new HdfException("a checksum is wrong");
    }
    return Arrays.copyOf(chunk, end);
  }
}
