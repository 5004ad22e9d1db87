package org.fuzzyseg.run;

/**
 * Watches a run and can stop it. A cancelled run throws {@link
 * java.util.concurrent.CancellationException}, as does one whose thread is interrupted.
 */
public interface Progress {
  /** Ignores progress and never cancels. */
  Progress NONE = (stage, fraction) -> {};

  /**
   * Called on the thread that started the run.
   *
   * @param stage what is being done, in words for the user
   * @param fraction how much of this stage is done, from 0 to 1
   */
  void report(String stage, double fraction);

  /** Polled often and from any thread, so it must be quick and thread-safe. */
  default boolean isCancelled() {
    return false;
  }
}
