package org.fuzzyseg.engine;

import java.util.List;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.spatial.Neighbours;
import org.fuzzyseg.spatial.Penalty;

/** The options that do not belong to one method. */
public final class GeneralOptions {
  /** The most that an 8-bit label image can number. */
  public static final int MOST_CLASSES = 255;

  public static final Option<Amount> CLASSES =
      new Option<>(
          "classes",
          "Classes",
          Domain.orWords(Domain.integer(2, MOST_CLASSES), Amount.AUTO),
          Amount.AUTO,
          "How many classes to find; auto counts the kinds of region, once for a folder.");
  public static final Option<String> METHOD =
      new Option<>(
          "method",
          "Method",
          Domain.text("a method's id"),
          Amount.AUTO,
          "The clustering method; auto chooses it and its settings from the image.");
  public static final Option<Double> SMOOTHNESS = FitOptions.SMOOTHNESS;
  public static final Option<Penalty> PENALTY =
      new Option<>(
          "penalty",
          "Penalty",
          Domain.choice(Penalty.class),
          "s1",
          "The spatial penalty: s1 counts the neighbours' other classes, s2 their lack of this one.");
  public static final Option<Neighbours> NEIGHBOURS =
      new Option<>(
          "neighbours",
          "Neighbours",
          Domain.choice(Neighbours.class),
          "full",
          "Neighbours share a side (faces), touch (full), or are the next rows of a table (sequence).");
  public static final Option<Amount> GAMMA = FitOptions.GAMMA;
  public static final Option<Amount> SWEEPS =
      new Option<>(
          "sweeps",
          "Sweeps",
          Domain.orWords(Domain.integer(1, 1000), "all", Amount.AUTO),
          "all",
          "How often the labels are smoothed; auto stops in a large image once the noise is cleared.");

  public static final Option<List<Amount>> CHANNELS =
      new Option<>(
          "channels",
          "Channels",
          Domain.listOf(Domain.orWords(Domain.integer(1, Integer.MAX_VALUE), "all")),
          "all",
          "The channels to use, counted from 1, such as 1,3.");
  public static final Option<Integer> THREADS =
      new Option<>(
          "threads",
          "Threads",
          Domain.integer(0, 1024),
          "0",
          "How many threads to use; 0 is one for each core. The result is the same.");

  private GeneralOptions() {}
}
