package org.fuzzyseg.engine;

import java.util.OptionalInt;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.object.ClassifiedImage;
import org.fuzzyseg.object.FoundObjects;
import org.fuzzyseg.object.ObjectFinder;
import org.fuzzyseg.object.ObjectOptions;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.prepare.Layout;
import org.fuzzyseg.run.Job;

/**
 * Finds the objects of a result. It remembers the last ones, since several outputs ask for them.
 */
public final class ObjectSearch {
  private static final String AXES = "XYZTC";

  private final Result result;
  private Options lastOptions;
  private FoundObjects last;

  public ObjectSearch(Result result) {
    this.result = result;
  }

  /** Of the options, only the {@link ObjectOptions} count. */
  public synchronized FoundObjects find(Options options, Job job) {
    Options own = ObjectOptions.within(options);
    if (!own.equals(lastOptions)) {
      last = new ObjectFinder(own).find(image(), job);
      lastOptions = own;
    }
    return last;
  }

  /** The class that surrounds the others, counted from 1. */
  public int background(Job job) {
    return sought().isPresent() ? 1 : ObjectFinder.backgroundOf(image(), job);
  }

  private ClassifiedImage image() {
    TrainedModel model = result.model();
    return new ClassifiedImage(
        result.source(),
        SourceImage.of(result.labels(), AXES),
        SourceImage.of(result.map(Result.MEMBERSHIPS), AXES),
        Declarations.setup(model.options(), Layout.IMAGE, model.channels()).channels(),
        sought());
  }

  private OptionalInt sought() {
    TrainedModel model = result.model();
    return model.hasSoughtClass() ? OptionalInt.of(model.classes()) : OptionalInt.empty();
  }
}
