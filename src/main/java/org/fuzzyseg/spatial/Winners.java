package org.fuzzyseg.spatial;

import java.util.Arrays;
import java.util.List;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.run.Job;

/** Labels each pixel with the first class of its largest membership, in loops that vectorise. */
public final class Winners {
  /** Makes any shortfall from the largest membership larger than every label. */
  private static final float STEEP = 1e30f;

  /** Added to a small whole number, it leaves that in a float's last bits: a cast is slower. */
  private static final float BIAS = 1 << 23;

  private final float[][] rows;
  private final float[] largest = new float[Model.ROW];
  private final float[] found = new float[Model.ROW];

  private Winners(int classes) {
    rows = new float[classes][Model.ROW];
  }

  /** Labels from 1, by plane; 0 where a pixel has no membership at all. */
  public static byte[][] of(Extent extent, float[][][] memberships, Job job) {
    byte[][] labels = new byte[memberships.length][extent.area()];
    List<Span> spans = Span.covering(extent);
    job.forEach(
        spans.size(),
        () -> new Winners(memberships[0].length),
        (winners, index) -> {
          Span span = spans.get(index);
          for (int start = span.start(); start < span.end(); start += Model.ROW) {
            winners.label(
                memberships[span.plane()],
                start,
                Math.min(Model.ROW, span.end() - start),
                labels[span.plane()]);
          }
        });
    return labels;
  }

  private void label(float[][] plane, int start, int length, byte[] labels) {
    Arrays.fill(largest, 0);
    for (int k = 0; k < rows.length; k++) {
      System.arraycopy(plane[k], start, rows[k], 0, length);
      Rows.raise(largest, rows[k], length);
    }
    // Label 0 competes as a class with no membership, and so wins only where all have none.
    Rows.affine(found, largest, STEEP, BIAS, length);
    for (int k = 0; k < rows.length; k++) {
      claim(found, largest, rows[k], BIAS + k + 1, length);
    }
    narrow(found, labels, start, length);
  }

  private static void claim(float[] found, float[] largest, float[] row, float label, int length) {
    for (int i = 0; i < length; i++) {
      found[i] = Math.min(found[i], label + (largest[i] - row[i]) * STEEP);
    }
  }

  private static void narrow(float[] found, byte[] labels, int start, int length) {
    for (int i = 0; i < length; i++) {
      labels[start + i] = (byte) Float.floatToRawIntBits(found[i]);
    }
  }
}
