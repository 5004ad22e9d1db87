package org.fuzzyseg.feature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.Span;

/**
 * Uneven illumination or an MRI bias field, as a cubic polynomial over the whole image. Places run
 * from -1 to 1 along each axis, so a crop gets its part of the field from its origin alone.
 *
 * @param low the least value of the field, since a polynomial runs wild where it was not fitted
 * @param coefficients one for each of the {@link #TERMS}
 */
public record ShadingField(Kind kind, double low, double high, double[] coefficients) {
  /** How a field acts on the image. */
  public enum Kind {
    /** It multiplies the values, and is 1 on average. */
    GAIN,
    /** It is added to them, and is 0 on average. */
    OFFSET
  }

  public static final int DEGREE = 3;

  /** The powers of x, y and z in each term, the lowest degrees first. */
  public static final List<int[]> TERMS = terms();

  /** The count of numbers in {@link #toRow}. */
  public static final int ROW_LENGTH = 3 + TERMS.size();

  public static final ShadingField FLAT =
      new ShadingField(Kind.GAIN, 1, 1, new double[TERMS.size()]);

  /** Reads what {@link #toRow} wrote. */
  public static ShadingField fromRow(double[] row) {
    boolean gain = row[0] == 0;
    if (!(gain || row[0] == 1) || row[1] > row[2] || (gain && row[1] <= 0)) {
      throw new FuzzySegException("its shading field is not valid");
    }
    return new ShadingField(
        gain ? Kind.GAIN : Kind.OFFSET, row[1], row[2], Arrays.copyOfRange(row, 3, row.length));
  }

  /** Where a pixel of a crop lies in the whole image. */
  public static double[] place(SourceImage.Origin origin, Extent crop, int plane, int pixel) {
    PixelPair.Place corner = origin.corner();
    Extent whole = origin.whole();
    return new double[] {
      centred(corner.x() + pixel % crop.width(), whole.width()),
      centred(corner.y() + pixel / crop.width(), whole.height()),
      centred(corner.slice() + plane % crop.depth(), whole.depth())
    };
  }

  /** The value of one term at a place. */
  public static double term(int[] powers, double[] place) {
    double product = 1;
    for (int axis = 0; axis < powers.length; axis++) {
      for (int i = 0; i < powers[axis]; i++) {
        product *= place[axis];
      }
    }
    return product;
  }

  /** The field as the model file holds it. */
  public double[] toRow() {
    return DoubleStream.concat(
            DoubleStream.of(kind == Kind.GAIN ? 0 : 1, low, high), Arrays.stream(coefficients))
        .toArray();
  }

  /** A value at one place, with the field taken out. */
  public double corrected(double value, double[] place) {
    double sum = 0;
    for (int t = 0; t < coefficients.length; t++) {
      sum += coefficients[t] * term(TERMS.get(t), place);
    }
    double field = Math.max(low, Math.min(high, sum));
    return kind == Kind.GAIN ? value / field : value - field;
  }

  /** Takes the field out of one feature, in place. */
  public void removeFrom(FeatureStack stack, int feature, SourceImage.Origin origin, Job job) {
    forEachRow(
        stack.extent(),
        origin,
        job,
        (plane, start, field) -> {
          float[] values = stack.values()[plane][feature];
          for (int x = 0; x < field.length; x++) {
            if (stack.isValid(plane, start + x)) {
              values[start + x] =
                  kind == Kind.GAIN ? values[start + x] / field[x] : values[start + x] - field[x];
            }
          }
        });
  }

  /** Fields over a crop, by plane, field and pixel. */
  public static float[][][] planes(
      List<ShadingField> fields, Extent crop, SourceImage.Origin origin, Job job) {
    float[][][] planes = new float[crop.planes()][fields.size()][crop.area()];
    for (int f = 0; f < fields.size(); f++) {
      int layer = f;
      fields
          .get(f)
          .forEachRow(
              crop,
              origin,
              job,
              (plane, start, field) ->
                  System.arraycopy(field, 0, planes[plane][layer], start, field.length));
    }
    return planes;
  }

  @FunctionalInterface
  private interface RowUser {
    void use(int plane, int start, float[] field);
  }

  private void forEachRow(Extent crop, SourceImage.Origin origin, Job job, RowUser user) {
    float[] xs = new float[crop.width()];
    for (int x = 0; x < xs.length; x++) {
      xs[x] = (float) place(origin, crop, 0, x)[0];
    }
    List<Span> spans = Span.covering(crop);
    job.forEach(
        spans.size(),
        () -> new float[xs.length],
        (field, index) -> {
          Span span = spans.get(index);
          for (int start = span.start(); start < span.end(); start += xs.length) {
            fillRow(place(origin, crop, span.plane(), start), xs, field);
            user.use(span.plane(), start, field);
          }
        });
  }

  /** Along a row the field is a polynomial in x alone. */
  private void fillRow(double[] place, float[] xs, float[] field) {
    double[] byPower = new double[DEGREE + 1];
    double[] across = {1, place[1], place[2]};
    for (int t = 0; t < coefficients.length; t++) {
      byPower[TERMS.get(t)[0]] += coefficients[t] * term(TERMS.get(t), across);
    }
    Arrays.fill(field, (float) byPower[DEGREE]);
    for (int power = DEGREE - 1; power >= 0; power--) {
      Rows.multiply(field, xs, xs.length);
      Rows.affine(field, field, 1, (float) byPower[power], xs.length);
    }
    Rows.atLeast(field, (float) low, xs.length);
    Rows.atMost(field, (float) high, xs.length);
  }

  private static double centred(int position, int size) {
    return (2.0 * position + 1) / size - 1;
  }

  private static List<int[]> terms() {
    List<int[]> terms = new ArrayList<>();
    for (int degree = 0; degree <= DEGREE; degree++) {
      for (int x = degree; x >= 0; x--) {
        for (int y = degree - x; y >= 0; y--) {
          terms.add(new int[] {x, y, degree - x - y});
        }
      }
    }
    return List.copyOf(terms);
  }
}
