package org.fuzzyseg.object;

import java.util.List;
import java.util.OptionalInt;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;

/**
 * An image with its classes. All of it may be lazy, and larger than the heap.
 *
 * @param labels from 1, and 0 where there is no data
 * @param memberships with a channel for each class
 * @param channels those of the source that gave the classes, counted from 0
 * @param sought the class that the user asked for, if any
 */
public record ClassifiedImage(
    SourceImage source,
    SourceImage labels,
    SourceImage memberships,
    List<Integer> channels,
    OptionalInt sought) {

  Extent extent() {
    return source.extent();
  }

  int classes() {
    return memberships.channels();
  }
}
