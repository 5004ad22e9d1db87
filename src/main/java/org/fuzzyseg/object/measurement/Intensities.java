package org.fuzzyseg.object.measurement;

import java.util.function.ObjDoubleConsumer;

/** The statistics of each channel's own values; the deviation is the sample's, as in ImageJ. */
record Intensities() implements Measurement {
  @Override
  public void measure(Particle object, ObjDoubleConsumer<String> row) {
    int number = object.number();
    for (int channel = 1; channel <= object.contents().channels(); channel++) {
      Contents.ChannelSums values = object.contents().channel(channel - 1);
      row.accept("mean_" + channel, values.mean(number));
      row.accept("sd_" + channel, values.deviation(number));
      row.accept("min_" + channel, values.least(number));
      row.accept("max_" + channel, values.greatest(number));
      row.accept("sum_" + channel, values.sum(number));
    }
  }
}
