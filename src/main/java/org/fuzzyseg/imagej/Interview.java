package org.fuzzyseg.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.image.PixelPair;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.imagej.QuestionWindow.Reply;
import org.fuzzyseg.imagej.window.WindowPlaces;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.render.ClassColours;
import org.fuzzyseg.render.ClassOverlay;
import org.fuzzyseg.render.ImagePlusSource;
import org.fuzzyseg.run.Progress;

/** A round of questions on the plane in view: fit, show, ask, and fit again. */
final class Interview {
  private final ImagePlus image;
  private final Options options;
  private final Settings settings;
  private final int slice;
  private final int frame;
  private final List<PixelPair> answers = new ArrayList<>();

  Interview(ImagePlus image, Options options, Settings settings) {
    this.image = image;
    this.options = options;
    this.settings = settings;
    slice = image.getZ() - 1;
    frame = image.getT() - 1;
  }

  /** The answers, or nothing if the user cancels. The image's overlay is left as it was. */
  Optional<List<PixelPair>> hold() {
    IJ.resetEscape();
    List<Roi> earlier = ClassOverlay.replace(image, List.of());
    try (QuestionWindow window = new QuestionWindow(image)) {
      return converse(window) == Reply.FINISH
          ? Optional.of(List.copyOf(answers))
          : Optional.empty();
    } finally {
      ClassOverlay.replace(image, earlier);
    }
  }

  private Reply converse(QuestionWindow window) {
    SourceImage whole = MarkedImage.of(image, options, MarkedImage.selection(image, options));
    Segmenter segmenter =
        new Segmenter(settings)
            .withProgress(
                new Progress() {
                  @Override
                  public void report(String stage, double fraction) {}

                  @Override
                  public boolean isCancelled() {
                    return window.isInterrupted() || isClosed();
                  }
                });
    Questions questions = new Questions();
    try {
      Reply reply;
      do {
        Segmentation result =
            segmenter.segment(MarkedImage.plane(whole.withPairs(answers), slice, frame));
        reply = askAll(window, result, questions.next(result));
        window.showBusy("Refining the classes...");
      } while (reply.isAnswer());
      return reply;
    } catch (CancellationException interrupted) {
      return window.await(this::isClosed);
    }
  }

  /** Asks about one doubtful place, until its class is known. */
  private Reply askAll(
      QuestionWindow window, Segmentation result, List<Questions.Question> questions) {
    List<Roi> classes =
        ClassOverlay.draw(
            options.get(ClassOverlay.STYLE),
            ClassColours.of(result, options),
            result.labelPlane(0, 0),
            ImagePlusSource.of(image).extent(),
            image.getNChannels(),
            slice,
            frame);
    if (questions.isEmpty()) {
      ClassOverlay.replace(image, classes);
      window.showBusy("Nothing is left to ask. Click Finish.");
      return window.await(this::isClosed);
    }
    Reply reply = Reply.DIFFERENT;
    for (int i = 0; i < questions.size() && reply == Reply.DIFFERENT; i++) {
      Place first = inView(questions.get(i).first());
      Place second = inView(questions.get(i).second());
      image.setPosition(image.getC(), slice + 1, frame + 1);
      ClassOverlay.replace(
          image,
          Stream.of(classes, marker("A", first), marker("B", second))
              .flatMap(List::stream)
              .toList());
      reply =
          window.ask(
              "Are A and B in the same class? (" + answers.size() + " answered)",
              image.getBufferedImage(),
              new Point(first.x(), first.y()),
              new Point(second.x(), second.y()),
              this::isClosed);
      if (reply == Reply.SAME || reply == Reply.DIFFERENT) {
        answers.add(new PixelPair(first, second, reply == Reply.SAME));
      }
    }
    return reply;
  }

  private Place inView(Place flat) {
    return new Place(flat.x(), flat.y(), slice, frame);
  }

  private List<Roi> marker(String letter, Place place) {
    return ClassOverlay.marker(letter, place.x(), place.y(), WindowPlaces.magnification(image));
  }

  private boolean isClosed() {
    return image.getWindow() == null;
  }
}
