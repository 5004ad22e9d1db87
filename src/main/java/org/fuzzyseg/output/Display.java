package org.fuzzyseg.output;

import ij.ImagePlus;
import ij.gui.Plot;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.util.List;
import org.fuzzyseg.SegmentedObjects;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.render.ResultImages;
import org.fuzzyseg.run.Job;

/** ImageJ, as far as outputs need it. Nothing appears until all of them are ready. */
public interface Display {
  /** All options of the run. */
  Options options();

  Job job();

  /** The title of a window: the image's name with this ending. */
  String title(String ending);

  /** Makes images with the axes and calibration of the source. */
  ResultImages images();

  /** The number of channels in the source's stack, which places ROIs in it. */
  int channels();

  void add(ImagePlus image);

  void add(Plot plot);

  void addTable(String title, ResultsTable table);

  /** Adds to the ROI Manager. */
  void addRois(List<Roi> rois);

  /** Logs the count, and adds a row for each object to the Results table. */
  void addResults(SegmentedObjects objects);

  /** Draws the classes over the source. */
  void addOverlay();
}
