package org.fuzzyseg.io.zarr;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.image.Pose;
import org.fuzzyseg.image.Pose.World;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.image.Xyz;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.Json;
import org.fuzzyseg.io.raster.StoredGeometry;
import org.fuzzyseg.option.Units;

/** The scales and translations of OME-Zarr, and the orientation that they cannot hold. */
final class ZarrGeometry {
  /** The attribute under which results keep an orientation. Other programs ignore it. */
  static final String ORIENTATION = "fuzzyseg";

  private ZarrGeometry() {}

  /** The geometry of the finest level, whose dimensions have these letters. */
  static StoredGeometry read(Json attributes, String axes) {
    Json pyramid = attributes.get("multiscales").first();
    List<Json> named = pyramid.get("axes").list();
    List<Json> steps =
        new ArrayList<>(pyramid.get("datasets").first().get("coordinateTransformations").list());
    steps.addAll(pyramid.get("coordinateTransformations").list());
    double[] scales = new double[Dims.AXES];
    double[] shifts = new double[Dims.AXES];
    String[] units = {"", "", "", "", ""};
    for (int i = 0; i < named.size() && !steps.isEmpty(); i++) {
      int axis = Dims.numbers(axes)[i];
      scales[axis] = 1;
      for (Json step : steps) {
        double factor = entry(step.get("scale"), i, 1);
        scales[axis] *= factor;
        shifts[axis] = shifts[axis] * factor + entry(step.get("translation"), i, 0);
      }
      units[axis] = named.get(i).get("unit").text();
    }
    Xyz sides = inOneUnit(scales, units);
    StoredGeometry geometry =
        StoredGeometry.of(sides.x(), sides.y(), sides.z(), units[0])
            .withInterval(units[4].isEmpty() ? 0 : scales[4], units[4]);
    Xyz origin = inOneUnit(shifts, units);
    Json kept = attributes.get(ORIENTATION);
    List<Xyz> directions =
        kept.exists()
            ? kept.get("directions").list().stream().map(ZarrGeometry::triple).toList()
            : IntStream.range(0, 3)
                .mapToObj(axis -> Pose.UPRIGHT.get(axis).times(sides.get(axis) < 0 ? -1 : 1))
                .toList();
    origin = kept.exists() ? triple(kept.get("origin")) : origin;
    World world =
        Stream.of(World.values())
            .filter(known -> known.name().equalsIgnoreCase(kept.get("world").text()))
            .findFirst()
            .orElse(World.STAGE);
    return Pose.isValid(origin, directions) && Double.isFinite(shifts[4])
        ? geometry.withPose(new Pose(world, origin, directions, shifts[4], axes))
        : geometry;
  }

  /** The transformations of a level, one of whose pixels spans so many of the finest. */
  static JsonArray transformations(String axes, Dims step, StoredGeometry geometry) {
    Spacing voxel = geometry.spacing();
    Pose place = geometry.pose().orElse(Pose.of(World.STAGE, Xyz.ZERO, Pose.UPRIGHT));
    Xyz signs =
        isOnlyMirrored(place)
            ? place.position(new Xyz(1, 1, 1), Spacing.PIXELS).minus(place.origin())
            : new Xyz(1, 1, 1);
    double[] sides = {
      Math.copySign(voxel.x(), signs.x()),
      Math.copySign(voxel.y(), signs.y()),
      1,
      Math.copySign(voxel.z(), signs.z()),
      voxel.frameInterval() > 0 ? voxel.frameInterval() : 1
    };
    JsonArray list = new JsonArray();
    list.add(
        transformation(
            "scale",
            Arrays.stream(Dims.numbers(axes)).mapToDouble(axis -> sides[axis] * step.get(axis))));
    if (geometry.pose().isPresent()) {
      // Every level keeps the first pixel, so all have one origin.
      double[] shifts = {
        place.origin().x(), place.origin().y(), 0, place.origin().z(), place.start()
      };
      list.add(
          transformation(
              "translation", Arrays.stream(Dims.numbers(axes)).mapToDouble(axis -> shifts[axis])));
    }
    return list;
  }

  /** What a scale and a translation cannot say of a pose, if there is anything. */
  static Optional<JsonObject> orientation(Pose place) {
    if (isOnlyMirrored(place)) {
      return Optional.empty();
    }
    JsonObject json = new JsonObject();
    json.addProperty("world", place.world().name().toLowerCase(Locale.ROOT));
    json.add("origin", numbers(place.origin()));
    JsonArray directions = new JsonArray();
    place.directions().forEach(direction -> directions.add(numbers(direction)));
    json.add("directions", directions);
    return Optional.of(json);
  }

  private static boolean isOnlyMirrored(Pose place) {
    return place.world() == World.STAGE
        && IntStream.range(0, 3)
            .allMatch(axis -> Math.abs(place.directions().get(axis).get(axis)) == 1);
  }

  private static JsonObject transformation(String type, DoubleStream values) {
    JsonObject json = new JsonObject();
    json.addProperty("type", type);
    json.add(type, numbers(values));
    return json;
  }

  private static JsonArray numbers(Xyz vector) {
    return numbers(DoubleStream.of(vector.x(), vector.y(), vector.z()));
  }

  private static JsonArray numbers(DoubleStream values) {
    JsonArray list = new JsonArray();
    values.forEachOrdered(list::add);
    return list;
  }

  private static Xyz inOneUnit(double[] lengths, String[] units) {
    return new Xyz(
        lengths[0],
        Units.convert(lengths[1], units[1], units[0]),
        Units.convert(lengths[3], units[3], units[0]));
  }

  private static Xyz triple(Json list) {
    return new Xyz(entry(list, 0, 0), entry(list, 1, 0), entry(list, 2, 0));
  }

  private static double entry(Json list, int index, double otherwise) {
    return index < list.list().size() ? list.list().get(index).number() : otherwise;
  }
}
