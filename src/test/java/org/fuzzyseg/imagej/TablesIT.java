package org.fuzzyseg.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.IJ;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import ij.plugin.frame.RoiManager;
import java.awt.Button;
import java.awt.Dialog;
import java.nio.file.Path;
import org.fuzzyseg.testing.ImageJProcess;
import org.fuzzyseg.testing.NeedsDisplay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The table and shell commands: through their dialogs, and replayed with and without a display. */
class TablesIT {
  private static final String MEASURE =
      """
      for (i = 0; i < 6; i++) {
        setResult('Label', i, 'cell ' + i);
        setResult('Area', i, 10 + i + 40 * (i % 2));
        setResult('X', i, 100 * i);
        if (i % 2 == 0) setResult('kind', i, 'small'); else setResult('kind', i, 'large');
      }
      updateResults();
      """;
  private static final String DRAW =
      """
      newImage('discs', '8-bit black', 120, 80, 1);
      setColor(255);
      fillOval(10, 20, 40, 40);
      fillOval(45, 20, 44, 44);
      """;

  @TempDir Path folder;

  @Test
  @NeedsDisplay
  void theTableDialogChecksNamesRecordsAndReplays() {
    Desktop.start();
    try {
      IJ.runMacro(MEASURE);
      Recorder recorder = new Recorder();
      Dialog dialog = Desktop.open("Fuzzy Cluster Table...");
      Desktop.type(dialog, "truth", "kint");
      Desktop.await("the hint", () -> Desktop.text(dialog).contains("no column"));
      Desktop.type(dialog, "truth", "kind");
      Desktop.choose(dialog, "classes", "2");
      Desktop.toggle(dialog, "append");
      Desktop.click(dialog, MoreOptions.LABEL);
      Dialog more = Desktop.dialog("Options for auto");
      assertThat(more.getHeight()).isLessThan(700);
      try (Hands hands = new Hands()) {
        hands.type(more, "seed", "7");
        hands.click(more, "OK");
      }
      Desktop.await(
          "the value to be counted",
          () ->
              Desktop.control(dialog, MoreOptions.LABEL, Button.class)
                  .getLabel()
                  .contains("1 set"));
      Desktop.click(dialog, "OK");
      Desktop.awaitIdle();

      String recording = recorder.getText();
      assertThat(recording).contains("seed=7");
      ResultsTable.getResultsTable().reset();
      Desktop.replay(MEASURE + recording);
      ResultsTable rows = ResultsTable.getResultsTable("Results-clusters");
      assertThat(rows.getColumn("cluster")).containsExactly(1, 2, 1, 2, 1, 2);
      assertThat(rows.getLabel(3)).isEqualTo("cell 3");
      assertThat(rows.getStringValue("kind", 3)).isEqualTo("large");
      assertThat(ResultsTable.getResultsTable("Results-classes").getColumn("mean_Area"))
          .containsExactly(12, 53);
      for (ImageJProcess imageJ : ImageJProcess.values()) {
        String twice = recording.repeat(2);
        assertThat(
                imageJ.run(
                    MEASURE
                        + twice
                        + "print('got', getResult('cluster', 2), getResult('cluster', 3), indexOf(String.getResultsHeadings, 'input_'));"))
            .contains("accuracy 1.0000", "got 1 2 -1");
      }
    } finally {
      ResultsTable.getResultsTable().reset();
      Desktop.clear();
    }
  }

  @Test
  @NeedsDisplay
  void theShellDialogGivesRoisAndATableAndReplays() {
    Desktop.start();
    try {
      IJ.runMacro(DRAW);
      Recorder recorder = new Recorder();
      Dialog dialog = Desktop.open("Fuzzy Fit Shells...");
      Desktop.choose(dialog, "shape", "circle");
      Desktop.click(dialog, "OK");
      Desktop.awaitIdle();

      String recording = recorder.getText();
      Desktop.replay(DRAW + recording);
      assertThat(ResultsTable.getResultsTable("discs-shells").getColumn("semi_major"))
          .containsExactly(new double[] {22, 20}, within(0.3));
      assertThat(RoiManager.getInstance().getCount()).isEqualTo(2);
      assertThat(ImageJProcess.BATCH.run(DRAW + recording + "print('rois', roiManager('count'));"))
          .contains("rois 2");
    } finally {
      Desktop.clear();
    }
  }

  @Test
  void withoutADisplayResultsGoToFilesAndErrorsStopTheMacro() {
    String out = " out=[" + ImageJProcess.inMacro(folder) + "]');\n";
    String printed =
        ImageJProcess.HEADLESS.run(
            MEASURE
                + DRAW
                + "run('Fuzzy Cluster Table...', 'classes=2 method=gmm-em"
                + out
                + "print('cluster', getResult('cluster', 5));\n"
                + "run('Fuzzy Fit Shells...', 'shape=circle"
                + out
                + "run('Fuzzy Cluster Table...', 'colums=Area');\nprint('went on');");
    assertThat(printed).contains("cluster 2", "Did you mean columns?").doesNotContain("went on");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(
            "Results-clusters.csv",
            "Results-classes.csv",
            "Results-model.json",
            "discs-shells.csv",
            "discs-shells.zip");
  }
}
