package org.fuzzyseg.method.relational;

import java.util.List;
import org.fuzzyseg.cluster.LearnedWeights.Scope;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.method.relational.CrispMedoids.Search;
import org.fuzzyseg.method.relational.FuzzyMedoids.Weighting;

/** The methods of this family. */
public final class RelationalMethods {
  public static final List<Method> ALL =
      List.of(
          new FuzzyMedoids(
              "sfcmdd",
              "Fuzzy classes, each shown by a few real pixels or rows.",
              Weighting.SINGLE,
              Scope.SHARED),
          new FuzzyMedoids(
              "mfcmdd",
              "Fuzzy medoids over several views that count equally.",
              Weighting.EQUAL,
              Scope.SHARED),
          new FuzzyMedoids(
              "mfcmdd-rwl-p",
              "Fuzzy medoids; each class weighs the views, with product 1.",
              Weighting.PRODUCT,
              Scope.PER_CLASS),
          new FuzzyMedoids(
              "mfcmdd-rwl-s",
              "Fuzzy medoids; each class weighs the views, with sum 1.",
              Weighting.SUM,
              Scope.PER_CLASS),
          new FuzzyMedoids(
              "mfcmdd-rwg-p",
              "Fuzzy medoids with one weight for each view, with product 1.",
              Weighting.PRODUCT,
              Scope.SHARED),
          new FuzzyMedoids(
              "mfcmdd-rwg-s",
              "Fuzzy medoids with one weight for each view, with sum 1.",
              Weighting.SUM,
              Scope.SHARED),
          new PrototypeLess(),
          new CrispMedoids(
              Search.PAM, "Hard classes around real pixels or rows; tries every swap."),
          new CrispMedoids(Search.CLARA, "Hard medoids from several subsamples, for large data."),
          new CrispMedoids(Search.CLARANS, "Hard medoids by random swaps."));

  private RelationalMethods() {}
}
