package org.fuzzyseg.run;

import java.io.Serializable;

/** A sentence that a run has for the user, and what sort of sentence it is. */
public record Note(Kind kind, String text) implements Serializable {
  /** In the order in which a user should meet them. */
  public enum Kind {
    /** The options that repeat what was chosen automatically. */
    CHOICES,
    /** Why one of them was chosen. */
    REASON,
    /** Something worth knowing, which casts no doubt on the result. */
    REMARK,
    /** A reason to doubt the result, with what to try next. */
    WARNING
  }

  /** The note as a line of a log, where reasons are indented under the choices. */
  public String line() {
    return kind == Kind.REASON ? "  " + text : text;
  }
}
