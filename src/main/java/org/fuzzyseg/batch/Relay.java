package org.fuzzyseg.batch;

import org.fuzzyseg.run.Progress;

/**
 * The progress of one part of a run: it is cancelled with the whole, but reports in its own way.
 *
 * @param whole says whether to stop
 * @param reports receives the part's reports
 */
public record Relay(Progress whole, Progress reports) implements Progress {
  @Override
  public void report(String stage, double fraction) {
    reports.report(stage, fraction);
  }

  @Override
  public boolean isCancelled() {
    return whole.isCancelled();
  }
}
