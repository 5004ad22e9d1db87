package org.fuzzyseg.batch;

import java.nio.file.Path;

/**
 * One image of a batch.
 *
 * @param path a file, an OME-Zarr folder or a folder of slices
 * @param name what the names of its results start with, after any subfolders of the output folder
 */
public record Input(Path path, Path name) {}
