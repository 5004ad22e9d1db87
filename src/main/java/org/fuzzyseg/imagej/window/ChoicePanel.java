package org.fuzzyseg.imagej.window;

import java.awt.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.engine.Sensitivity;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.prepare.Find;

/** The first questions: what to find, in how many classes, how keenly and how smoothly. */
final class ChoicePanel {
  private static final int MOST_CLASSES_IN_MENU = 32;
  private static final int MOST_CHANNEL_BOXES = 8;
  private static final List<String> COLOURS = List.of("Red", "Green", "Blue");

  /** The keys of the options that it sets, apart from the channels. */
  static final Set<String> KEYS = Set.of("find", "size", "classes", "sensitivity", "smoothness");

  private final WindowValues values;
  private final OptionControls controls;
  private final List<JComponent> ruledByStrokes = new ArrayList<>();
  private final JComponent size;

  ChoicePanel(WindowValues values) {
    this.values = values;
    controls = new OptionControls(values);
    size = Widgets.row(Widgets.label("Object size (pixels)"), controls.field(Find.SIZE, 4));
  }

  /** Adds the menu of what to find, with these controls beside it. */
  void addFind(FieldGrid grid, Component... beside) {
    JComponent find =
        controls.menu(
            Find.OPTION, Find.OPTION.domain().words(), word -> Find.OPTION.parse(word).caption());
    JPanel row =
        Widgets.row(Stream.concat(Stream.of(find), Stream.of(beside)).toArray(Component[]::new));
    ruledByStrokes.add(row);
    grid.add("Find", row);
  }

  void addChannels(FieldGrid grid, SourceImage image) {
    if (image.channels() > 1) {
      grid.add("Channels", channels(image));
    }
  }

  void addAmounts(FieldGrid grid) {
    List<String> counts =
        Stream.concat(
                Stream.of(Amount.AUTO),
                IntStream.rangeClosed(2, MOST_CLASSES_IN_MENU).mapToObj(Integer::toString))
            .toList();
    JComponent classes = controls.menu(GeneralOptions.CLASSES, counts, UnaryOperator.identity());
    ruledByStrokes.add(classes);
    grid.add("Classes", Widgets.row(Widgets.leftRow(classes), size));
    grid.add("Sensitivity", controls.slider(Sensitivity.OPTION, -3, 3, "less", "more"));
    grid.add("Smoothness", controls.slider(GeneralOptions.SMOOTHNESS, 0, 5, "detail", "smooth"));
  }

  /** Strokes say what to find and in how many classes, so they grey those controls out. */
  void refresh(boolean strokes) {
    ruledByStrokes.forEach(control -> Widgets.enable(control, !strokes));
    Widgets.enable(size, !strokes && values.options().has(Find.OPTION));
  }

  /** The options, less those whose controls are greyed out. */
  static Options inForce(Options set, boolean strokes) {
    Options rest = strokes ? set.without(GeneralOptions.CLASSES).without(Find.OPTION) : set;
    return rest.has(Find.OPTION) ? rest : rest.without(Find.SIZE);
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
