package org.fuzzyseg.batch;

import java.io.Serializable;
import java.util.List;
import org.fuzzyseg.output.FolderOutput;
import org.fuzzyseg.output.Measurements;
import org.fuzzyseg.run.Note;

/**
 * What became of one input.
 *
 * @param file the input's path, as it was given
 * @param results what the paths of its results start with
 * @param notes choices made and warnings; for a failure, the reason comes last
 */
public record Outcome(
    String file, String results, Status status, List<Note> notes, Measurements measurements)
    implements Serializable {

  /** The word in the summary. */
  public enum Status {
    DONE,
    /** An earlier run had finished it. */
    SKIPPED,
    FAILED,
    /** The run was stopped before it got there. */
    STOPPED
  }

  /** The notes as lines for a log, each naming the file once. */
  public List<String> messages() {
    return notes.stream().map(note -> naming(file, note.line())).toList();
  }

  FolderOutput.Member member() {
    return new FolderOutput.Member(
        file, results, status == Status.DONE || status == Status.SKIPPED, notes);
  }

  static String naming(String file, String note) {
    return note.startsWith(file + ":") ? note : file + ": " + note;
  }

  /** One line that says what was done. */
  public String sentence() {
    return switch (status) {
      case DONE -> file + ": " + measurements.classes() + " classes, in " + results + "-*";
      case SKIPPED -> file + ": skipped, as it is finished";
      case FAILED -> file + ": failed";
      case STOPPED -> file + ": stopped";
    };
  }
}
