package org.fuzzyseg.output;

import java.nio.file.Path;
import org.fuzzyseg.io.AtomicFile;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Job;

/**
 * The hidden folder in which the files of one image are written, before they are moved into place.
 *
 * @param name what the names of the files start with
 * @param options all options of the run
 */
public record Destination(Path folder, String name, ImageFormat format, Options options, Job job) {

  public Path file(String ending) {
    return folder.resolve(name + "-" + ending);
  }

  /** The file of a result image, in the format of this run. */
  public Path image(String ending) {
    return file(ending + format.extension());
  }

  public void write(String ending, AtomicFile.Content content) {
    AtomicFile.write(file(ending), content);
  }
}
