package org.fuzzyseg.engine;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.Convergence;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.prepare.Layout;
import org.fuzzyseg.prepare.Preparation;
import org.fuzzyseg.prepare.ScalingStep;
import org.fuzzyseg.prepare.StepKind;
import org.fuzzyseg.prepare.Steps;
import org.fuzzyseg.run.FuzzySegException;

/** The model file's format. Every version once released must go on being read. */
public final class ModelJson {
  private static final String FORMAT = "fuzzyseg-model";
  private static final int VERSION = 1;

  /** A table's columns count as channels, so this is far more than an image may have. */
  private static final int MOST_CHANNELS = 1 << 20;

  private static final List<String> SCALING_VECTORS =
      List.of(ScalingStep.OFFSETS, ScalingStep.DIVISORS);

  private static final Gson GSON =
      new GsonBuilder()
          .setPrettyPrinting()
          .disableHtmlEscaping()
          .serializeSpecialFloatingPointValues()
          .create();

  private ModelJson() {}

  public static String write(TrainedModel model) {
    JsonObject root = new JsonObject();
    root.addProperty("format", FORMAT);
    root.addProperty("formatVersion", VERSION);
    root.addProperty("layout", Domain.word(model.preparation().setup().layout()));
    root.addProperty("channels", model.channels());
    root.add("settings", GSON.toJsonTree(model.options().given()));
    writeMeasured(model.preparation().setup().measured(), root);
    root.add("prototypes", writeParameters(model.model().parameters()));
    root.add("classOrder", GSON.toJsonTree(model.order()));
    root.addProperty("neighbourWeight", model.disagreement());
    JsonObject convergence = new JsonObject();
    convergence.addProperty("converged", model.convergence().converged());
    convergence.addProperty("iterations", model.convergence().iterations());
    // JSON has no infinity, which some methods report as their first change.
    convergence.add(
        "changes",
        GSON.toJsonTree(
            model.convergence().changes().stream()
                .map(change -> Double.isFinite(change) ? change : Double.MAX_VALUE)
                .toList()));
    root.add("convergence", convergence);
    return GSON.toJson(root) + "\n";
  }

  /** Reads a model, or says why it cannot. */
  public static TrainedModel read(String json) {
    JsonObject root = parse(json);
    try {
      return read(root);
    } catch (FuzzySegException e) {
      throw damaged(e.getMessage(), e);
    } catch (JsonParseException
        | IllegalStateException
        | IllegalArgumentException
        | UnsupportedOperationException
        | IndexOutOfBoundsException e) {
      throw damaged("an entry has the wrong type or size", e);
    }
  }

  private static JsonObject parse(String json) {
    JsonElement root;
    try {
      root = JsonParser.parseString(json);
    } catch (JsonParseException e) {
      throw damaged("it is not complete, valid JSON", e);
    }
    if (!(root instanceof JsonObject object)
        || !new JsonPrimitive(FORMAT).equals(object.get("format"))) {
      throw new FuzzySegException(
          "This is not a fuzzyseg model. Choose the NAME-model.json that a segmentation wrote.");
    }
    if (!(object.get("formatVersion") instanceof JsonPrimitive version)
        || !version.isNumber()
        || version.getAsDouble() < 1) {
      throw damaged("it has no format version", null);
    }
    if (version.getAsDouble() > VERSION) {
      throw new FuzzySegException(
          "The model has format "
              + version
              + ", which is newer than this fuzzyseg reads ("
              + VERSION
              + "). Update fuzzyseg.");
    }
    return object;
  }

  private static TrainedModel read(JsonObject root) {
    Map<String, String> settings = new TreeMap<>();
    entry(root, "settings")
        .getAsJsonObject()
        .asMap()
        .forEach((key, value) -> settings.put(key, value.getAsString()));
    Options stored = Options.of(settings);
    require(
        stored.has(GeneralOptions.METHOD) && stored.has(GeneralOptions.CLASSES),
        "its method or class count is missing");
    // A method may have found a single class, which no user may ask for.
    int classes = Integer.parseInt(settings.get(GeneralOptions.CLASSES.key()));
    Options options =
        Declarations.complete(stored.without(GeneralOptions.CLASSES))
            .with(GeneralOptions.CLASSES, classes)
            .without(GeneralOptions.THREADS);
    require(
        options.get(GeneralOptions.SMOOTHNESS) == 0
            || options.get(GeneralOptions.GAMMA).number().isPresent(),
        "its gamma is not a number");
    int[] order = readOrder(root, classes);

    Layout layout = Layout.valueOf(entry(root, "layout").getAsString().toUpperCase(Locale.ROOT));
    int channels = entry(root, "channels").getAsInt();
    require(channels > 0 && channels <= MOST_CHANNELS, "its channel count is not possible");
    require(
        Steps.options(StepKind::isLeftToAuto).stream()
            .noneMatch(option -> Amount.AUTO.equalsIgnoreCase(options.given().get(option.key()))),
        "its preparation is not valid");
    Preparation preparation =
        new Preparation(
            Declarations.setup(
                    options.with(GeneralOptions.CLASSES, Math.max(2, classes)), layout, channels)
                .withMeasured(readMeasured(root)));
    int features = preparation.features();
    require(features > 0, "it has no features");
    Model model =
        Declarations.method(options.get(GeneralOptions.METHOD))
            .restore(readParameters(entry(root, "prototypes")), options, classes, features);
    double disagreement = entry(root, "neighbourWeight").getAsDouble();
    require(
        model.classes() == classes && disagreement >= 1 && disagreement <= 26,
        "its sizes do not agree");
    JsonObject convergence = entry(root, "convergence").getAsJsonObject();
    return new TrainedModel(
            options,
            channels,
            preparation,
            model,
            order,
            disagreement,
            new Convergence(
                entry(convergence, "converged").getAsBoolean(),
                Arrays.stream(vector(entry(convergence, "changes"))).boxed().toList()))
        .checked();
  }

  private static int[] readOrder(JsonObject root, int classes) {
    int[] order = GSON.fromJson(entry(root, "classOrder"), int[].class);
    require(
        order.length == classes
            && classes > 0
            && classes <= GeneralOptions.MOST_CLASSES
            && Arrays.equals(
                Arrays.stream(order).sorted().toArray(), IntStream.range(0, classes).toArray()),
        "its class order does not fit its classes");
    return order;
  }

  /** The scaling has an entry of its own, in which a vector is a plain list. */
  private static void writeMeasured(Parameters measured, JsonObject root) {
    JsonObject steps = writeParameters(measured);
    JsonObject scaling = new JsonObject();
    if (steps.has(ScalingStep.BIN_EDGES)) {
      scaling.add(ScalingStep.BIN_EDGES, steps.remove(ScalingStep.BIN_EDGES));
    } else {
      SCALING_VECTORS.forEach(
          name -> scaling.add(name, steps.remove(name).getAsJsonArray().get(0)));
    }
    root.add("scaling", scaling);
    root.add("preparation", steps);
  }

  private static Parameters readMeasured(JsonObject root) {
    Parameters measured = readParameters(entry(root, "preparation"));
    JsonObject scaling = entry(root, "scaling").getAsJsonObject();
    if (scaling.has(ScalingStep.BIN_EDGES)) {
      return measured.with(readParameters(scaling));
    }
    for (String name : SCALING_VECTORS) {
      measured = measured.with(name, vector(entry(scaling, name)));
    }
    return measured;
  }

  private static JsonObject writeParameters(Parameters parameters) {
    JsonObject json = new JsonObject();
    for (String name : parameters.names()) {
      json.add(name, GSON.toJsonTree(parameters.rows(name, Parameters.ANY)));
    }
    return json;
  }

  private static Parameters readParameters(JsonElement json) {
    Parameters parameters = Parameters.NONE;
    for (String name : json.getAsJsonObject().keySet()) {
      parameters = parameters.with(name, matrix(json.getAsJsonObject(), name));
    }
    return parameters;
  }

  private static double[][] matrix(JsonObject parent, String name) {
    return entry(parent, name).getAsJsonArray().asList().stream()
        .map(ModelJson::vector)
        .toArray(double[][]::new);
  }

  private static double[] vector(JsonElement json) {
    double[] values =
        json.getAsJsonArray().asList().stream().mapToDouble(JsonElement::getAsDouble).toArray();
    require(
        Arrays.stream(values).allMatch(Double::isFinite), "it holds a number that is not finite");
    return values;
  }

  private static JsonElement entry(JsonObject parent, String name) {
    require(
        parent.has(name) && !parent.get(name).isJsonNull(), "its entry '" + name + "' is missing");
    return parent.get(name);
  }

  private static void require(boolean holds, String problem) {
    if (!holds) {
      throw new FuzzySegException(problem);
    }
  }

  private static FuzzySegException damaged(String problem, Throwable cause) {
    return new FuzzySegException(
        "The model is damaged: "
            + problem
            + (problem.endsWith(".") || problem.endsWith("?") ? "" : ".")
            + " Restore it from a copy, or fit it again.",
        cause);
  }
}
