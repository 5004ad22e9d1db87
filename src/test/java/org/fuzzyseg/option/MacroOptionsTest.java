package org.fuzzyseg.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.run.UsageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MacroOptionsTest {
  @Test
  void aKeyInsideAPathOrAnotherKeyIsNotAKey() {
    assertThat(MacroOptions.parse(" max-iter=9  Out=[/a classes=4 [b]/c] overwrite mask= ").given())
        .isEqualTo(
            Map.of("max-iter", "9", "out", "/a classes=4 [b]/c", "overwrite", "true", "mask", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/a [1] b/c", "/a [b/c", "/a]b c", "C:\\My Images\\", "/résumé µm/细胞"})
  void bracketsHoldAnyOrdinaryPath(String path) {
    assertThat(MacroOptions.parse("a=[" + path + "] b=[x y]").given())
        .isEqualTo(Map.of("a", path, "b", "x y"));
  }

  @Test
  void accentsSurviveAMacroFileReadAsLatin1() {
    String misread =
        new String("out=[déjà vu]".getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    assertThat(MacroOptions.parse(misread).given()).containsEntry("out", "déjà vu");
  }

  @Property(tries = 3000, seed = "1")
  void whatIsRecordedReadsBack(
      @ForAll @Chars({'a', ' ', '[', ']', '\'', '=', 'é'}) @StringLength(max = 7) String first,
      @ForAll @Chars({'a', ' ', '[', ']', '\''}) @StringLength(max = 4) String second) {
    Options options = Options.of(Map.of("a", first, "b", second));
    assertThat(MacroOptions.parse(MacroOptions.format(options))).isEqualTo(options);
  }

  @ParameterizedTest
  @CsvSource({"a=[b c, closing ]", "a=1 a=2, twice", "a = 1, no space around"})
  void malformedTextIsRefused(String text, String complaint) {
    assertThatThrownBy(() -> MacroOptions.parse(text))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(complaint);
  }

  @Test
  void flagsInAMessageAreRespeltForMacros() {
    assertThat(
            MacroOptions.respell(
                "Auto chose --method pmfcm --features intensity,mean:2 for a--b c"))
        .isEqualTo("Auto chose method=pmfcm features=intensity,mean:2 for a--b c");
    assertThat(MacroOptions.respell("Name a folder with --out."))
        .isEqualTo("Name a folder with the option out.");
    assertThat(MacroOptions.respell(catchThrowable(() -> Catalogue.find("fmc")).getMessage()))
        .contains("dialog")
        .doesNotContain("fuzzyseg");
  }
}
