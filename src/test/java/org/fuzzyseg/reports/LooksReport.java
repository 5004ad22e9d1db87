package org.fuzzyseg.reports;

import java.util.Locale;
import org.fuzzyseg.Settings;
import org.fuzzyseg.testing.KindSet;

/** The look that suits each kind of image, against the best filter and threshold. */
public final class LooksReport {
  private LooksReport() {}

  public static void main(String[] arguments) {
    System.out.println("| Set | `--find` | Dice | Best filter and threshold |");
    System.out.println("|---|---|---|---|");
    double ours = 0;
    double theirs = 0;
    for (KindSet set : KindSet.values()) {
      double dice = set.dice(Settings.defaults().with("find", look(set)));
      double rival = set.rivals().bestFiltered();
      System.out.printf(
          Locale.ROOT, "| %s | `%s` | %.3f | %.3f |%n", set.title(), look(set), dice, rival);
      ours += dice / KindSet.values().length;
      theirs += rival / KindSet.values().length;
    }
    System.out.printf(Locale.ROOT, "| Mean | | %.3f | %.3f |%n", ours, theirs);
  }

  /** Picked with hindsight, as the rival's recipe is. */
  private static String look(KindSet set) {
    return switch (set) {
      case DSB_FLUORESCENCE, DEEPCELL_NUCLEI, UHCS_SPHEROIDITE -> "bright";
      case EMPS_DARK -> "dark";
      case DSB_BRIGHTFIELD, TILE_BLOWHOLES -> "dark-spots";
      case DRIVE -> "dark-lines";
      case NIST_PHASE -> "texture";
      case MONUSEG, KI67 -> "colour";
      case WBC_RAPID, AXONS_SEM, IBSR, SANDSTONE_CT -> "regions";
    };
  }
}
