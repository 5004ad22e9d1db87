package org.fuzzyseg.object;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fuzzyseg.object.Sketch.PLAIN;
import static org.fuzzyseg.object.Sketch.column;
import static org.fuzzyseg.object.Sketch.square;

import java.util.Arrays;
import java.util.OptionalInt;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.UsageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ObjectFinderTest {
  private static final Options AUTO = Options.NONE;

  @ParameterizedTest
  @ValueSource(ints = {6, 15, 60})
  void discsThatOverlapAreSplitAtAnyScale(int radius) {
    Sketch chain = new Sketch(8 * radius, 4 * radius, 1);
    for (int disc = 0; disc < 3; disc++) {
      chain.disc((2 + 1.6 * disc) * radius, (1.7 + 0.3 * disc) * radius, radius);
    }
    chain.noise(8, radius);
    assertThat(Arrays.stream(column(chain.objects(AUTO), "equivalent_diameter")))
        .hasSize(3)
        .allSatisfy(width -> assertThat(width).isCloseTo(1.92 * radius, withinPercentage(6)));
    assertThat(chain.count(AUTO.with("split", "off"))).isEqualTo(1);
  }

  @Test
  void ballsAreSplitInThickSlices() {
    Sketch volume = new Sketch(40, 40, 20).spaced(Spacing.of(1, 1, 3, "um"));
    volume.ball(100, 20, 20, 18, 12).ball(100, 20, 22, 38, 12).noise(5, 1);
    double[] depths = column(volume.objects(AUTO), "centroid_z");
    assertThat(depths).hasSize(2);
    assertThat(depths[1] - depths[0]).isCloseTo(21, withinPercentage(8));
  }

  @Test
  void aDimSeamSplitsWhatHasNoNeck() {
    Sketch.Figure oval = (x, y, z) -> square((x - 50) / 40) + square((y - 40) / 24) <= 1;
    Sketch pair = new Sketch(100, 80, 1).draw(100, oval);
    assertThat(pair.count(AUTO)).isEqualTo(1);
    pair.draw(50, (x, y, z) -> oval.covers(x, y, z) && Math.abs(x - 50) <= 2);
    assertThat(pair.count(AUTO)).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void longBentAndLobedObjectsStayWhole(int seed) {
    Sketch shapes =
        new Sketch(300, 200, 1)
            .draw(100, (x, y, z) -> x > 10 && x < 280 && Math.abs(y - 15 - x / 20) < 6)
            .draw(100, (x, y, z) -> y > 90 && Math.abs(Math.hypot(x - 60, y - 90) - 40) < 7)
            .draw(
                100, (x, y, z) -> x > 10 && x < 200 && Math.abs(y - 175 - 9 * Math.sin(x / 20)) < 6)
            .draw(
                100,
                (x, y, z) ->
                    Math.hypot(x - 160, y - 95)
                        < 30 + 8 * Math.cos(3 * Math.atan2(y - 95, x - 160)))
            .draw(100, (x, y, z) -> square((x - 250) / 12) + square((y - 120) / 60) < 1)
            .noise(6 * seed, seed);
    assertThat(shapes.count(AUTO)).isEqualTo(5);
  }

  @Test
  void theStrengthMovesADoubtfulCase() {
    Sketch shallow = new Sketch(120, 80, 1).disc(50, 40, 25).disc(74, 40, 25);
    assertThat(shallow.count(AUTO)).isEqualTo(1);
    assertThat(shallow.count(AUTO.with("split", "3"))).isEqualTo(2);
    Sketch deep = new Sketch(120, 80, 1).disc(40, 40, 25).disc(76, 40, 25);
    assertThat(deep.count(AUTO)).isEqualTo(2);
    assertThat(deep.count(AUTO.with("split", "0.3"))).isEqualTo(1);
  }

  @Test
  void dimHolesAndPinholesAreFilledAndABoreStaysOpen() {
    Sketch discs = new Sketch(200, 70, 1).disc(35, 35, 25).disc(100, 35, 25).disc(165, 35, 25);
    double whole = column(discs.objects(PLAIN), "pixels")[0];
    discs.ball(35, 38, 35, 0, 12).ball(0, 105, 30, 0, 3).ball(0, 165, 35, 0, 14);
    double[] drawn = column(discs.objects(PLAIN), "pixels");
    assertThat(Arrays.stream(drawn)).allMatch(pixels -> pixels < whole);
    assertThat(column(discs.objects(AUTO), "pixels")).containsExactly(whole, whole, drawn[2]);
  }

  @Test
  void aPinholeOfAnyShapeIsFilled() {
    Sketch disc = new Sketch(100, 100, 1).disc(50, 50, 40);
    double whole = column(disc.objects(PLAIN), "pixels")[0];
    disc.draw(0, (x, y, z) -> x >= 80 && y >= 48 && x < 85 && y < 53 && (x == 80 || y == 48));
    assertThat(column(disc.objects(AUTO), "pixels")).containsExactly(whole);
  }

  @Test
  void aShadeOfTheBackgroundIsNoObjectButADimClassOfDiscsIs() {
    Sketch field = new Sketch(200, 120, 1);
    for (int disc = 0; disc < 8; disc++) {
      field.ball(disc % 2 == 0 ? 100 : 200, 25 + disc % 4 * 50, disc < 4 ? 6 : 80, 0, 16);
    }
    assertThat(new ObjectFinder(AUTO).find(field.inThreeClasses(), Job.serial()).classes())
        .containsExactly(2, 3);
    Sketch shaded = new Sketch(200, 120, 1).draw(100, (x, y, z) -> y > 80 + 10 * Math.sin(x / 9));
    shaded.ball(200, 40, 30, 0, 16).ball(200, 100, 90, 0, 16).ball(200, 160, 70, 0, 16);
    FoundObjects found = new ObjectFinder(AUTO).find(shaded.inThreeClasses(), Job.serial());
    assertThat(found.classes()).containsExactly(3);
    assertThat(found.image().count()).isEqualTo(3);
  }

  @Test
  void theGapBetweenPackedDiscsIsNoHole() {
    Sketch three = new Sketch(100, 100, 1).disc(30, 30, 20).disc(69, 30, 20).disc(50, 64, 20);
    FoundObjects found = three.objects(AUTO);
    assertThat(found.image().count()).isEqualTo(3);
    assertThat(Sketch.numbers(found)[41 * 100 + 50]).isZero();
  }

  @Test
  void debrisGoesAndSmallClearObjectsStay() {
    Sketch field = new Sketch(260, 120, 1).disc(40, 40, 20).disc(100, 40, 22).disc(160, 40, 18);
    field.disc(220, 40, 7);
    for (int speck = 0; speck < 20; speck++) {
      field.disc(10 + 12 * speck, 100, 2);
    }
    assertThat(field.count(AUTO)).isEqualTo(4);
    assertThat(field.count(AUTO.with("min-size", "0"))).isEqualTo(24);
  }

  @Test
  void sizeLimitsAreInTheImagesUnitsAndIncludeTheirEnds() {
    Sketch squares = new Sketch(60, 20, 1);
    for (int side = 3; side <= 5; side++) {
      int width = side;
      squares.draw(100, (x, y, z) -> x >= 10 * width && x < 11 * width && y >= 5 && y < 5 + width);
    }
    squares.spaced(Spacing.of(0.1, 0.1, 1, "um"));
    assertThat(column(squares.objects(AUTO.with("min-size", "0.16")), "pixels"))
        .containsExactly(16, 25);
    assertThat(column(squares.objects(AUTO.with("max-size", "0.16")), "pixels"))
        .containsExactly(9, 16);
  }

  @Test
  void theEdgeIsThatOfTheImageOrOfItsData() {
    Sketch cut = new Sketch(120, 60, 1).disc(3, 30, 12).disc(45, 30, 12).disc(95, 30, 12);
    cut.draw(Float.NaN, (x, y, z) -> x > 100);
    assertThat(column(cut.objects(AUTO), "touches_edge")).containsExactly(1, 0, 1);
    assertThat(column(cut.objects(AUTO.with("exclude-edges", "true")), "centroid_x"))
        .containsExactly(45.5);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theBackgroundIsFoundEvenIfObjectsHoldMostOfTheEdge(boolean dark) {
    Sketch packed = new Sketch(161, 161, 1).draw(dark ? 100 : 0, (x, y, z) -> true);
    packed.draw(
        dark ? 0 : 100, (x, y, z) -> Math.hypot((x + 16) % 32 - 16, (y + 16) % 32 - 16) < 15);
    FoundObjects found =
        new ObjectFinder(AUTO).find(packed.classified(OptionalInt.empty()), Job.serial());
    assertThat(found.classes()).containsExactly(dark ? 1 : 2);
    assertThat(found.image().count()).isEqualTo(36);
  }

  @Test
  void anImageWithoutObjectsHasATableWithoutRows() {
    FoundObjects none = new Sketch(20, 20, 1).objects(AUTO);
    FoundObjects one = new Sketch(20, 20, 1).draw(100, (x, y, z) -> true).objects(AUTO);
    assertThat(column(none, "size")).isEmpty();
    assertThat(column(one, "size")).containsExactly(400);
    assertThat(none.table().columns().keySet()).isEqualTo(one.table().columns().keySet());
  }

  @Test
  void optionsThatCannotBeMetAreRefused() {
    assertThatThrownBy(() -> new ObjectFinder(AUTO.with("min-size", "9").with("max-size", "8")))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("above max-size");
    assertThatThrownBy(() -> new Sketch(9, 9, 1).objects(AUTO.with("object-class", "3")))
        .isInstanceOf(FuzzySegException.class)
        .hasMessageContaining("the last class is 2");
  }
}
