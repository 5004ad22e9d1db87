package org.fuzzyseg.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.fuzzyseg.testing.DiscField;
import org.fuzzyseg.testing.Disk;
import org.fuzzyseg.testing.ImageJProcess;
import org.fuzzyseg.testing.NeedsDisplay;
import org.junit.jupiter.api.Test;

@NeedsDisplay
class BatchMacroIT extends MacroChecks {
  BatchMacroIT() {
    super(ImageJProcess.BATCH);
  }

  @Test
  void eachObjectHasARoiThatMeasuresAsItsRow() throws IOException {
    Disk.write(folder.resolve("a.tif"), DiscField.of(2, 3));

    String printed =
        run(
            """
            setBatchMode(true);
            open(dir + "a.tif");
            run("Fuzzy Segment...", "classes=2 channels=1 outputs=objects");
            selectImage("a.tif");
            alike = 0;
            for (row = 0; row < nResults; row++) {
              roiManager("select", row);
              getStatistics(area, mean);
              alike += area == getResult("size", row) && abs(mean - getResult("mean_1", row)) < 1e-3;
            }
            print("rois", roiManager("count"), "alike", alike);
            """);

    assertThat(printed).contains("rois 10 alike 10");
  }

  @Test
  void theRoiManagerGivesExamplesAndTakesResults() throws IOException {
    Specimens.save(Specimens.shapes("a.tif", 64, 64, 1), folder);

    String printed =
        run(
            """
            setBatchMode(true);
            open(dir + "a.tif");
            makeRectangle(42, 40, 5, 5); Roi.setGroup(1); roiManager("add");
            makeRectangle(50, 2, 5, 5); Roi.setGroup(3); roiManager("add");
            makeRectangle(12, 20, 5, 5); Roi.setGroup(2); roiManager("add");
            run("Fuzzy Segment...", "examples=roi-manager outputs=labels,rois,classes");
            print("disc", getPixel(46, 44), "ground", getPixel(60, 2), "rois", roiManager("count"));
            print("size", Table.get("size", 0, "a-classes") / Table.get("pixels", 0, "a-classes"));
            """);

    assertThat(printed).contains("disc 1 ground 3 rois 6", "size 0.25");
  }
}
