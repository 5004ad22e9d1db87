package org.fuzzyseg.io.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
  private static final String CLEAN =
      "name,area µm,mean\nZoë,1234.5,0.25\nb,22,-1.5\nc,310,2.125\n";
  private static final String BODY = CLEAN.substring(CLEAN.indexOf('\n') + 1);

  private static Table read(String text, String... options) {
    return TableReader.parse(
        text.getBytes(UTF_8),
        options.length == 0 ? Options.NONE : Options.NONE.with(options[0], options[1]));
  }

  private static void assertClean(Table table) {
    assertThat(table.columns()).containsExactly("name", "area µm", "mean");
    assertThat(
            table.rows().stream()
                .map(row -> String.join(",", row.cells()) + "\n")
                .collect(Collectors.joining()))
        .isEqualTo(BODY);
  }

  static Stream<String> savedForms() {
    String semicolons = CLEAN.replace(',', ';');
    return Stream.of(
        CLEAN,
        semicolons,
        semicolons.replace('.', ','),
        semicolons.replace('.', ',').replace("1234", "1.234"),
        semicolons.replace('.', ',').replace("1234", "1\u00a0234"),
        "sep=;\n" + semicolons,
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', '\t').replace('.', ','),
        CLEAN.replace(',', '|'),
        CLEAN.replace(",", "   ").replace("area µm", "\"area µm\""),
        CLEAN.replace(",", ", "),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", ",\n"),
        CLEAN.replace("\n", "\n\n  \n,,\n"),
        CLEAN.replace("1234.5", "\"1,234.5\""),
        CLEAN.replace("-1.5", "\u22121.5"),
        CLEAN.replace("-1.5", "(1.5)"),
        CLEAN.replace("22", "\uff12\uff12"),
        CLEAN.replace("0.25", "0.25 %"),
        "Cells of day 2\n\n" + CLEAN,
        "Cells of day 2,,\n,,\n" + CLEAN,
        "Exported,today\nCount,3\n" + CLEAN,
        ",shape,shape\n" + CLEAN,
        CLEAN.replace("mean\n", "mean\n,(µm²),(a.u.)\n"),
        CLEAN.replace("\nc,", "\nname,area µm,mean\nc,"),
        CLEAN + "Total,1566.5,0.875\n",
        CLEAN + "Mean,1,1\nSD,1,1\nMin,1,1\nMax,1,1\n",
        "```csv\n" + CLEAN + "```\n");
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void readsEachFormAsTheCleanFile(String text) {
    assertClean(read(text));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "windows-1252,false"
  })
  void detectsTheEncoding(String charset, boolean marked) {
    assertClean(
        TableReader.parse(
            ((marked ? "\ufeff" : "") + CLEAN).getBytes(Charset.forName(charset)), Options.NONE));
  }

  @Test
  void saysWhenItAssumesACodePageAndTakesAnother() {
    byte[] cyrillic = "площадь,b\n1,2\n3,4\n".getBytes(Charset.forName("windows-1251"));
    assertThat(TableReader.parse(cyrillic, Options.NONE).notes())
        .singleElement()
        .asString()
        .contains("encoding");
    assertThat(TableReader.parse(cyrillic, Options.NONE.with("encoding", "windows-1251")).columns())
        .startsWith("площадь");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        " ,a,b\n1,5,6\n2,7,8\n3,9,9\n",
        "\"a\" \"b\"\n\"1\" 5 6\n\"2\" 7 8\n\"3\" 9 9\n",
        " \ta\tb\n1\t5\t6\n2\t7\t8\n3\t9\t9\n"
      })
  void namesTheRowNumbersOfImagejAndR(String text) {
    Table table = read(text);
    assertThat(table.columns()).containsExactly("row", "a", "b");
    assertThat(table.cells(1)).containsExactly("5", "7", "9");
  }

  @Test
  void keepsEveryRowOfAFileWithoutHeader() {
    Table table = read("1,,x\n3,4,y\n5,6,z\n");
    assertThat(table.columns()).containsExactly("column1", "column2", "column3");
    assertThat(table.cells(0)).containsExactly("1", "3", "5");
    assertThat(table.notes()).singleElement().asString().contains("No header");
  }

  @Test
  void findsHeadersOfNumbersOrIsToldOfThem() {
    assertThat(read(",0,1\n0,5,6\n1,7,8\n").columns()).containsExactly("row", "0", "1");
    assertThat(read("id,400,410\n7,5,6\n8,7,8\n").columns()).containsExactly("id", "400", "410");
    assertThat(read("400,410\n5,6\n7,8\n", "header", "1").columns()).containsExactly("400", "410");
  }

  @Test
  void readsATableOfWordsAndOneOfASingleColumn() {
    assertThat(read("Survey\ncolour,size\nred,big\nblue,small\n").cells(0))
        .containsExactly("red", "blue");
    assertThat(read("mean area\n1,5\n2,25\n3\n").cells(0)).containsExactly("1.5", "2.25", "3");
    assertThat(read("area\n1.500\n2.250\n").cells(0)).containsExactly("1.500", "2.250");
  }

  @Test
  void keepsRowsThatOnlyLookLikeTotals() {
    assertThat(read("name,age\nAda,3\nMax,4\n").rows()).hasSize(2);
    assertThat(read("filter,time\nmean,3\nmedian,4\nnone,1\nmean,5\n").rows()).hasSize(4);
  }

  @Test
  void doesNotGuessADoubtfulMark() {
    String text = "a;b\n1,234;5\n2,500;6\n";
    assertThatThrownBy(() -> read(text)).hasMessageContainingAll("Line 2", "1,234", "decimal");
    assertThat(read(text, "decimal", "comma").cells(0)).containsExactly("1.234", "2.500");
    assertThat(read(text, "decimal", "point").cells(0)).containsExactly("1234", "2500");
    assertThat(read(text.replace(";6", ";6,5")).cells(0)).containsExactly("1.234", "2.500");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "'' > is empty",
        "a,b/ > no rows",
        "a,b,c/1,2,3//4,5/6,7,8 > Line 4 has 2 cells",
        "a,b/1,5,2,5/3,5,4,5 > Line 2 has 4 cells",
        "a,b/1,2/3,4/\"5,6/7,8 > quotation mark after line 3",
        "PK\3\4zip > workbook",
        "x\1\2\3\4\5\6\7x > not a text file"
      })
  void namesTheCauseOfAFailure(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('/', '\n')))
        .isInstanceOf(FuzzySegException.class)
        .hasMessageContaining(message);
  }
}
