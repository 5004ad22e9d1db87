package org.fuzzyseg.output;

import ij.measure.ResultsTable;
import java.util.List;
import java.util.Optional;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.engine.Result;
import org.fuzzyseg.internal.Bridge;
import org.fuzzyseg.io.CsvWriter;
import org.fuzzyseg.measure.PlaneTable;
import org.fuzzyseg.run.Job;

/** The class table for each slice and frame. */
public enum PlanesOutput implements Output {
  OUTPUT;

  private static final String ENDING = "planes.csv";
  private static final int DIGITS = 4;

  @Override
  public Info info() {
    return new Info(
        "planes", "Plane table", "The size and brightness of each class in each slice and frame.");
  }

  @Override
  public List<String> endings(Optional<SegmentationModel> model, String extension) {
    return List.of(ENDING);
  }

  @Override
  public void write(Segmentation result, Destination files) {
    PlaneTable table = measure(result, files.job());
    String unit = Measurements.plain(result.classTable().sizeUnit());
    files.write(
        ENDING,
        CsvWriter.content(
            csv -> {
              csv.texts(List.copyOf(table.columns().keySet())).text(Measurements.UNIT).endRow();
              for (int row = 0; row < table.rows(); row++) {
                for (double[] column : table.columns().values()) {
                  csv.number(column[row]);
                }
                csv.text(unit).endRow();
              }
            }));
  }

  @Override
  public void show(Segmentation result, Display display) {
    PlaneTable planes = measure(result, display.job());
    ResultsTable table = new ResultsTable(planes.rows());
    table.setPrecision(DIGITS);
    planes.columns().forEach(table::setValues);
    String unit = result.classTable().sizeUnit();
    for (int row = 0; row < planes.rows(); row++) {
      table.setValue(Measurements.UNIT, row, unit);
    }
    display.addTable(display.title(word()), table);
  }

  private static PlaneTable measure(Segmentation segmentation, Job job) {
    Result result = Bridge.get().unwrap(segmentation);
    return PlaneTable.of(result.source(), result.labels(), result.map(Result.MEMBERSHIPS), job);
  }
}
