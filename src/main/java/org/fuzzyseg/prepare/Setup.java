package org.fuzzyseg.prepare;

import java.util.List;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;

/**
 * All that steps are made from.
 *
 * @param input what the method clusters
 * @param classes their number, or {@link org.fuzzyseg.cluster.Problem#UNKNOWN}
 * @param channels those that are read, counted from 0
 * @param measured what the steps have found in the sample so far
 */
public record Setup(
    Options options,
    Layout layout,
    Method.Input input,
    int classes,
    List<Integer> channels,
    Parameters measured) {

  public <T> T get(Option<T> option) {
    return options.get(option);
  }

  public Setup withMeasured(Parameters found) {
    return new Setup(options, layout, input, classes, channels, found);
  }
}
