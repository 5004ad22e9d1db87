package org.fuzzyseg.output;

import ij.gui.Plot;
import java.util.List;
import java.util.Optional;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.render.Plots;
import org.fuzzyseg.run.Job;

/** The plots, each a window in ImageJ or a PNG file. */
public enum PlotOutput implements Output {
  HISTOGRAM("Histogram", "The histogram with the class boundaries."),
  CONVERGENCE("Convergence", "How the fit converged."),
  CLASS_COUNTS("Number of classes", "The scores behind an automatic number of classes.");

  private final String caption;
  private final String help;

  PlotOutput(String caption, String help) {
    this.caption = caption;
    this.help = help;
  }

  @Override
  public Info info() {
    return new Info(Domain.word(this), caption, help);
  }

  @Override
  public List<String> endings(Optional<SegmentationModel> model, String extension) {
    return List.of(ending());
  }

  /** Only a fit that counted its classes has scores to plot. */
  @Override
  public boolean isOptional() {
    return this == CLASS_COUNTS;
  }

  @Override
  public void write(Segmentation result, Destination files) {
    plot(result, caption, files.job())
        .ifPresent(plot -> files.write(ending(), Plots.picture(plot)::writePng));
  }

  @Override
  public void show(Segmentation result, Display display) {
    plot(result, display.title(info().word()), display.job()).ifPresent(display::add);
  }

  private String ending() {
    return info().word() + ".png";
  }

  private Optional<Plot> plot(Segmentation result, String title, Job job) {
    return switch (this) {
      case HISTOGRAM -> {
        LabelledView view = LabelledView.spread(result, job);
        yield Optional.of(
            Plots.histogram(title, view.image(), result.model().classNames(), view.labels(), job));
      }
      case CONVERGENCE -> Optional.of(Plots.convergence(title, result.model().convergence()));
      case CLASS_COUNTS ->
          result
              .model()
              .classCounts()
              .map(
                  tried ->
                      Plots.classCounts(title, tried.counts(), tried.scores(), tried.chosen()));
    };
  }
}
