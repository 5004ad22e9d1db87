package org.fuzzyseg.object.measurement;

/** The moments of a set of pixels up to the second, with each pixel a square or cube of side 1. */
public final class Inertia {
  private static final double VARIANCE_OF_A_PIXEL = 1.0 / 12;

  private double pixels;
  private double sumX;
  private double sumY;
  private double sumZ;
  private double sumXx;
  private double sumYy;
  private double sumZz;
  private double sumXy;
  private double sumXz;
  private double sumYz;

  /** Adds the pixels of a row from {@code start} to just before {@code end}. */
  public void addRun(int start, int end, int y, int z) {
    double length = end - start;
    double x = (start + end - 1) / 2.0;
    pixels += length;
    sumX += length * x;
    sumY += length * y;
    sumZ += length * z;
    sumXx += length * (x * x + (length * length - 1) / 12);
    sumYy += length * y * y;
    sumZz += length * z * z;
    sumXy += length * x * y;
    sumXz += length * x * z;
    sumYz += length * y * z;
  }

  public void add(Inertia other) {
    pixels += other.pixels;
    sumX += other.sumX;
    sumY += other.sumY;
    sumZ += other.sumZ;
    sumXx += other.sumXx;
    sumYy += other.sumYy;
    sumZz += other.sumZz;
    sumXy += other.sumXy;
    sumXz += other.sumXz;
    sumYz += other.sumYz;
  }

  public double pixels() {
    return pixels;
  }

  /**
   * The share that the pixels fill of the ellipse or ellipsoid with their moments. It is 1 for any
   * ellipse, however long, 0.95 for a rectangle and 0.89 for two discs that touch.
   */
  public double fullness(int dimensions) {
    double[][] c = covariance();
    double inPlane = c[0][0] * c[1][1] - c[0][1] * c[0][1];
    if (dimensions == 2) {
      return pixels / (4 * Math.PI * Math.sqrt(inPlane));
    }
    double determinant =
        c[2][2] * inPlane
            + 2 * c[0][1] * c[1][2] * c[0][2]
            - c[0][0] * c[1][2] * c[1][2]
            - c[1][1] * c[0][2] * c[0][2];
    return pixels / (4 * Math.PI / 3 * Math.sqrt(125 * determinant));
  }

  /** The mean index of the pixels along X, Y and Z. */
  double[] mean() {
    return new double[] {sumX / pixels, sumY / pixels, sumZ / pixels};
  }

  double[][] covariance() {
    double xy = central(sumXy, sumX, sumY);
    double xz = central(sumXz, sumX, sumZ);
    double yz = central(sumYz, sumY, sumZ);
    return new double[][] {
      {central(sumXx, sumX, sumX) + VARIANCE_OF_A_PIXEL, xy, xz},
      {xy, central(sumYy, sumY, sumY) + VARIANCE_OF_A_PIXEL, yz},
      {xz, yz, central(sumZz, sumZ, sumZ) + VARIANCE_OF_A_PIXEL}
    };
  }

  private double central(double products, double one, double other) {
    return (products - one * other / pixels) / pixels;
  }
}
