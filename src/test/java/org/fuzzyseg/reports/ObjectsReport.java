package org.fuzzyseg.reports;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fuzzyseg.Settings;
import org.fuzzyseg.testing.KindSet;
import org.fuzzyseg.testing.ObjectScores;

/** The accuracy tables of docs/objects.md. */
public final class ObjectsReport {
  private static final Settings TWO_CLASSES = Settings.defaults().withClasses(2);

  /** The look for each set, picked with hindsight as the watershed's filter is. */
  private static final Map<KindSet, String> LOOKS =
      new EnumMap<>(
          Map.of(
              KindSet.DSB_FLUORESCENCE, "bright",
              KindSet.DSB_BRIGHTFIELD, "dark-spots",
              KindSet.DEEPCELL_NUCLEI, "bright",
              KindSet.MONUSEG, "dark",
              KindSet.EMPS_DARK, "dark"));

  private ObjectsReport() {}

  public static void main(String[] arguments) {
    System.out.println("| Set | Look | F1 with the look | With `--classes 2` alone | Watershed |");
    System.out.println("|---|---|---|---|---|");
    double[] means = new double[3];
    LOOKS.forEach(
        (set, look) -> {
          double[] row = {
            ObjectScores.of(set, Settings.defaults().with("find", look)).f1(),
            ObjectScores.of(set, TWO_CLASSES).f1(),
            set.rivals().watershed().orElseThrow()
          };
          print("`" + set.title() + "` | `" + look + "`", row);
          for (int column = 0; column < row.length; column++) {
            means[column] += row[column] / LOOKS.size();
          }
        });
    print("Mean |", means);
    System.out.println("\n| Set | F1 with no option | Counts within 10% |\n|---|---|---|");
    for (String set :
        List.of(
            "nuclei-coelho",
            "nuclei-ctc",
            "histology-he",
            "nuclei-dsb2018",
            "nuclei3d-synthetic")) {
      ObjectScores scores = ObjectScores.of(set, Settings.defaults());
      System.out.printf(
          Locale.ROOT,
          "| `%s` | %.3f | %d of %d |%n",
          set,
          scores.f1(),
          scores.rightCounts(),
          scores.images().size());
    }
  }

  private static void print(String heads, double[] row) {
    System.out.printf(Locale.ROOT, "| %s | %.3f | %.3f | %.3f |%n", heads, row[0], row[1], row[2]);
  }
}
