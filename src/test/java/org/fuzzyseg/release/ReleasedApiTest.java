package org.fuzzyseg.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program that was compiled against a release still compiles and links. */
class ReleasedApiTest {
  private static final List<String> TODAY = PublicApi.lines();

  static List<Path> releases() {
    return Releases.all();
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyTypeAndMemberIsStillThere(Path release) {
    assertThat(TODAY).containsAll(Releases.lines(release.resolve("api.txt")));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void noInterfaceAsksMoreOfThoseWhoImplementIt(Path release) {
    List<String> released = Releases.lines(release.resolve("api.txt"));
    List<String> interfaces =
        released.stream()
            .filter(line -> line.contains(" interface "))
            .map(line -> line.substring(line.lastIndexOf(' ')) + ".")
            .toList();
    assertThat(TODAY)
        .filteredOn(
            line -> line.contains("abstract ") && interfaces.stream().anyMatch(line::contains))
        .isNotEmpty()
        .isSubsetOf(released);
  }

  @Test
  void noSignatureNamesAnInternalType() {
    Pattern ours = Pattern.compile("org\\.fuzzyseg(\\.[a-z]+)*\\.[A-Z][\\w$]*");
    assertThat(
            TODAY.stream()
                .flatMap(line -> ours.matcher(line).results())
                .map(MatchResult::group)
                .distinct())
        .isSubsetOf(PublicApi.types().stream().map(Class::getName).toList());
  }
}
