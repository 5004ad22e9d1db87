package org.fuzzyseg.output;

import java.nio.file.Path;
import java.util.List;
import org.fuzzyseg.io.AtomicFile;
import org.fuzzyseg.run.Note;

/**
 * An output that ends in one file for all images of a run. It is gathered from the images' own
 * files, so those that an earlier run or another machine has finished are in it too.
 */
public interface FolderOutput extends Output {
  /**
   * One input of the run.
   *
   * @param file its path, as it was given
   * @param results what the paths of its results start with
   * @param finished whether it has results; if it failed, the last note says why
   */
  record Member(String file, String results, boolean finished, List<Note> notes) {
    public Path result(String ending) {
      return Path.of(results + "-" + ending);
    }
  }

  /** The name of the file, such as {@code objects.csv}. */
  String fileName();

  /** Whether the file is also written when one image was named, and there is no summary. */
  default boolean suitsOneImage() {
    return false;
  }

  AtomicFile.Content gather(List<Member> members);
}
