package org.fuzzyseg.reports;

import java.util.List;
import java.util.stream.Stream;
import org.fuzzyseg.method.Catalogue;

/** Prints docs/method-accuracy.csv, or its rows for the ids that are the arguments. */
public final class MethodsReport {
  private MethodsReport() {}

  public static void main(String[] ids) {
    new MethodAccuracy()
        .print(
            ids.length > 0
                ? List.of(ids)
                : Stream.concat(Stream.of("auto"), Catalogue.ids().stream()).toList());
  }
}
