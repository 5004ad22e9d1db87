package org.fuzzyseg.reports;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.reports.published.BayesianFigures;
import org.fuzzyseg.reports.published.ClassicalFigures;
import org.fuzzyseg.reports.published.Figure;
import org.fuzzyseg.reports.published.GraphFigures;
import org.fuzzyseg.reports.published.KernelFigures;
import org.fuzzyseg.reports.published.PenalisedFigures;
import org.fuzzyseg.reports.published.RelationalFigures;
import org.fuzzyseg.reports.published.RobustFigures;
import org.fuzzyseg.reports.published.SymbolicFigures;
import org.fuzzyseg.reports.published.WeightedFigures;

/**
 * The two tables of all methods: accuracy and time, and published against obtained figures. The
 * argument {@code accuracy}, with ids after it if not all are wanted, or {@code published} picks
 * one.
 */
public final class MethodsReport {
  private static final List<Supplier<List<Figure>>> FAMILIES =
      List.of(
          PenalisedFigures::all,
          ClassicalFigures::all,
          RobustFigures::all,
          WeightedFigures::all,
          KernelFigures::all,
          RelationalFigures::all,
          SymbolicFigures::all,
          BayesianFigures::all,
          GraphFigures::all);

  private MethodsReport() {}

  public static void main(String[] args) {
    if (args.length == 0 || args[0].equals("accuracy")) {
      new MethodAccuracy()
          .print(
              args.length > 1
                  ? List.of(args).subList(1, args.length)
                  : Stream.concat(Stream.of("auto"), Catalogue.ids().stream()).toList());
    }
    if (args.length == 0) {
      System.out.println();
    }
    if (args.length == 0 || args[0].equals("published")) {
      System.out.println(
          "| Paper | Method | Data | Quantity | Published | Obtained | Difference |");
      System.out.println("|---|---|---|---|---|---|---|");
      FAMILIES.parallelStream()
          .flatMap(family -> family.get().stream())
          .map(MethodsReport::row)
          .forEachOrdered(System.out::println);
    }
  }

  private static String row(Figure figure) {
    BigDecimal published =
        new BigDecimal(figure.published(), new MathContext(6)).stripTrailingZeros();
    // As many decimals as the paper gives, but at least three digits.
    int decimals =
        Math.max(
            published.scale(),
            published.signum() == 0 ? 2 : 3 - published.precision() + published.scale());
    BigDecimal obtained =
        BigDecimal.valueOf(figure.obtained()).setScale(Math.max(0, decimals), RoundingMode.HALF_UP);
    BigDecimal difference = obtained.subtract(published);
    return "| "
        + String.join(
            " | ",
            figure.paper(),
            "`" + figure.method() + "`",
            figure.data(),
            figure.quantity(),
            published.toPlainString(),
            obtained.toPlainString(),
            difference.signum() == 0
                ? "0"
                : (difference.signum() > 0 ? "+" : "") + difference.toPlainString())
        + " |";
  }
}
