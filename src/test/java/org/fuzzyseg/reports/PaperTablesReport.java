package org.fuzzyseg.reports;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.fuzzyseg.Settings;
import org.fuzzyseg.testing.PaperImage;

/** The MFCM paper's Tables 3 to 10 as we obtain them: accuracy in %, a mean over ten draws. */
public final class PaperTablesReport {
  private static final List<String> LOSSES =
      List.of("l2", "l1-l2", "huber", "geman-mcclure", "welsch", "cauchy", "fair");

  private PaperTablesReport() {}

  /**
   * Arguments such as {@code gamma=3.8} replace automatic settings; {@code summary} prints the
   * defaults alone.
   */
  public static void main(String[] arguments) {
    if (List.of(arguments).equals(List.of("summary"))) {
      printSummary();
      return;
    }
    int table = 3;
    for (boolean filtered : new boolean[] {false, true}) {
      for (PaperImage image : PaperImage.values()) {
        Settings settings = Settings.defaults().with("filter", filtered ? image.filter() : "none");
        for (String argument : arguments) {
          String[] pair = argument.split("=", 2);
          settings = settings.with(pair[0], pair.length > 1 ? pair[1] : "");
        }
        System.out.printf(
            Locale.ROOT,
            "%n### Table %d: %s%s (the paper's best: %.2f)%n%n",
            table++,
            image.title(),
            filtered ? ", " + image.filter() + " filter" : "",
            image.publishedBest(filtered));
        printTable(image, settings);
      }
    }
  }

  private static void printSummary() {
    System.out.println("| Noise | Filter | The paper's best | `fcm` | `pmfcm` | `pkmfcm` |");
    System.out.println("|---|---|--:|--:|--:|--:|");
    for (boolean filtered : new boolean[] {false, true}) {
      for (PaperImage image : PaperImage.values()) {
        String filter = filtered ? image.filter() : "none";
        System.out.printf(
            Locale.ROOT,
            "| %s | %s | %.2f |",
            image.title(),
            filter,
            image.publishedBest(filtered));
        for (String method : List.of("fcm", "pmfcm", "pkmfcm")) {
          System.out.printf(
              Locale.ROOT,
              " %.2f |",
              image.meanAccuracy(Settings.defaults().withMethod(method).with("filter", filter)));
        }
        System.out.println();
      }
    }
  }

  private static void printTable(PaperImage image, Settings settings) {
    System.out.println("| Model | " + String.join(" | ", LOSSES) + " |");
    System.out.println("|---|" + "--:|".repeat(LOSSES.size()));
    for (String kernel : List.of("", "poly", "rbf", "tanh")) {
      String method = kernel.isEmpty() ? "mfcm" : "kmfcm";
      Settings model = kernel.isEmpty() ? settings : settings.with("kernel", kernel);
      Map<String, String> unpenalised = new HashMap<>(model.asMap());
      unpenalised.remove("gamma");
      printRow(image, method + " " + kernel, Settings.of(unpenalised).withMethod(method));
      for (String penalty : List.of("s1", "s2")) {
        for (String neighbours : List.of("faces", "full")) {
          printRow(
              image,
              String.join(" ", "p" + method, kernel, penalty, neighbours),
              model
                  .withMethod("p" + method)
                  .with("penalty", penalty)
                  .with("neighbours", neighbours));
        }
      }
    }
  }

  private static void printRow(PaperImage image, String title, Settings settings) {
    System.out.println(
        LOSSES.parallelStream()
            .map(
                loss ->
                    String.format(
                        Locale.ROOT, "%.2f", image.meanAccuracy(settings.with("loss", loss))))
            .collect(
                Collectors.joining(" | ", "| " + title.strip().replace("  ", " ") + " | ", " |")));
  }
}
