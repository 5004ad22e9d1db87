package org.fuzzyseg.imagej.window;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.option.Option;

/** Controls that are tied to the value of an option, and named by its key. */
final class OptionControls {
  private static final int STEPS_IN_ONE = 20;

  private final WindowValues values;

  OptionControls(WindowValues values) {
    this.values = values;
  }

  /** The control that suits the option's kind of value. */
  JComponent of(Option<?> option) {
    return switch (option.domain().kind()) {
      case CHOICE -> menu(option, option.domain().words(), UnaryOperator.identity());
      case FLAG -> flag(option, "");
      case PATH -> new PathField(option, values).component();
      default -> field(option, 12);
    };
  }

  JCheckBox flag(Option<?> option, String caption) {
    return box(
        option.key(),
        caption,
        option.help(),
        () -> Boolean.parseBoolean(values.text(option)),
        on -> values.set(option, on.toString()));
  }

  JTextField field(Option<?> option, int columns) {
    JTextField field =
        Widgets.field(option.key(), option.help(), columns, text -> values.set(option, text));
    values.follow(() -> Widgets.show(field, values.text(option)));
    return field;
  }

  /** A menu of values, each shown by its caption. */
  JComboBox<String> menu(Option<?> option, List<String> words, UnaryOperator<String> caption) {
    JComboBox<String> menu =
        Widgets.named(
            new JComboBox<>(words.stream().map(caption).toArray(String[]::new)),
            option.key(),
            option.help());
    menu.setMaximumRowCount(12);
    values.follow(() -> menu.setSelectedIndex(words.indexOf(values.text(option))));
    menu.addActionListener(
        event -> {
          if (menu.getSelectedIndex() >= 0) {
            values.set(option, words.get(menu.getSelectedIndex()));
          }
        });
    return menu;
  }

  JCheckBox box(
      String name, String caption, String help, BooleanSupplier state, Consumer<Boolean> ticked) {
    JCheckBox box = Widgets.named(new JCheckBox(caption), name, help);
    values.follow(() -> box.setSelected(state.getAsBoolean()));
    box.addActionListener(event -> ticked.accept(box.isSelected()));
    return box;
  }

  /** A slider between two words, and a field in which a number beyond its reach can be typed. */
  JPanel slider(Option<Double> option, int min, int max, String low, String high) {
    JSlider slider =
        Widgets.named(
            new JSlider(min * STEPS_IN_ONE, max * STEPS_IN_ONE),
            option.key() + " slider",
            option.help());
    slider.setPreferredSize(new Dimension(Widgets.scaled(120), slider.getPreferredSize().height));
    AtomicBoolean following = new AtomicBoolean();
    values.follow(
        () -> {
          following.set(true);
          option
              .domain()
              .parser()
              .apply(values.text(option))
              .ifPresent(value -> slider.setValue((int) Math.round(value * STEPS_IN_ONE)));
          following.set(false);
        });
    JTextField field = field(option, 4);
    slider.addChangeListener(
        event -> {
          if (!following.get()) {
            String text = Numbers.exact((double) slider.getValue() / STEPS_IN_ONE);
            field.setText(text);
            values.set(option, text);
          }
        });
    JPanel ends = new JPanel(new BorderLayout());
    ends.add(end(low, SwingConstants.RIGHT), BorderLayout.WEST);
    ends.add(slider);
    ends.add(end(high, SwingConstants.LEFT), BorderLayout.EAST);
    return Widgets.row(ends, field);
  }

  private static JLabel end(String word, int alignment) {
    JLabel label = Widgets.label(word);
    label.setHorizontalAlignment(alignment);
    label.setPreferredSize(new Dimension(Widgets.scaled(48), label.getPreferredSize().height));
    return label;
  }
}
