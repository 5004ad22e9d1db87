package org.fuzzyseg.reports;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.fuzzyseg.method.constrained.Oracle;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.testing.Uci;

/** How much must-link and cannot-link pairs improve {@code cmkipcm} on the UCI tables. */
public final class PairsReport {
  private static final int PAIRS = 60;
  private static final int DRAWS = 5;

  private PairsReport() {}

  public static void main(String[] args) {
    System.out.printf("| Table | No pairs | %d random pairs | %d selected pairs |%n", PAIRS, PAIRS);
    System.out.println("|---|---|---|---|");
    for (String name :
        List.of(
            "iris",
            "wine",
            "wdbc",
            "seeds",
            "new-thyroid",
            "glass",
            "ionosphere",
            "sonar",
            "ecoli",
            "soybean-small")) {
      Uci table = (name.startsWith("soybean") ? Uci.categorical(name) : Uci.load(name)).zScored();
      Oracle oracle = new Oracle(table.samples(), table.truth(), Options.NONE);
      double random =
          IntStream.range(0, DRAWS)
              .mapToDouble(seed -> oracle.score(oracle.randomPairs(PAIRS, seed)))
              .average()
              .orElseThrow();
      System.out.printf(
          Locale.ROOT,
          "| %s | %.2f | %.2f | %.2f |%n",
          name,
          oracle.score(List.of()),
          random,
          oracle.score(oracle.selectedPairs(PAIRS)));
    }
  }
}
