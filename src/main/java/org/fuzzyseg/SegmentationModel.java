package org.fuzzyseg;

import java.util.List;
import java.util.Optional;
import org.fuzzyseg.engine.ClassMerge;
import org.fuzzyseg.engine.ClassNames;
import org.fuzzyseg.engine.ModelJson;
import org.fuzzyseg.engine.TrainedModel;
import org.fuzzyseg.measure.Validity;
import org.fuzzyseg.run.Note;

/** The classes that a fit found, ready to be applied to other images or saved. Immutable. */
public final class SegmentationModel {
  private final TrainedModel trained;
  private final List<Note> notes;

  private final List<Validity> count;

  SegmentationModel(TrainedModel trained, List<Note> notes, List<Validity> count) {
    this.count = count;
    this.trained = trained;
    this.notes = notes;
  }

  /** Reads what {@link #toJson} of this or any earlier release wrote. */
  public static SegmentationModel fromJson(String json) {
    return new SegmentationModel(ModelJson.read(json), List.of(), List.of());
  }

  public String toJson() {
    return ModelJson.write(trained);
  }

  /** The number of classes, after any merging. */
  public int classes() {
    return trained.classes();
  }

  /** A name for each class: the user's, or else {@code class 1} and so on. */
  public List<String> classNames() {
    return trained.names().orNumbers(classes());
  }

  /** Whether the user has named the classes. */
  public boolean hasClassNames() {
    return !trained.names().given().isEmpty();
  }

  /** The same fit with other {@code class-names}, such as {@code background,cell}. */
  public SegmentationModel withClassNames(String names) {
    String merge = trained.options().given().getOrDefault(ClassMerge.OPTION.key(), ClassMerge.NONE);
    return new SegmentationModel(trained.withClasses(merge, names), notes, count);
  }

  /**
   * The same fit with another {@code merge}, such as {@code 2+3} or {@code none}, and without
   * names. The numbers are those of the classes as they were found. Nothing is fitted again.
   */
  public SegmentationModel withMerge(String merge) {
    return new SegmentationModel(trained.withClasses(merge, ClassNames.NONE), notes, count);
  }

  /** Whether class 1 is the background, and the last class what {@code find} sought. */
  public boolean hasSoughtClass() {
    return trained.hasSoughtClass();
  }

  /** The same fit with another {@code sensitivity}, from -5 to 5. Nothing is fitted again. */
  public SegmentationModel withSensitivity(double sensitivity) {
    return new SegmentationModel(trained.withSensitivity(sensitivity), notes, count);
  }

  /** The number of channels that an image must have. */
  public int channels() {
    return trained.channels();
  }

  /** Every setting of the fit, with the values chosen for those that were automatic. */
  public Settings settings() {
    return Settings.of(trained.options().given());
  }

  public boolean converged() {
    return trained.convergence().converged();
  }

  /** For each iteration of the fit, the change that was compared with the tolerance. */
  public List<Double> convergence() {
    return trained.convergence().changes();
  }

  /** What the fit had to tell the user; empty for a model that was read back. */
  public List<String> notes() {
    return notes.stream().map(Note::line).toList();
  }

  /** The same notes, each with its kind. */
  public List<Note> typedNotes() {
    return notes;
  }

  /** The scores of the class counts, if this fit counted its classes; they are not saved. */
  public Optional<ClassCountScores> classCounts() {
    return count.isEmpty()
        ? Optional.empty()
        : Optional.of(ClassCountScores.of(count, trained.model().classes()));
  }

  List<Validity> countScores() {
    return count;
  }

  TrainedModel trained() {
    return trained;
  }
}
