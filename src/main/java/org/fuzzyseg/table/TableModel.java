package org.fuzzyseg.table;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.run.FuzzySegException;

/** A model with the columns that it needs. Its file is an image model's with one more entry. */
record TableModel(SegmentationModel model, List<Coding> codings) {
  private static final String ENTRY = "columns";
  private static final String KIND = "kind";
  private static final Map<String, Class<? extends Coding>> KINDS =
      Map.of(
          "quantity",
          Coding.Quantity.class,
          "indicator",
          Coding.Indicator.class,
          "category",
          Coding.Category.class,
          "bins",
          Coding.Bins.class);
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  static TableModel fromJson(String json) {
    SegmentationModel model = SegmentationModel.fromJson(json);
    JsonElement entry = JsonParser.parseString(json).getAsJsonObject().get(ENTRY);
    if (entry == null) {
      throw new FuzzySegException(
          "This model was not fitted on a table. Choose the NAME-model.json that clustering a table wrote.");
    }
    String damaged =
        "The model is damaged: its columns cannot be read. Restore it from a copy, or fit it again.";
    List<Coding> codings;
    try {
      codings = entry.getAsJsonArray().asList().stream().map(TableModel::coding).toList();
    } catch (RuntimeException e) {
      // Gson wraps what a record's constructor throws in a bare RuntimeException.
      throw new FuzzySegException(damaged, e);
    }
    if (codings.size() != model.channels()
        || codings.stream().anyMatch(coding -> coding.column() == null)) {
      throw new FuzzySegException(damaged);
    }
    return new TableModel(model, codings);
  }

  String toJson() {
    JsonArray columns = new JsonArray();
    for (Coding coding : codings) {
      JsonObject column = GSON.toJsonTree(coding).getAsJsonObject();
      KINDS.keySet().stream()
          .filter(kind -> KINDS.get(kind).isInstance(coding))
          .forEach(kind -> column.addProperty(KIND, kind));
      columns.add(column);
    }
    JsonObject root = JsonParser.parseString(model.toJson()).getAsJsonObject();
    root.add(ENTRY, columns);
    return GSON.toJson(root) + "\n";
  }

  private static Coding coding(JsonElement json) {
    return GSON.fromJson(json, KINDS.get(json.getAsJsonObject().get(KIND).getAsString()));
  }
}
