package org.fuzzyseg.internal;

import java.lang.invoke.MethodHandles;
import java.util.List;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.SegmentedObjects;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.engine.ObjectSearch;
import org.fuzzyseg.engine.Result;
import org.fuzzyseg.engine.TrainedModel;
import org.fuzzyseg.measure.Validity;
import org.fuzzyseg.object.FoundObjects;
import org.fuzzyseg.run.Note;

/**
 * Wraps the engine's values in the public classes, and unwraps them, so that no public signature
 * has to name an internal type. Only the public package can do that, and it installs the one
 * instance when {@link Segmenter} is initialised.
 */
public abstract class Bridge {
  private static volatile Bridge instance;

  public static Bridge get() {
    try {
      MethodHandles.lookup().ensureInitialized(Segmenter.class);
    } catch (IllegalAccessException e) {
      throw new LinkageError(e.getMessage(), e);
    }
    return instance;
  }

  public static void install(Bridge bridge) {
    instance = bridge;
  }

  public abstract TrainedModel unwrap(SegmentationModel model);

  public abstract Result unwrap(Segmentation result);

  public abstract ObjectSearch objects(Segmentation result);

  public abstract SegmentedObjects wrap(FoundObjects objects);

  /** How each class count scored in the fit of a model, if it counted its classes. */
  public abstract List<Validity> countScores(SegmentationModel model);

  /** A model with what its fit had to say. */
  public abstract SegmentationModel wrap(
      TrainedModel model, List<Note> notes, List<Validity> countScores);

  public abstract Segmentation wrap(Result result, SegmentationModel model);
}
