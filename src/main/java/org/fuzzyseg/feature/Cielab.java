package org.fuzzyseg.feature;

import java.util.Arrays;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.numeric.RowPower;
import org.fuzzyseg.numeric.Rows;

/** From sRGB to CIE L*a*b* under D65, in which distance follows perceived difference. */
final class Cielab {
  /** The rows of the sRGB matrix for X, Y and Z, each divided by its value for white. */
  private static final float[][] TO_XYZ = {
    {0.433950f, 0.376210f, 0.189840f},
    {0.212673f, 0.715152f, 0.072175f},
    {0.017757f, 0.109468f, 0.872775f}
  };

  /** A power curve that begins as a straight line, as both sRGB's and CIELAB's do. */
  private record Curve(float knee, float slope, float intercept, float shift, RowPower power) {
    void apply(float[] row, float[] powers, int length) {
      Rows.affine(powers, row, 1 / (1 + shift), shift / (1 + shift), length);
      Rows.atLeast(powers, knee, length);
      power.apply(powers, length);
      for (int i = 0; i < length; i++) {
        row[i] = row[i] > knee ? powers[i] : slope * row[i] + intercept;
      }
    }
  }

  private Cielab() {}

  static Model.Scorer scorer(double white) {
    Curve toLinear = new Curve(0.04045f, 1 / 12.92f, 0, 0.055f, new RowPower(2.4));
    Curve toPerceived = new Curve(216f / 24389, 841f / 108, 4f / 29, 0, new RowPower(1.0 / 3));
    float[][] linear = new float[3][Model.ROW];
    float[][] xyz = new float[3][Model.ROW];
    float[] scratch = new float[Model.ROW];
    return (rgb, length, lab) -> {
      for (int c = 0; c < 3; c++) {
        Rows.affine(linear[c], rgb[c], (float) (1 / white), 0, length);
        toLinear.apply(linear[c], scratch, length);
      }
      for (int row = 0; row < 3; row++) {
        Arrays.fill(xyz[row], 0);
        for (int c = 0; c < 3; c++) {
          Rows.addScaled(xyz[row], linear[c], TO_XYZ[row][c], length);
        }
        toPerceived.apply(xyz[row], scratch, length);
      }
      Rows.affine(lab[0], xyz[1], 116, -16, length);
      Rows.affine(lab[1], xyz[0], 500, 0, length);
      Rows.addScaled(lab[1], xyz[1], -500, length);
      Rows.affine(lab[2], xyz[1], 200, 0, length);
      Rows.addScaled(lab[2], xyz[2], -200, length);
    };
  }
}
