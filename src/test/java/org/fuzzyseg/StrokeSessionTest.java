package org.fuzzyseg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.testing.Disk;
import org.fuzzyseg.testing.LabelledImage;
import org.fuzzyseg.testing.Scribbles;
import org.fuzzyseg.testing.Structures;
import org.junit.jupiter.api.Test;

class StrokeSessionTest {
  private static final Segmenter AUTO = new Segmenter(Settings.defaults());

  private final StrokeSession session = new StrokeSession();

  private Segmentation segment(SourceImage image) {
    return session.apply(AUTO, session.fit(AUTO, image), image);
  }

  @Test
  void aFurtherStrokeMakesNoFeatureAgainAndGivesTheSameBits() {
    Scribbles strokes = new Scribbles(Structures.balls(500, 1, 30, 24).drawn(60), 1).inEachClass(3);
    segment(strokes.marked());
    assertThat(session.tilesMade()).isEqualTo(4);

    SourceImage more = strokes.in(2, 1).marked();
    assertThat(segment(more).membershipPlane(0, 0, 0))
        .isEqualTo(AUTO.segment(more).membershipPlane(0, 0, 0));
    assertThat(session.tilesMade()).isEqualTo(4);
  }

  @Test
  void noticesThatAPixelWasEdited() {
    LabelledImage sample = Structures.balls(100, 1, 3, 20).drawn(60);
    float[] pixels = Disk.values(sample.image().pixels());
    SourceImage image =
        SourceImage.of(ArrayImgs.floats(pixels, 100, 100))
            .withExamples(new Scribbles(sample, 1).inEachClass(3).examples());
    segment(image);
    pixels[5050] += 300;
    assertThat(segment(image).membershipPlane(0, 0, 0))
        .isEqualTo(AUTO.segment(image).membershipPlane(0, 0, 0));
  }

  @Test
  void onePlaneIsLabelledNearlyAsInItsVolume() {
    SourceImage image =
        new Scribbles(Structures.balls(80, 16, 4, 18).drawn(60), 1).inEachClass(4).marked();
    byte[] whole = AUTO.segment(image).labelPlane(6, 0);
    byte[] alone =
        session.applyToPlane(AUTO, session.fit(AUTO, image), image, 6, 0).labelPlane(0, 0);
    assertThat(alone).contains(1, 2);
    assertThat(IntStream.range(0, whole.length).filter(i -> whole[i] != alone[i]).count())
        .isLessThan(whole.length / 100);
  }
}
