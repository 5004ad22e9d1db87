package org.fuzzyseg.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import org.fuzzyseg.io.ImageFiles;

/**
 * One image of a batch.
 *
 * @param path a file, an OME-Zarr folder or a folder of slices
 * @param name what the names of its results start with, after any subfolders of the output folder
 */
public record Input(Path path, Path name) {
  /** Whether it is one image that is kept as a folder. */
  public boolean isZarr() {
    return Files.isDirectory(path) && ImageFiles.isImage(path);
  }
}
