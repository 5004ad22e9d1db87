package org.fuzzyseg.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Function;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.run.FuzzySegException;

/** Reads model files. */
public final class ModelFile {
  /** Far above any real model; stops a huge file, chosen by mistake, from filling the heap. */
  private static final long LARGEST = 64L << 20;

  private ModelFile() {}

  /** Reads a model, or throws an error that names the file and the cause. */
  public static SegmentationModel read(Path file) {
    return read(file, SegmentationModel::fromJson);
  }

  /** The same for a model that has more entries than an image's. */
  public static <T> T read(Path file, Function<String, T> parser) {
    try {
      if (Files.size(file) > LARGEST) {
        throw new FuzzySegException(
            "This is too large to be a model. Choose the NAME-model.json that a segmentation wrote.");
      }
      return parser.apply(decode(Files.readAllBytes(file)));
    } catch (NoSuchFileException e) {
      throw new FuzzySegException(file + ": There is no such model file. Check the path.", e);
    } catch (IOException e) {
      throw new FuzzySegException(
          file
              + ": The model cannot be read ("
              + e.getMessage()
              + "). Check that it is a file which you may open.",
          e);
    } catch (FuzzySegException e) {
      throw new FuzzySegException(file + ": " + e.getMessage(), e);
    }
  }

  /** Windows editors may have saved the file again as UTF-16. */
  private static String decode(byte[] bytes) {
    boolean wide =
        bytes.length > 1
            && Byte.toUnsignedInt(bytes[0]) >= 0xFE
            && Byte.toUnsignedInt(bytes[1]) >= 0xFE;
    return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
  }
}
