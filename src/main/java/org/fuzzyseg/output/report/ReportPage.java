package org.fuzzyseg.output.report;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyseg.render.Thumbnail;

/**
 * One page without scripts or links, with what needs a look first. Pictures are read one at a time.
 */
public final class ReportPage {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Segmentation report</title>
      """;
  private static final String SWITCHES =
      """
      <input type="checkbox" id="outlines" checked><label for="outlines">Outlines</label>
      <input type="checkbox" id="compact"><label for="compact">Pictures only</label>
      <span class="hint">Click a picture to enlarge it. Of a stack, it shows the middle slice of the first frame.</span>
      """;

  private record Item(
      ReportEntry entry, ImageFacts facts, List<String> warnings, List<String> oddities) {
    boolean isDoubtful() {
      return !warnings.isEmpty() || !oddities.isEmpty();
    }
  }

  private final List<ReportEntry> failed = new ArrayList<>();
  private final List<Item> items = new ArrayList<>();
  private final List<ImageFacts> images;
  private final Map<String, SizeHistogram> sizesByUnit = new TreeMap<>();

  /** The length of the folder that all files are in, which their names need not repeat. */
  private final int folderLength;

  public ReportPage(List<ReportEntry> entries) {
    Map<ReportEntry, ImageFacts> finished = new LinkedHashMap<>();
    for (ReportEntry entry : entries) {
      entry
          .card()
          .flatMap(ImageCard::read)
          .ifPresentOrElse(card -> finished.put(entry, card.facts()), () -> failed.add(entry));
    }
    images = List.copyOf(finished.values());
    Oddities oddities = new Oddities(images);
    finished.forEach(
        (entry, facts) ->
            items.add(
                new Item(
                    entry,
                    facts,
                    Stream.concat(facts.warnings().stream(), entry.warnings().stream())
                        .distinct()
                        .toList(),
                    oddities.of(facts))));
    items.sort(
        Comparator.comparing((Item item) -> item.warnings.isEmpty())
            .thenComparing(item -> -item.oddities.size()));
    images.stream()
        .filter(image -> image.objects() > 0)
        .forEach(
            image -> sizesByUnit.merge(image.sizes().unit(), image.sizes(), SizeHistogram::plus));
    folderLength =
        entries.stream()
            .map(entry -> folderOf(entry.file()))
            .reduce(ReportPage::commonFolder)
            .orElse("")
            .length();
  }

  /** Leaves the stream open. */
  public void writeTo(OutputStream out) throws IOException {
    Writer page = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    page.write(
        HEAD
            + "<style>\n"
            + style()
            + "</style>\n<body>\n<h1>Segmentation report</h1>\n"
            + overview()
            + SWITCHES
            + "<main>\n");
    if (!failed.isEmpty()) {
      page.write(
          failed.stream()
              .map(this::failure)
              .collect(
                  Collectors.joining("\n", "<h2>Not segmented</h2><ul id='failed'>", "</ul>\n")));
    }
    List<Item> doubtful = items.stream().filter(Item::isDoubtful).toList();
    writeSection("Look at these first", doubtful, page);
    writeSection(
        doubtful.isEmpty() ? "Images" : "The other images",
        items.stream().filter(item -> !item.isDoubtful()).toList(),
        page);
    if (!images.isEmpty()) {
      RunSettings settings = new RunSettings(images);
      page.write(
          "<h2>For a methods section</h2><p id='methods'>"
              + Html.text(settings.paragraph())
              + "</p>\n<h2>Settings</h2>"
              + settings.table());
    }
    page.write("\n</main>\n</body>\n</html>\n");
    page.flush();
  }

  private String overview() {
    String totals =
        "<p id='totals'>"
            + Html.counted(images.stream().mapToLong(ImageFacts::objects).sum(), "object")
            + " in "
            + Html.counted(images.size(), "image")
            + "; "
            + items.stream().filter(Item::isDoubtful).count()
            + " to look at first"
            + (failed.isEmpty() ? "" : "; " + failed.size() + " not segmented")
            + ".</p>\n";
    return totals
        + sizesByUnit.values().stream()
            .map(
                sizes ->
                    "<figure class='sizes'><figcaption>Sizes of "
                        + Html.counted(sizes.total(), "object")
                        + ", on a logarithmic axis</figcaption>"
                        + sizes.chart(sizes)
                        + "</figure>\n")
            .collect(Collectors.joining());
  }

  private String failure(ReportEntry entry) {
    String reason =
        entry
            .card()
            .map(file -> file + " cannot be read. Delete it, and resume again.")
            .orElse(String.join(" ", entry.warnings()).replace(entry.file() + ": ", ""));
    return "<li>" + Html.element("b", nameOf(entry)) + " " + Html.text(reason) + "</li>";
  }

  private void writeSection(String heading, List<Item> section, Writer page) throws IOException {
    if (!section.isEmpty()) {
      page.write("<h2>" + heading + "</h2>\n<section>\n");
      for (Item item : section) {
        page.write(article(item));
      }
      page.write("</section>\n");
    }
  }

  private String article(Item item) {
    ImageFacts facts = item.facts;
    SizeHistogram sizes = facts.sizes();
    Optional<Thumbnail> thumbnail =
        item.entry.card().flatMap(ImageCard::read).map(ImageCard::thumbnail);
    return (item.isDoubtful() ? "<article class='doubtful'>" : "<article>")
        + thumbnail.map(ReportPage::picture).orElse("")
        + Html.element("h3", nameOf(item.entry))
        + "<p class='count'><b>"
        + Html.counted(facts.objects(), "object")
        + "</b>"
        + (facts.objects() == 0
            ? ""
            : "<span>, median "
                + Html.number(sizes.median())
                + " "
                + Html.unit(sizes.unit())
                + "</span>")
        + "</p><div class='details'>"
        + Stream.concat(item.warnings.stream(), item.oddities.stream())
            .map(text -> "<p class='warning'>" + Html.text(text) + "</p>")
            .collect(Collectors.joining())
        + facts.classes().stream()
            .map(ReportPage::share)
            .collect(Collectors.joining(" ", "<p class='classes'>", "</p>"))
        + (facts.objects() == 0 ? "" : sizes.chart(sizesByUnit.get(sizes.unit())))
        + "</div></article>\n";
  }

  private static String picture(Thumbnail thumbnail) {
    String size = " width='" + thumbnail.width() + "' height='" + thumbnail.height() + "'";
    return "<label class='picture' style='aspect-ratio:"
        + Math.max(thumbnail.width(), thumbnail.height())
        + "/"
        + thumbnail.height()
        + "'><input type='checkbox' aria-label='Enlarge'>"
        + "<img alt='The image'"
        + size
        + " src='data:image/jpeg;base64,"
        + Html.text(String.valueOf(thumbnail.image()))
        + "'>"
        + "<img class='outlines' alt='Its outlines'"
        + size
        + " src='data:image/png;base64,"
        + Html.text(String.valueOf(thumbnail.outlines()))
        + "'></label>";
  }

  private static String share(ImageFacts.Share share) {
    return String.format(
        Locale.ROOT,
        "<span><i style='background:#%06x'></i>%s: %s</span>",
        share.colour() & 0xFFFFFF,
        Html.text(share.name()),
        Html.percent(share.fraction()));
  }

  private String nameOf(ReportEntry entry) {
    return entry.file().substring(folderLength);
  }

  private static String folderOf(String path) {
    return path.substring(0, path.lastIndexOf(File.separatorChar, path.length() - 2) + 1);
  }

  private static String commonFolder(String one, String other) {
    return other.startsWith(one) ? one : commonFolder(folderOf(one), other);
  }

  private static String style() throws IOException {
    try (InputStream sheet = ReportPage.class.getResourceAsStream("report.css")) {
      return new String(sheet.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
