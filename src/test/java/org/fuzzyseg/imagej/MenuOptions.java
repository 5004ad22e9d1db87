package org.fuzzyseg.imagej;

import java.util.List;
import java.util.stream.Stream;
import org.fuzzyseg.option.Option;

/** The declarations that only the menu commands have, for the reference page. */
public final class MenuOptions {
  public static final List<Option<?>> OF_IMAGES =
      Stream.concat(ImageOptions.COMMON.stream(), Stream.of(ImageOptions.EXAMPLES, Answers.OPTION))
          .toList();
  public static final List<Option<?>> OF_TABLES = FuzzyClusterTable.OWN;

  private MenuOptions() {}
}
