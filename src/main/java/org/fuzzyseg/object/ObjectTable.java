package org.fuzzyseg.object;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.object.measurement.Body;
import org.fuzzyseg.object.measurement.Contents;
import org.fuzzyseg.object.measurement.Measurement;
import org.fuzzyseg.object.measurement.Particle;
import org.fuzzyseg.object.measurement.Ruler;
import org.fuzzyseg.run.Job;

/**
 * The measurements of every object. They are made on demand, so that a file needs no whole table.
 */
public final class ObjectTable {
  private static final int BOX_FIELDS = 8;

  private final ObjectImage objects;
  private final List<Measurement> measurements;
  private final Map<String, double[]> columns = new LinkedHashMap<>();
  private final Contents contents;
  private final List<String> names;
  private final int[] boxes;
  private final int[] countsByFrame;

  ObjectTable(ObjectImage objects, ForegroundReader reader, List<Pane> panes, Job job) {
    this.objects = objects;
    measurements = Measurement.all(Ruler.of(reader.image().source()));
    boxes = new int[Math.multiplyExact(BOX_FIELDS, objects.count())];
    countsByFrame = new int[objects.extent().frames()];
    contents = readContents(reader, panes, job);
    names = columnNames();
    forEachParticle(job, this::locate);
  }

  public List<String> names() {
    return names;
  }

  /** Measures the objects, and hands over their rows from object 1 on. */
  public void forEachRow(Job job, Consumer<double[]> action) {
    Map<Integer, double[]> early = new HashMap<>();
    int[] next = {1};
    forEachParticle(
        job,
        object -> {
          early.put(object.number(), measure(object));
          while (early.containsKey(next[0])) {
            action.accept(early.remove(next[0]++));
          }
        });
  }

  /** Each column's values from object 1 on. The arrays are not copies. */
  public synchronized Map<String, double[]> columns() {
    if (columns.isEmpty()) {
      double[][] values = new double[names.size()][objects.count()];
      int[] rows = {0};
      forEachRow(
          Job.serial(),
          row -> {
            for (int column = 0; column < row.length; column++) {
              values[column][rows[0]] = row[column];
            }
            rows[0]++;
          });
      names.forEach(name -> columns.put(name, values[names.indexOf(name)]));
    }
    return Collections.unmodifiableMap(columns);
  }

  public int count(int frame) {
    return countsByFrame[frame];
  }

  /** The pixels that an object spans, with the axes XYZT. */
  public Interval bounds(int object) {
    long[] minSize = new long[BOX_FIELDS];
    for (int field = 0; field < BOX_FIELDS; field++) {
      minSize[field] = boxes[BOX_FIELDS * (object - 1) + field];
    }
    return FinalInterval.createMinSize(minSize);
  }

  private Contents readContents(ForegroundReader reader, List<Pane> panes, Job job) {
    ClassifiedImage image = reader.image();
    int[] classes = reader.classes().stream().mapToInt(Integer::intValue).toArray();
    Contents sums = new Contents(objects.count(), image.source().channels(), classes);
    for (int index = 0; index < panes.size(); index++) {
      job.report("Measuring objects", (double) index / panes.size());
      Pane pane = panes.get(index);
      for (int channel = 0; channel < image.source().channels(); channel++) {
        forEachPixel(pane, pane.read(image.source(), channel), sums.channel(channel)::add);
      }
      for (int k = 0; k < classes.length; k++) {
        int place = k;
        forEachPixel(
            pane,
            pane.read(image.memberships(), classes[k] - 1),
            (object, membership) -> sums.addMembership(object, place, membership));
      }
    }
    return sums;
  }

  @FunctionalInterface
  private interface ValueVisitor {
    void visit(int object, float value);
  }

  private void forEachPixel(Pane pane, float[] values, ValueVisitor visitor) {
    objects
        .rows()
        .forEachRun(
            pane.core(),
            pane.frame(),
            (object, start, end, y, z) -> {
              int first = pane.indexOf(start, y, z);
              for (int at = first; at < first + end - start; at++) {
                visitor.visit(object, values[at]);
              }
            });
  }

  /** Measures one pixel that belongs to no object, so that an empty table has its columns too. */
  private List<String> columnNames() {
    Body pixel = new Body();
    pixel.add(0, 1, 0, 0);
    List<String> found = new ArrayList<>();
    for (Measurement measurement : measurements) {
      measurement.measure(
          new Particle(0, 0, pixel, contents, false), (name, value) -> found.add(name));
    }
    return List.copyOf(found);
  }

  /** Gathers each object's runs, and lets go of them as soon as it is whole. */
  private void forEachParticle(Job job, Consumer<Particle> action) {
    Extent extent = objects.extent();
    Interval all = new FinalInterval(extent.width(), extent.height(), extent.depth());
    int[] runsToCome = new int[objects.count() + 1];
    Body[] open = new Body[runsToCome.length];
    for (int t = 0; t < extent.frames(); t++) {
      int frame = t;
      objects.rows().forEachRun(all, frame, (object, start, end, y, z) -> runsToCome[object]++);
      objects
          .rows()
          .forEachRun(
              all,
              frame,
              (object, start, end, y, z) -> {
                Body body = open[object] == null ? new Body() : open[object];
                body.add(start, end, y, z);
                open[object] = --runsToCome[object] > 0 ? body : null;
                if (open[object] == null) {
                  job.checkCancelled();
                  action.accept(
                      new Particle(object, frame, body, contents, objects.touchesEdge(object)));
                }
              });
    }
  }

  private double[] measure(Particle object) {
    DoubleStream.Builder row = DoubleStream.builder();
    measurements.forEach(
        measurement -> measurement.measure(object, (name, value) -> row.add(value)));
    return row.build().toArray();
  }

  private void locate(Particle object) {
    Body body = object.body();
    int[] box = {
      body.least(0),
      body.least(1),
      body.least(2),
      object.frame(),
      body.span(0),
      body.span(1),
      body.span(2),
      1
    };
    System.arraycopy(box, 0, boxes, BOX_FIELDS * (object.number() - 1), BOX_FIELDS);
    countsByFrame[object.frame()]++;
  }
}
