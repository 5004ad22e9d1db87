package org.fuzzyseg.batch;

import java.util.List;
import java.util.stream.Stream;
import org.fuzzyseg.io.ReadingOptions;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.output.OutputOptions;
import org.fuzzyseg.output.Outputs;

/** The options that say which files to read and write. The others go to the segmenter. */
public final class BatchOptions {
  /** Where each image's model comes from. */
  public enum Mode {
    /** A model is fitted to each image. */
    EACH,
    /** One model is fitted to a sample from all images. */
    POOLED,
    /** A saved model is applied. */
    MODEL
  }

  public static final Option<String> OUT =
      path("out", "Output folder", "The folder for the results; it is made if need be.");
  public static final Option<Outputs> OUTPUTS = OutputOptions.OUTPUTS;
  public static final Option<Boolean> OVERWRITE = OutputOptions.OVERWRITE;
  public static final Option<Boolean> RESUME = OutputOptions.RESUME;
  public static final Option<Mode> MODE =
      new Option<>(
          "mode",
          "Mode",
          Domain.choice(Mode.class),
          "each",
          "Fit each image, fit one model to all so that classes compare, or apply a saved model.");
  public static final Option<String> MODEL =
      path("model", "Model file", "Apply this NAME-model.json instead of fitting.");
  public static final Option<String> MASK =
      path(
          "mask",
          "Mask",
          "An image that is 0 where pixels are left out, or a folder with one for each input.");
  public static final Option<String> EXAMPLES =
      path(
          "examples",
          "Example labels",
          "An image with a few pixels of class k set to k, or a folder of such images.");
  public static final Option<String> PAIRS =
      path(
          "pairs",
          "Linked pairs",
          "For cmkipcm: a CSV with the columns x1, y1, x2, y2 and link (must or cannot).");
  public static final Option<String> NAMES =
      new Option<>(
          "names",
          "File names",
          Domain.text("a part of a name, or a pattern with * and ?"),
          "",
          "In folders, take only names that contain this text or match it, as in '*_dapi.tif'.");
  public static final Option<Boolean> SUBFOLDERS =
      flag("subfolders", "Include subfolders", "Look in subfolders too, and mirror them in out.");
  public static final Option<Boolean> SLICES =
      flag("slices", "Files are slices", "Read each folder as one volume, a slice in each file.");
  public static final Option<Integer> SERIES =
      new Option<>(
          "series",
          "Series",
          Domain.integer(1, Integer.MAX_VALUE),
          "1",
          "Which image to take from a file, or a folder of DICOM slices, that holds several.");
  public static final Option<OutputOptions.Format> FORMAT = OutputOptions.FORMAT;

  public static final Option<Amount> BLOCK =
      new Option<>(
          "block",
          "Block size",
          Domain.orWords(Domain.integer(1, 8192), Amount.AUTO),
          Amount.AUTO,
          "Work in blocks of about this side; auto uses blocks only where memory is short.");

  /** All of them, in the order of the help, and then those of the outputs. */
  public static final List<Option<?>> ALL =
      Stream.concat(
              Stream.<Option<?>>of(
                  OUT,
                  OUTPUTS,
                  OVERWRITE,
                  RESUME,
                  MODE,
                  MODEL,
                  MASK,
                  EXAMPLES,
                  PAIRS,
                  NAMES,
                  SUBFOLDERS,
                  SLICES,
                  SERIES,
                  ReadingOptions.VOXEL_SIZE,
                  ReadingOptions.UNIT,
                  ReadingOptions.AXES,
                  FORMAT,
                  BLOCK),
              Outputs.ALL.stream().flatMap(output -> output.options().stream()))
          .toList();

  private BatchOptions() {}

  private static Option<String> path(String key, String label, String help) {
    return new Option<>(key, label, Domain.path(), "", help);
  }

  private static Option<Boolean> flag(String key, String label, String help) {
    return new Option<>(key, label, Domain.flag(), "false", help);
  }
}
