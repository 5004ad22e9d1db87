package org.fuzzyseg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fuzzyseg.io.csv.Table;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code cluster} writes, reads back and refuses. */
class ClusterCommandTest extends ClusterFixture {
  @Test
  void writesRowsClassesAndScores() throws IOException {
    CommandLineRun run = done(CELLS, "--classes", 2, "--truth", "KIND");
    assertThat(run.out())
        .contains("6 rows in 2 clusters", "accuracy 1.0000", "adjusted_rand 1.0000");
    assertThat(run.err()).contains("Clustered by Area, Mean. Left out as text: name.");
    assertThat(output("clusters.csv").columns())
        .containsExactly("name", "Area", "Mean", "kind", "cluster", "membership_1", "membership_2");
    assertThat(column("cluster")).isEqualTo(IN_TURN);
    Table classes = output("classes.csv");
    assertThat(classes.cells(classes.indexOf("mean_Mean"))).containsExactly("1.25", "7.75");
    assertThat(classes.cells(classes.indexOf("sd_Mean"))).containsExactly("0.25", "0.25");
  }

  @Test
  void fuzzyCMeansMisplacesTheSixteenIrisesOfTheLiterature() throws IOException {
    String iris = Files.readString(SharedData.path("uci/iris.csv"));
    assertThat(
            done(iris, "--method", "fcm", "--classes", 3, "--scaling", "none", "--truth", "class")
                .out())
        .contains("accuracy 0.8933");
  }

  @Test
  void replacesItsOwnColumnsAndKeepsTheUsers() throws IOException {
    done(CELLS.replace("kind", "cluster"), "--classes", 2, "--maps");
    assertThat(column("input_cluster")).startsWith("small");
    String first = Files.readString(folder.resolve("out/t-clusters.csv"));
    done(first, "--classes", 2, "--maps");
    assertThat(folder.resolve("out/t-clusters.csv")).hasContent(first);
  }

  @Test
  void appliesAModelByTheNamesOfItsColumns() throws IOException {
    done(CELLS, "--classes", 2, "--columns", "Area,Mean,kind");
    List<String> fitted = column("membership_1");
    Path model = keepModel();
    done("kind;Mean;extra;Area\nlarge;7,75;1;50\nsmall;1,25;2;10,5\n", "--model", model);
    assertThat(column("membership_1")).containsExactly(fitted.get(5), fitted.get(0));
    assertThat(run("Area,Mean\n1,2\n", "--model", model).err()).contains("no column 'kind'");
    assertThat(run(CELLS, "--model", model, "--classes", 3).status()).isEqualTo(2);
    Path damaged =
        write("damaged.json", Files.readString(model).replace("\"indicator\"", "\"other\""));
    assertThat(run(CELLS, "--model", damaged).err())
        .contains("damaged.json", "columns cannot be read");
  }

  @Test
  void saysWhenATableIsSummarised() throws IOException {
    int rows = Catalogue.find("pam").sampleLimit() + 1;
    String distinct =
        IntStream.range(0, rows)
            .mapToObj(i -> i % 2 * 1e5 + i + "\n")
            .collect(Collectors.joining("", "v\n", ""));
    assertThat(done(distinct, "--method", "pam", "--classes", 2).err())
        .contains("too large for an exact run");
    assertThat(column("cluster")).hasSize(rows).startsWith("1", "2", "1", "2");
    assertThat(done("v\n" + "1\n5\n".repeat(rows), "--method", "pam", "--classes", 2).err())
        .doesNotContain("too large");
  }

  @Test
  void keepsResultsUnlessToldToOverwrite() throws IOException {
    done(CELLS, "--classes", 2);
    CommandLineRun again =
        CommandLineRun.of(
            "cluster", folder.resolve("t.csv"), "--out", folder.resolve("out"), "--classes", 3);
    assertThat(again.status()).isOne();
    assertThat(again.err()).contains("overwrite");
    assertThat(column("cluster")).isEqualTo(IN_TURN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      a,b/1,2/3,4 um/5,6/7,1 > --classes 2 > 1 > Line 3 has '4 um' in the column b
      a,b/x,u/y,v/x,v > --classes 2 > 1 > k-modes
      a,b/1,2/3,1e60/5,6 > --classes 2 > 1 > too large
      a,b/1,/,2/5,/,6 > --classes 2 > 1 > Every row has a missing value
      a/5/3/5 > --classes 3 > 1 > only 2 distinct
      a_min,a_max/1,2/4,3/5,6 > --method interval-fcm > 1 > above its upper bound
      a,b/1,2/3,4 > --truth c > 1 > Its columns are a, b
      a,b/1,2/3,4 > --truth b --columns a,b > 2 > Name it once
      a,b/1,2/3,4 > --method fcm --loss huber > 2 > does not use
      a,b/1,2/3,4 > --neighbours full > 2 > sequence
      a,b/1,2/3,4 > --pairs p.csv > 2 > cmkipcm
      a,b/1,2/3,4 > --method pam --matrices a.csv,b.csv > 2 > mfcmdd
      """)
  void namesTheCauseAndWritesNothing(String table, String flags, int status, String message)
      throws IOException {
    CommandLineRun run = run(table.replace('/', '\n'), (Object[]) flags.split(" "));
    assertThat(run.err()).contains(message);
    assertThat(run.status()).isEqualTo(status);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aModelTakesItsOwnOutput() throws IOException {
    String table = "-log p,@stain,cluster\n1.5,+ve,7\n8,-ve,1\n1,+ve,8\n-,+ve,7\n9,-ve,2\n";
    done(table, "--classes", 2, "--columns=-log p,@stain,cluster");
    String written = Files.readString(folder.resolve("out/t-clusters.csv"));
    List<String> memberships = column("membership_1");
    assertThat(written).startsWith("'-log p,'@stain,input_cluster,");
    done(written, "--model", keepModel());
    assertThat(column("membership_1")).isEqualTo(memberships);
    assertThat(folder.resolve("out/t-clusters.csv")).hasContent(written);
  }
}
