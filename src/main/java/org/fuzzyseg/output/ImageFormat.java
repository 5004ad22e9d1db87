package org.fuzzyseg.output;

import java.nio.file.Path;
import org.fuzzyseg.engine.BlockPlan;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.io.ImageHeader;
import org.fuzzyseg.io.NiftiWriter;
import org.fuzzyseg.io.RegionWriter;
import org.fuzzyseg.io.TiffWriter;
import org.fuzzyseg.io.ZarrCompression;
import org.fuzzyseg.io.ZarrWriter;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Job;

/** The kinds of file that result images go into. */
public enum ImageFormat {
  TIFF(".tif"),
  ZARR(".ome.zarr"),
  NIFTI(".nii");

  private final String extension;

  ImageFormat(String extension) {
    this.extension = extension;
  }

  public static ImageFormat of(Options options, boolean inputIsZarr) {
    return switch (options.get(OutputOptions.FORMAT)) {
      case AUTO -> inputIsZarr ? ZARR : TIFF;
      case TIFF -> TIFF;
      case ZARR -> ZARR;
      case NIFTI -> NIFTI;
    };
  }

  public String extension() {
    return extension;
  }

  /** Opens a file for the blocks of a plan, keeping any that it already holds. */
  public RegionWriter open(Path file, ImageHeader header, BlockPlan blocks) {
    return switch (this) {
      case TIFF -> TiffWriter.regions(file, header);
      case ZARR -> zarr(file, header, blocks);
      case NIFTI -> NiftiWriter.regions(file, header);
    };
  }

  /** The pieces in which a block is handed to the file: planes, or whole chunks. */
  public Extent piece(BlockPlan blocks) {
    Extent block = blocks.grid().cell();
    return this == ZARR ? blocks.chunk() : new Extent(block.width(), block.height(), 1, 1);
  }

  /** Completes a file that has all its blocks. */
  public void finish(Path file, ImageHeader header, BlockPlan blocks, Job job) {
    if (this == ZARR) {
      try (ZarrWriter writer = zarr(file, header, blocks)) {
        writer.finish(job);
      }
    }
  }

  public static ZarrWriter zarr(Path file, ImageHeader header, BlockPlan blocks) {
    return ZarrWriter.open(file, header, blocks.chunk(), ZarrCompression.BLOSC);
  }
}
