package org.fuzzyseg.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the pages of the manual refer to is there. */
class ManualTest {
  private static final Path README = Path.of("README.md");
  private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:)([^)\\s]+)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");
  private static final Pattern REPORT = Pattern.compile("docs/measure ([a-z-]+)");
  private static final Pattern FLAG = Pattern.compile("[` ]--([a-z][a-z-]*)");

  /** Those that are no option: ours for help, Fiji's, and the reference's stand-in for any. */
  private static final List<String> OTHER_FLAGS = List.of("help", "help-all", "headless", "key");

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(Stream.of(README, Path.of("test-images/README.md")), docs.sorted())
          .filter(file -> file.toString().endsWith(".md"))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFilesAndHeadings(Path page) throws IOException {
    for (String link : found(LOCAL_LINK, page)) {
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      assertThat(target).exists();
      if (parts.length == 2) {
        assertThat(found(HEADING, target)).as(link).map(ManualTest::anchor).contains(parts[1]);
      }
    }
  }

  @Test
  void theReadmeLeadsToEveryPage() throws IOException {
    List<Path> reached = new ArrayList<>(List.of(README));
    found(LOCAL_LINK, README).forEach(link -> reached.add(Path.of(link.split("#", 2)[0])));
    assertThat(reached).containsAll(pages());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void flagsAndReportsExist(Path page) throws IOException {
    String reference = Files.readString(Path.of("docs/options.md"));
    assertThat(found(FLAG, page))
        .filteredOn(flag -> !OTHER_FLAGS.contains(flag))
        .allMatch(flag -> reference.contains("| `" + flag + "` |"), "is an option");
    for (String name : found(REPORT, page)) {
      String type =
          Pattern.compile("(?:^|-)(.)")
              .matcher(name)
              .replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT));
      assertThat(Path.of("src/test/java/org/fuzzyseg/reports", type + "Report.java")).exists();
    }
  }

  private static List<String> found(Pattern pattern, Path page) throws IOException {
    return pattern.matcher(Files.readString(page)).results().map(match -> match.group(1)).toList();
  }

  /** As GitHub makes it. */
  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d _-]", "").replace(' ', '-');
  }
}
