package org.fuzzyseg.reports;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.StrokeSession;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.testing.KindSet;
import org.fuzzyseg.testing.LabelledImage;
import org.fuzzyseg.testing.Scribbles;

/**
 * Dice from strokes beside that of Weka's forest. Arguments name the sets, if not all are wanted.
 */
public final class StrokesReport {
  private static final Segmenter AUTO = new Segmenter(Settings.defaults().with("threads", 1));
  private static final int TRAINING_IMAGES = 2;

  /** Ours and the forest's with 2, 6 and 20 strokes, and then on the other images. */
  private static final int COLUMNS = 8;

  private final KindSet set;
  private final List<LabelledImage> images;
  private final double[] dice = new double[COLUMNS];

  private final SegmentationModel shared;

  /** One image's columns but the last, which needs a forest from other images. */
  private record Scores(
      double[] own,
      ScoredPixels scored,
      Map<Integer, double[]> features,
      List<Forest.Example> examples) {
    void addTo(double[] means, int images, Optional<Forest> fromOthers) {
      IntStream.range(0, COLUMNS - 2).forEach(column -> means[column] += own[column] / images);
      fromOthers.ifPresent(
          forest -> {
            means[COLUMNS - 2] += own[COLUMNS - 2] / (images - TRAINING_IMAGES);
            means[COLUMNS - 1] +=
                scored.dice(pixel -> forest.classify(features.get(pixel)))
                    / (images - TRAINING_IMAGES);
          });
    }
  }

  private StrokesReport(KindSet set) {
    this.set = set;
    images = set.images().toList();
    shared = AUTO.fit(images.stream().limit(TRAINING_IMAGES).map(set::withExamples).toList());
    try (Job job = new Job(Runtime.getRuntime().availableProcessors(), Progress.NONE)) {
      List<Scores> all = job.map(images.size(), this::measure);
      List<Forest.Example> ofTraining =
          all.stream().limit(TRAINING_IMAGES).flatMap(each -> each.examples.stream()).toList();
      Forest forest = new Forest(ofTraining, 1);
      for (int i = 0; i < all.size(); i++) {
        all.get(i)
            .addTo(
                dice, images.size(), i < TRAINING_IMAGES ? Optional.empty() : Optional.of(forest));
      }
    }
  }

  public static void main(String[] arguments) {
    List<KindSet> sets =
        Stream.of(KindSet.values())
            .filter(set -> arguments.length == 0 || List.of(arguments).contains(set.title()))
            .toList();
    System.out.println(
        "| Set | 2 strokes | Forest | 6 strokes | Forest | 20 strokes | Forest | Other images | Forest |");
    System.out.println("|---".repeat(COLUMNS + 1) + "|");
    double[] means = new double[COLUMNS];
    for (KindSet set : sets) {
      double[] row = new StrokesReport(set).dice;
      Vectors.addScaled(means, row, 1.0 / sets.size());
      print("`" + set.title() + "`", row);
    }
    print("Mean", means);
  }

  private static void print(String title, double[] row) {
    System.out.print("| " + title + " |");
    Arrays.stream(row).forEach(value -> System.out.printf(Locale.ROOT, " %.3f |", value));
    System.out.println();
  }

  private Scores measure(int index) {
    double[] own = new double[COLUMNS - 1];
    LabelledImage sample = images.get(index);
    ScoredPixels scored = new ScoredPixels(set, sample.truth());
    List<int[]> strokes =
        List.of(
            new Scribbles(sample, index).inEachClass(2).labels(),
            set.examples(sample),
            new Scribbles(sample, index).inEachClass(20).labels());
    Map<Integer, double[]> features =
        ForestFeatures.of(
            sample.image(),
            IntStream.concat(
                scored.indices(), strokes.stream().flatMapToInt(StrokesReport::marked)),
            Job.serial());
    StrokeSession session = new StrokeSession();
    for (int i = 0; i < strokes.size(); i++) {
      SourceImage labels =
          SourceImage.of(ArrayImgs.ints(strokes.get(i), sample.image().extent().dimensions()));
      SegmentationModel model = session.fit(AUTO, sample.image().withExamples(labels));
      Forest forest = new Forest(examples(strokes.get(i), features), 1);
      own[2 * i] = dice(scored, session.apply(AUTO, model, sample.image()));
      own[2 * i + 1] = scored.dice(pixel -> forest.classify(features.get(pixel)));
    }
    if (index >= TRAINING_IMAGES) {
      own[COLUMNS - 2] = dice(scored, session.apply(AUTO, shared, sample.image()));
    }
    return new Scores(own, scored, features, examples(strokes.get(1), features));
  }

  private static double dice(ScoredPixels scored, Segmentation result) {
    byte[] labels = result.labelPlane(0, 0);
    return scored.dice(pixel -> labels[pixel]);
  }

  private static IntStream marked(int[] labels) {
    return IntStream.range(0, labels.length).filter(pixel -> labels[pixel] > 0);
  }

  private static List<Forest.Example> examples(int[] labels, Map<Integer, double[]> features) {
    return marked(labels)
        .mapToObj(pixel -> new Forest.Example(features.get(pixel), labels[pixel]))
        .toList();
  }
}
