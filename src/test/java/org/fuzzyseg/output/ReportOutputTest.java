package org.fuzzyseg.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.fuzzyseg.cli.CommandLineRun;
import org.fuzzyseg.testing.Chromium;
import org.fuzzyseg.testing.DiscField;
import org.fuzzyseg.testing.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ReportOutputTest {
  @TempDir Path folder;

  private String report(String input, Object... options) throws IOException {
    Stream<Object> fixed =
        Stream.of(
            "segment",
            folder.resolve(input),
            "--out",
            folder.resolve("out"),
            "--classes",
            2,
            "--method",
            "fcm",
            "--outputs",
            "report");
    CommandLineRun.of(Stream.concat(fixed, Stream.of(options)).toArray());
    return Files.readString(folder.resolve("out/report.html"));
  }

  private void field(String name, int pairs) {
    Disk.write(folder.resolve("in").resolve(name), DiscField.grey(pairs));
  }

  private static List<String> all(String page, String pattern) {
    return Pattern.compile(pattern).matcher(page).results().map(match -> match.group(1)).toList();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aBrowserShowsOutlinesCountsAndNamesWithTheUnusualFirst()
      throws IOException, InterruptedException {
    field("<b onclick='x'>&amp;.tif", 12);
    field("b.tif", 13);
    field("c.tif", 14);
    field("d.tif", 12);
    field("sparse.tif", 2);
    Files.writeString(folder.resolve("in/<i>broken.tif"), "no image");
    report("in", "--class-names", "ground,<u>cell");

    Path screenshot = folder.resolve("page.png");
    String page = Chromium.open(folder.resolve("out/report.html"), screenshot);

    assertThat(all(page, "<h3>(.*?)</h3>"))
        .containsExactly(
            "sparse.tif", "&lt;b onclick='x'&gt;&amp;amp;.tif", "b.tif", "c.tif", "d.tif");
    assertThat(all(page, "<b>(\\d+) objects")).containsExactly("4", "24", "26", "28", "24");
    assertThat(page)
        .contains(
            "106 objects in 5 images",
            "Fewer objects than usual: 4 against 24.",
            "&lt;u&gt;cell: ",
            "<b>&lt;i&gt;broken.tif</b>")
        .doesNotContain("<i>broken", "<u>", "<script", "href=");
    assertThat(all(page, " src=\"(\\w+):")).hasSize(10).containsOnly("data");
    BufferedImage shown = ImageIO.read(screenshot.toFile());
    int[] pixels =
        shown.getRGB(0, 0, shown.getWidth(), shown.getHeight(), null, 0, shown.getWidth());
    assertThat(
            Arrays.stream(pixels)
                .mapToObj(Color::new)
                .filter(
                    c ->
                        Math.min(c.getRed(), c.getGreen()) > c.getBlue() + 60
                            && Math.abs(c.getRed() - c.getGreen()) < 10)
                .count())
        .as("yellow pixels: each of 106 outlines is about 50 long")
        .isGreaterThan(106 * 25);
  }

  @Test
  void aResumedRunReportsAllImagesAndNamesADamagedPart() throws IOException {
    field("a.tif", 3);
    field("b.tif", 4);
    report("in");
    field("c.tif", 5);
    Files.writeString(folder.resolve("out/b-report.json"), "{\"facts\": {}}");
    String page = report("in", "--resume");
    assertThat(all(page, "<b>(\\d+) objects")).containsExactly("6", "10");
    assertThat(page).contains("b-report.json cannot be read");
  }

  @Test
  void theMethodsParagraphFollowsTheSettings() throws IOException {
    field("a.tif", 3);
    assertThat(all(report("in/a.tif"), "id='methods'>(.*?)</p>").get(0))
        .contains(
            "1 image was segmented",
            "2 classes",
            "fcm (",
            "were split",
            "debris",
            "edge were included")
        .doesNotContain("spatial penalty");
    String page =
        report(
            "in/a.tif",
            "--overwrite",
            "--smoothness",
            2,
            "--split",
            "off",
            "--min-size",
            20,
            "--exclude-edges");
    assertThat(all(page, "id='methods'>(.*?)</p>").get(0))
        .contains(
            "smoothness = 2",
            "spatial penalty",
            "without splitting",
            "below 20 pixel^2",
            "edge were excluded")
        .doesNotContain("debris");
  }
}
