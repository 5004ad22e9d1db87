package org.fuzzyseg.plan.auto;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.fuzzyseg.cluster.DensityPeaks;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.measure.Validity;
import org.fuzzyseg.prepare.PlainFit;
import org.fuzzyseg.prepare.Sorted;
import org.fuzzyseg.prepare.Survey;
import org.fuzzyseg.run.Job;

/**
 * A class count found from the data: the number of density peaks, as in Liu and Xu (2012), or where
 * there is only one, the count with the best Xie-Beni index.
 *
 * @param scores the validity of plain fuzzy c-means for each count that was tried
 */
record ClassCount(int chosen, int peaks, List<Validity> scores) {
  private static final int MOST_SCORED = 8;
  private static final int SCORED_SAMPLES = 1 << 9;
  private static final int MOST = 16;

  /**
   * Counts the classes in a survey; of an image, also after a 3x3 median has deepened the valleys.
   */
  static ClassCount of(Survey survey, boolean isImage, Job job) {
    job.report("Counting the classes", 0);
    Samples plain = survey.samples();
    List<Samples> views = isImage ? List.of(plain, medians(survey)) : List.of(plain);
    int peaks = Collections.max(job.map(views.size(), i -> DensityPeaks.of(views.get(i)).size()));
    List<Validity> scores = scores(views.get(views.size() - 1), peaks, job);
    int chosen =
        peaks > 1
            ? Math.min(MOST, peaks)
            : scores.stream()
                .min(Comparator.comparingDouble(ClassCount::penalised))
                .map(Validity::classes)
                .orElse(2);
    return new ClassCount(chosen, peaks, scores);
  }

  /** The validity of each count up to a little beyond a likely one, for users to look at. */
  static List<Validity> scores(Samples samples, int likely, Job job) {
    Samples few = sorted(samples).thinned(SCORED_SAMPLES);
    int most = few.distinct(Math.min(MOST, Math.max(MOST_SCORED, likely + 1)));
    return job.map(
        most - 1, i -> Validity.of(few, PlainFit.of(few, i + 2, 2, 1).membershipsOf(few)));
  }

  /** One smooth hump scores about alike however it is cut, so each further class has to pay. */
  private static double penalised(Validity validity) {
    return validity.xieBeni() * Math.sqrt(validity.classes());
  }

  String reason() {
    return peaks > 1
        ? "the values have " + peaks + " density peaks"
        : "the values have a single density peak, and this count has the best Xie-Beni index; set it yourself if you know it";
  }

  private static Samples sorted(Samples samples) {
    return Samples.of(
        Arrays.stream(samples.points()).sorted(Arrays::compare).toArray(double[][]::new));
  }

  private static Samples medians(Survey survey) {
    double[][] points = new double[survey.size()][survey.features()];
    for (int f = 0; f < survey.features(); f++) {
      double[][] windows = survey.windows(f);
      for (int i = 0; i < points.length; i++) {
        points[i][f] = Sorted.of(windows[i]).median();
      }
    }
    return Samples.of(points);
  }
}
