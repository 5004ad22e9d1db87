package org.fuzzyseg.output;

import ij.measure.ResultsTable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyseg.ClassTable;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.io.CsvWriter;

/** The table with a row for each class. */
public enum ClassesOutput implements Output {
  OUTPUT;

  public static final String ENDING = "classes.csv";

  private static final int DIGITS = 4;

  @Override
  public Info info() {
    return new Info(
        "classes", "Class table", "The size and brightness of each class, in calibrated units.");
  }

  @Override
  public List<String> endings(Optional<SegmentationModel> model, String extension) {
    return List.of(ENDING);
  }

  @Override
  public void write(Segmentation result, Destination files) {
    files.write(ENDING, CsvWriter.content(Measurements.of(result.classTable())::write));
  }

  @Override
  public void show(Segmentation result, Display display) {
    ClassTable classes = result.classTable();
    ResultsTable table = new ResultsTable(classes.classes());
    table.setPrecision(DIGITS);
    for (String column : classes.columns()) {
      table.setValues(column, classes.column(column));
      if (column.equals("class")) {
        IntStream.range(0, classes.names().size())
            .forEach(row -> table.setValue(Measurements.NAME, row, classes.names().get(row)));
      } else if (column.equals("size")) {
        IntStream.range(0, classes.classes())
            .forEach(row -> table.setValue(Measurements.UNIT, row, classes.sizeUnit()));
      }
    }
    display.addTable(display.title(word()), table);
  }
}
