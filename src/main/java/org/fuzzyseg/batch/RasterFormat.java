package org.fuzzyseg.batch;

import java.nio.file.Path;
import org.fuzzyseg.block.BlockPlan;
import org.fuzzyseg.block.Grid;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.io.RegionWriter;
import org.fuzzyseg.io.TiffWriter;
import org.fuzzyseg.io.ZarrCompression;
import org.fuzzyseg.io.ZarrWriter;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Job;

/** The two kinds of file that result images go into. */
enum RasterFormat {
  TIFF(".tif"),
  ZARR(".ome.zarr");

  private final String extension;

  RasterFormat(String extension) {
    this.extension = extension;
  }

  static RasterFormat of(Options options, boolean inputIsZarr) {
    return switch (options.get(BatchOptions.FORMAT)) {
      case AUTO -> inputIsZarr ? ZARR : TIFF;
      case TIFF -> TIFF;
      case ZARR -> ZARR;
    };
  }

  String extension() {
    return extension;
  }

  /** Opens a file for the blocks of a grid, keeping any that it already holds. */
  RegionWriter open(Path file, ResultImage raster, Grid blocks) {
    return this == TIFF ? TiffWriter.regions(file, raster.header()) : zarr(file, raster, blocks);
  }

  /** The pieces in which a block is handed to the file: planes, or whole chunks. */
  Extent piece(Grid blocks) {
    return this == TIFF
        ? new Extent(blocks.cell().width(), blocks.cell().height(), 1, 1)
        : BlockPlan.chunk(blocks);
  }

  /** Completes a file that has all its blocks. */
  void finish(Path file, ResultImage raster, Grid blocks, Job job) {
    if (this == ZARR) {
      try (ZarrWriter writer = zarr(file, raster, blocks)) {
        writer.finish(job);
      }
    }
  }

  static ZarrWriter zarr(Path file, ResultImage raster, Grid blocks) {
    return ZarrWriter.open(file, raster.header(), BlockPlan.chunk(blocks), ZarrCompression.BLOSC);
  }
}
