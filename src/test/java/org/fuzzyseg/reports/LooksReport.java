package org.fuzzyseg.reports;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.fuzzyseg.Settings;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.prepare.Find;
import org.fuzzyseg.testing.KindSet;

/**
 * The best look for each kind of image, against the best filter and threshold. Takes sets' names.
 */
public final class LooksReport {
  private record Score(Find look, double dice) {}

  private LooksReport() {}

  public static void main(String[] names) {
    List<KindSet> sets =
        Arrays.stream(KindSet.values())
            .filter(set -> names.length == 0 || List.of(names).contains(set.title()))
            .toList();
    System.out.println("| Set | Best look | Dice | Best filtered threshold | Next best look |");
    System.out.println("|---|---|---|---|---|");
    double ours = 0;
    double theirs = 0;
    for (KindSet set : sets) {
      List<Score> scores = scores(set);
      ours += scores.get(0).dice / sets.size();
      theirs += set.rivals().bestFiltered() / sets.size();
      System.out.printf(
          Locale.ROOT,
          "| %s | `%s` | %.3f | %.3f | `%s`, %.3f |%n",
          set.title(),
          Domain.word(scores.get(0).look),
          scores.get(0).dice,
          set.rivals().bestFiltered(),
          Domain.word(scores.get(1).look),
          scores.get(1).dice);
    }
    System.out.printf(Locale.ROOT, "| Mean | | %.3f | %.3f | |%n", ours, theirs);
  }

  /** The best first. */
  private static List<Score> scores(KindSet set) {
    boolean isColour = set.images().findFirst().orElseThrow().image().isRgb();
    return Arrays.stream(Find.values())
        .filter(look -> look != Find.AUTO && (look != Find.COLOUR || isColour))
        .map(look -> new Score(look, set.dice(Settings.defaults().with("find", Domain.word(look)))))
        .sorted(Comparator.comparingDouble(Score::dice).reversed())
        .toList();
  }
}
