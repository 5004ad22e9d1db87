package org.fuzzyseg.reports;

import ij.IJ;
import ij.ImagePlus;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.Map;
import java.util.Random;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.gallery.Gallery;
import org.fuzzyseg.gallery.GallerySheet;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.render.ClassColours;
import org.fuzzyseg.render.ImagePlusSource;
import org.fuzzyseg.render.OverlayPicture;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.testing.Structures;

/** Draws the pictures of docs/choosing-settings.md, from bundled and generated images. */
public final class PictureGuideReport {
  private static final int SIDE = 200;
  private static final int GAP = 4;

  private final Random random = new Random(3);

  private PictureGuideReport() {}

  public static void main(String[] arguments) {
    new PictureGuideReport().drawAll();
    // ImageJ's filters leave threads behind.
    System.exit(0);
  }

  private void drawAll() {
    draw("regions", bundled("shapes-gaussian.png"), 3);
    draw("colour", bundled("ihc.png"), 2);
    draw("bright", bundled("nuclei.png"), 2);
    draw("dark", paint(ground(40, 9), Structures.balls(SIDE, 1, 7, 28), -40, 0), 2);
    FloatProcessor cells = paint(ground(40, 3), Structures.balls(SIDE, 1, 2, 55), 45, 0);
    draw("bright-spots", paint(cells, Structures.balls(SIDE, 1, 50, 6), 60, 0), 2);
    draw("dark-lines", paint(ground(12, 10), crack(), -35, 0), 2);
    draw("texture", paint(ground(40, 6), Structures.balls(SIDE, 1, 3, 50), 0, 14), 2);
    SourceImage tissue = ImagePlusSource.of(IJ.openImage("test-images/ihc.png"));
    save("gallery", GallerySheet.of(Gallery.of(tissue, Options.NONE, Job.serial())));
  }

  /** The image beside its result. */
  private static void draw(String look, ImageProcessor pixels, int classes) {
    SourceImage image = ImagePlusSource.of(new ImagePlus(look, pixels));
    Segmentation result =
        new Segmenter(Settings.defaults().with("find", look).withClasses(classes)).segment(image);
    int[] plain = OverlayPicture.plain(image, 0, 0);
    int[] drawn = plain.clone();
    Options vivid =
        Options.of(
            Map.of("colours", "00b4ff,00f050,ffe000", "hide", look.equals("colour") ? "2" : "1"));
    OverlayPicture.draw(
        drawn, pixels.getWidth(), ClassColours.of(result, vivid), result.labelPlane(0, 0));
    ColorProcessor pair = new ColorProcessor(2 * SIDE + GAP, SIDE);
    pair.invert();
    pair.insert(reduced(plain, pixels), 0, 0);
    pair.insert(reduced(drawn, pixels), SIDE + GAP, 0);
    save("find-" + look, pair);
  }

  private static ImageProcessor reduced(int[] packed, ImageProcessor like) {
    ColorProcessor all = new ColorProcessor(like.getWidth(), like.getHeight(), packed);
    int side = Math.min(like.getWidth(), like.getHeight());
    all.setRoi(0, 0, side, side);
    return all.crop().resize(SIDE, SIDE, true);
  }

  private static void save(String name, ImageProcessor picture) {
    String path = "docs/images/" + name + ".jpg";
    IJ.saveAs(new ImagePlus(name, picture), "jpeg", path);
    System.out.println(path);
  }

  private static ImageProcessor bundled(String name) {
    return IJ.openImage("test-images/" + name).getProcessor();
  }

  /** A noisy slope with blotches of this sigma and deviation. */
  private FloatProcessor ground(double sigma, double deviation) {
    FloatProcessor ground = new FloatProcessor(SIDE, SIDE);
    for (int i = 0; i < SIDE * SIDE; i++) {
      ground.setf(i, (float) random.nextGaussian());
    }
    ground.blurGaussian(sigma);
    ground.multiply(deviation / ground.getStats().stdDev);
    for (int i = 0; i < SIDE * SIDE; i++) {
      ground.setf(
          i, (float) (ground.getf(i) + 100 + 60.0 * (i % SIDE) / SIDE + 5 * random.nextGaussian()));
    }
    return ground;
  }

  private FloatProcessor paint(
      FloatProcessor ground, Structures shapes, double contrast, double grain) {
    FloatProcessor paint = new FloatProcessor(SIDE, SIDE, shapes.truth());
    paint.subtract(1);
    paint.blurGaussian(0.8);
    for (int i = 0; i < SIDE * SIDE; i++) {
      ground.setf(
          i, (float) (ground.getf(i) + paint.getf(i) * (contrast + grain * random.nextGaussian())));
    }
    return ground;
  }

  private static Structures crack() {
    return Structures.of(
        SIDE,
        1,
        (x, y, z) ->
            Math.abs(y - 50 - 0.4 * x - 9 * Math.sin(x / 13) - 3 * Math.sin(x / 4)) < 2.2
                || (y > 85 && Math.abs(x - 140 + 0.6 * y - 7 * Math.sin(y / 9)) < 1.6));
  }
}
