package org.fuzzyseg.imagej.window;

import java.awt.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Option;

/** The window's first questions: what to find, in how many classes, how keenly and how smoothly. */
final class ChoicePanel {
  private static final int MOST_CLASSES_IN_MENU = 32;
  private static final int MOST_CHANNEL_BOXES = 8;
  private static final List<String> COLOURS = List.of("Red", "Green", "Blue");

  private final WindowValues values;
  private final OptionControls controls;
  private final List<JComponent> ruledByStrokes = new ArrayList<>();

  ChoicePanel(WindowValues values) {
    this.values = values;
    controls = new OptionControls(values);
  }

  void addTo(FieldGrid grid, SourceImage image, JCheckBox selection) {
    if (image.channels() > 1) {
      grid.add("Channels", channels(image));
    }
    List<String> counts =
        Stream.concat(
                Stream.of(Amount.AUTO),
                IntStream.rangeClosed(2, MOST_CLASSES_IN_MENU).mapToObj(Integer::toString))
            .toList();
    JComponent classes = controls.menu(GeneralOptions.CLASSES, counts, UnaryOperator.identity());
    ruledByStrokes.add(classes);
    grid.add("Classes", Widgets.leftRow(classes, selection));
    grid.add("Smoothness", controls.slider(GeneralOptions.SMOOTHNESS, 0, 5, "detail", "smooth"));
  }

  /** Strokes say what to find and in how many classes, so they grey those controls out. */
  void followStrokes(boolean any) {
    ruledByStrokes.forEach(control -> control.setEnabled(!any));
  }

  private JComponent channels(SourceImage image) {
    Option<?> option = GeneralOptions.CHANNELS;
    if (image.channels() > MOST_CHANNEL_BOXES) {
      return controls.field(option, 12);
    }
    List<String> all =
        IntStream.rangeClosed(1, image.channels()).mapToObj(Integer::toString).toList();
    Predicate<String> used =
        channel ->
            !values.options().has(option)
                || List.of(values.text(option).split(",", -1)).contains(channel);
    List<JCheckBox> boxes = new ArrayList<>();
    for (String channel : all) {
      boxes.add(
          controls.box(
              option.key() + ":" + channel,
              image.isRgb() ? COLOURS.get(boxes.size()) : channel,
              "Use this channel to tell the classes apart. All channels are measured.",
              () -> used.test(channel),
              on -> {
                List<String> chosen =
                    all.stream()
                        .filter(each -> each.equals(channel) ? on : used.test(each))
                        .toList();
                boxes.get(all.indexOf(channel)).setSelected(on || chosen.isEmpty());
                if (!chosen.isEmpty()) {
                  values.set(option, chosen.equals(all) ? "" : String.join(",", chosen));
                }
              }));
    }
    return Widgets.leftRow(boxes.toArray(Component[]::new));
  }
}
