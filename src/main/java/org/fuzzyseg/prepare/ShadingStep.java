package org.fuzzyseg.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.feature.ShadingField;
import org.fuzzyseg.feature.Switch;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/** Takes a smooth field out of each channel. */
public enum ShadingStep implements StepKind {
  KIND;

  public static final Option<Switch> OPTION =
      new Option<>(
          "shading",
          "Correct shading",
          Switch.DOMAIN,
          "off",
          "Estimate uneven illumination or an MRI bias field with the classes, and take it out.");

  private static final String FIELDS = "shading";

  @Override
  public List<Option<?>> options() {
    return List.of(OPTION);
  }

  @Override
  public Parameters measure(PreparedSample sample, Setup setup, Job job) {
    return setup.get(OPTION) == Switch.OFF
        ? Parameters.NONE
        : Parameters.NONE.with(
            FIELDS,
            sample.survey().shading(sample.origins(), job).stream()
                .map(shading -> shading.field().toRow())
                .toArray(double[][]::new));
  }

  @Override
  public Optional<Step> step(Setup setup, int features) {
    if (setup.get(OPTION) == Switch.OFF) {
      return Optional.empty();
    }
    double[][] rows = setup.measured().matrix(FIELDS, features, ShadingField.ROW_LENGTH);
    return Optional.of(
        new Fitted(Arrays.stream(rows).map(ShadingField::fromRow).toList(), setup.channels()));
  }

  private record Fitted(List<ShadingField> fields, List<Integer> channels) implements Step {
    @Override
    public FeatureStack apply(FeatureStack stack, SourceImage.Origin origin, Job job) {
      for (int f = 0; f < fields.size(); f++) {
        fields.get(f).removeFrom(stack, f, origin, job);
      }
      return stack;
    }

    @Override
    public Optional<String> caution() {
      return Optional.of(
          "The model takes out the shading of the images that it was fitted on. If these are lit differently, fit a model with shading off.");
    }

    @Override
    public Optional<Illustration> illustration() {
      return Optional.of(
          new Illustration(
              OPTION.key(),
              channels.stream().map(channel -> "channel " + (channel + 1)).toList(),
              (image, job) -> ShadingField.planes(fields, image.extent(), image.origin(), job)));
    }
  }
}
