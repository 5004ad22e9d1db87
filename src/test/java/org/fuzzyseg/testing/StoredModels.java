package org.fuzzyseg.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.method.Catalogue;

/** The model files that every later release must open, and the image that they are for. */
public final class StoredModels {
  public static final Phantom TRUTH =
      Phantom.draw((x, y, z) -> x / 12, new float[] {40, 120, 200}, 36, 16);

  private StoredModels() {}

  public static Path folder(int format) {
    return Path.of("src/test/resources/models/format-" + format);
  }

  /** Three bands of colour, with so few distinct values that the models stay small. */
  public static SourceImage colours(int seed) {
    return colours(seed, 3);
  }

  private static SourceImage colours(int seed, int noise) {
    Random random = new Random(seed);
    int area = TRUTH.pixels().length;
    float[] rgb = new float[3 * area];
    for (int i = 0; i < rgb.length; i++) {
      rgb[i] = TRUTH.pixels()[i % area] + 10 * Math.floorDiv(i, area) + noise * random.nextInt(2);
    }
    return SourceImage.of(ArrayImgs.floats(rgb, TRUTH.sizes()[0], TRUTH.sizes()[1], 3), "XYC")
        .asRgb();
  }

  /** Adds the files that the given, current format lacks. Those that are there never change. */
  public static void main(String[] arguments) throws IOException {
    Settings three = Settings.defaults().withClasses(3);
    Map<String, Settings> all = new TreeMap<>();
    Catalogue.ids().forEach(id -> all.put(id, three.withMethod(id)));
    all.put(
        "prepared",
        three
            .with("filter", "median")
            .with("denoise", 0.5)
            .with("shading", "on")
            .with("transform", "asinh"));
    all.put("features", three.with("features", "lab,he,mean:1").with("projection", "discriminant"));
    for (Map.Entry<String, Settings> entry : all.entrySet()) {
      Path file = folder(Integer.parseInt(arguments[0])).resolve(entry.getKey() + ".json");
      if (!Files.exists(file)) {
        // So few values count as labels, which have no noise.
        boolean labels =
            Catalogue.ids().contains(entry.getKey())
                && Catalogue.find(entry.getKey()).input() == Method.Input.CATEGORICAL;
        String json =
            new Segmenter(entry.getValue()).fit(List.of(colours(1, labels ? 0 : 3))).toJson();
        Files.writeString(
            file, json.replaceAll("\n *", "").replace("],", "],\n").replace("\",", "\",\n") + "\n");
      }
    }
  }
}
