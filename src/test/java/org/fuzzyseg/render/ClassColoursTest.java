package org.fuzzyseg.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.ImagePlus;
import ij.process.ColorProcessor;
import java.awt.Color;
import java.util.stream.IntStream;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.option.MacroOptions;
import org.fuzzyseg.option.Options;
import org.junit.jupiter.api.Test;

class ClassColoursTest {
  /** A brown and a blue square on a pale ground. */
  private static final Segmentation STAINED = stained();

  private static Segmentation stained() {
    ColorProcessor slide = new ColorProcessor(48, 32);
    slide.setColor(new Color(0xEEECF0));
    slide.fill();
    slide.setColor(new Color(0x6B4020));
    slide.fillRect(4, 8, 16, 16);
    slide.setColor(new Color(0x7888C8));
    slide.fillRect(28, 8, 16, 16);
    return new Segmenter(Settings.defaults().withClasses(3).withMethod("fcm"))
        .segment(ImagePlusSource.of(new ImagePlus("", slide)));
  }

  private static float hue(int rgb) {
    return 360 * Color.RGBtoHSB(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF, null)[0];
  }

  @Test
  void brownIsDrawnWarmBlueCoolAndTheGroundNotAtAll() {
    ClassColours colours = ClassColours.of(STAINED, Options.NONE);
    assertThat(hue(colours.rgb(1))).isBetween(15f, 50f);
    assertThat(hue(colours.rgb(2))).isBetween(190f, 250f);
    assertThat(IntStream.rangeClosed(0, 3).filter(colours::isShown)).containsExactly(1, 2);
    assertThat(colours.overlayModel().getAlpha(3)).isZero();
  }

  @Test
  void theUsersChoicesComeFirst() {
    ClassColours colours = ClassColours.of(STAINED, MacroOptions.parse("colours=#102030 hide=2"));
    assertThat(colours.rgb(1)).isEqualTo(0x102030);
    assertThat(IntStream.rangeClosed(0, 3).filter(colours::isShown)).containsExactly(1, 3);
    assertThatThrownBy(() -> ClassColours.of(STAINED, MacroOptions.parse("colours=red")))
        .hasMessageContaining("such as ff8000");
  }
}
