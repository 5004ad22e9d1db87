package org.fuzzyseg.render;

import ij.measure.ResultsTable;
import java.awt.GraphicsEnvironment;
import org.fuzzyseg.SegmentedObjects;

/** The measurements of objects in ImageJ's Results table, where macros read them. */
public final class ObjectResults {
  private ObjectResults() {}

  /** Adds a row for each object below those that are there, as Analyze Particles does. */
  public static void add(SegmentedObjects objects, String label) {
    ResultsTable results = ResultsTable.getResultsTable();
    int first = results.size();
    for (int row = 0; row < objects.count(); row++) {
      results.incrementCounter();
      results.addLabel(label);
    }
    for (String column : objects.columns()) {
      double[] values = objects.column(column);
      for (int row = 0; row < values.length; row++) {
        results.setValue(column, first + row, values[row]);
      }
    }
    for (int row = first; row < results.size(); row++) {
      results.setValue("size_unit", row, objects.sizeUnit());
    }
    if (objects.count() > 0 && !GraphicsEnvironment.isHeadless()) {
      results.show("Results");
    }
  }
}
