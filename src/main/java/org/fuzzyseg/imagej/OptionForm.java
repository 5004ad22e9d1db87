package org.fuzzyseg.imagej;

import ij.ImagePlus;
import ij.Prefs;
import ij.gui.GenericDialog;
import java.awt.Button;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.Panel;
import java.awt.Scrollbar;
import java.awt.TextField;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.fuzzyseg.batch.Failures;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.MacroOptions;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;

/**
 * A dialog made from option declarations. It explains the field under the pointer, says what is
 * wrong with a value as it is typed, and allows OK only when nothing is.
 *
 * <p>Each control is named by its option's key, for tests and screen readers.
 */
final class OptionForm {

  private static final int SHORT_FIELD = 8;

  private static final int LONG_FIELD = 22;

  private static final int GAP = 8;
  private static final String ALL = "all";

  private final GenericDialog dialog;
  private final FormValues fields;
  private final List<Consumer<Options>> checks = new ArrayList<>();
  private final Hints hints = new Hints();
  private final Map<Component, BooleanSupplier> conditions = new LinkedHashMap<>();
  private Consumer<Options> listener = values -> {};

  /** One value of a list option, to be ticked. */
  record Box(String value, String caption, String help) {}

  private OptionForm(GenericDialog dialog, Options initial) {
    this.dialog = dialog;
    fields = new FormValues(initial);
  }

  /** A dialog that holds up the rest of ImageJ. Initial values that are not valid are dropped. */
  static OptionForm modal(String title, Options initial) {
    return new OptionForm(new GenericDialog(title), initial);
  }

  /** A dialog beside which the user can go through the image, and which closes with it. */
  static OptionForm beside(ImagePlus image, String title, Options initial) {
    return new OptionForm(Dialogs.beside(image, title), initial);
  }

  /** For what is not an option: headings, buttons, help. */
  GenericDialog dialog() {
    return dialog;
  }

  /** Adds the control that suits the option's kind of value. */
  void add(Option<?> option) {
    switch (option.domain().kind()) {
      case CHOICE -> addChoice(option, option.domain().words(), UnaryOperator.identity());
      case FLAG -> addFlagFor(option, "true");
      case PATH -> {
        dialog.addFileField(option.label(), fields.initialText(option), LONG_FIELD);
        registerLastTextField(option);
      }
      default -> {
        boolean wordy = option.domain().kind() == Domain.Kind.TEXT;
        dialog.addStringField(
            option.label(), fields.initialText(option), wordy ? LONG_FIELD : SHORT_FIELD);
        registerLastTextField(option);
      }
    }
  }

  /** Adds a box that gives the option this value while it is ticked. */
  Checkbox addFlagFor(Option<?> option, String value) {
    Checkbox box = checkbox(option.label(), fields.initialText(option).equalsIgnoreCase(value));
    register(
        option, box, () -> box.getState() ? value : option.defaultText().replace("true", "false"));
    return box;
  }

  /** Adds a box that stands for no option. */
  Checkbox addSwitch(String label, boolean ticked, String help) {
    Checkbox box = checkbox(label, ticked);
    box.setName(label);
    hints.explain(box, help);
    hints.document(label, "", help);
    return box;
  }

  void addFolder(Option<?> option) {
    dialog.addDirectoryField(option.label(), fields.initialText(option), LONG_FIELD);
    registerLastTextField(option);
  }

  /** Adds a menu of values, each shown by its caption. */
  Choice addChoice(Option<?> option, List<String> values, UnaryOperator<String> caption) {
    String start = fields.initialText(option);
    dialog.addChoice(
        option.label(),
        values.stream().map(caption).toArray(String[]::new),
        caption.apply(values.contains(start) ? start : values.get(0)));
    Choice menu = (Choice) dialog.getChoices().lastElement();
    register(option, menu, () -> values.get(menu.getSelectedIndex()));
    return menu;
  }

  /** Adds a slider with a field, in which a number beyond the slider's reach can be typed. */
  TextField addSlider(Option<?> option, double max, double step) {
    dialog.addSlider(option.label(), 0, max, 0, step);
    TextField field = (TextField) dialog.getNumericFields().lastElement();
    field.setText(fields.initialText(option));
    register(option, field, field::getText);
    Component slider = (Component) dialog.getSliders().lastElement();
    hints.explain(slider, option.help());
    enableWhen(slider, field::isEnabled);
    // Setting the text moves the slider only once the dialog is on the screen.
    ((Scrollbar) slider).setValue((int) Math.round(Double.parseDouble(field.getText()) / step));
    return field;
  }

  /** Adds boxes for the values of a list option. If its default is "all", so is a full list. */
  void addBoxes(Option<?> option, List<Box> boxes, int columns) {
    List<String> start = List.of(fields.initialText(option).split("\\s*,\\s*", -1));
    boolean known = boxes.stream().map(Box::value).toList().containsAll(start);
    List<String> ticked = known ? start : List.of(option.defaultText().split(",", -1));
    Panel grid = new Panel(new GridBagLayout());
    GridBagConstraints cell = new GridBagConstraints();
    cell.anchor = GridBagConstraints.WEST;
    cell.insets = new Insets(0, 0, 0, GAP);
    Map<String, Checkbox> controls = new LinkedHashMap<>();
    for (Box box : boxes) {
      Checkbox control =
          listened(
              new Checkbox(box.caption(), ticked.contains(box.value()) || ticked.contains(ALL)));
      control.setName(option.key() + ":" + box.value());
      hints.explain(control, box.help());
      cell.gridx = controls.size() % columns;
      grid.add(control, cell);
      controls.put(box.value(), control);
    }
    Dialogs.addRow(dialog, option.label(), grid);
    register(
        option,
        grid,
        () -> {
          List<String> chosen =
              controls.keySet().stream().filter(value -> controls.get(value).getState()).toList();
          return chosen.size() == boxes.size() && option.defaultText().equals(ALL)
              ? ALL
              : String.join(",", chosen);
        });
    boxes.stream()
        .filter(box -> !box.help().equals(option.help()))
        .forEach(
            box -> hints.document(box.caption(), option.key() + "=" + box.value(), box.help()));
  }

  /** Adds a button. Its action may change what the form yields. */
  Button addButton(String label, String help, Runnable action) {
    Button button = new Button(label);
    button.setName(label);
    // Room for a label that grows.
    button.setPreferredSize(
        new Dimension((int) (200 * Prefs.getGuiScale()), (int) (26 * Prefs.getGuiScale())));
    button.addActionListener(
        event -> {
          action.run();
          refresh();
        });
    hints.explain(button, help);
    Panel panel = new Panel(new GridLayout());
    panel.add(button);
    Dialogs.addRow(dialog, "", panel);
    return button;
  }

  /** Sets the paragraph with which the help page opens. */
  void introduce(String paragraph) {
    hints.introduce(paragraph);
  }

  /** Greys a control out, and leaves its value out, unless the condition holds. */
  void enableWhen(Component control, BooleanSupplier condition) {
    conditions.put(control, condition);
  }

  Component control(Option<?> option) {
    return fields.control(option);
  }

  boolean isEmpty(Option<?> option) {
    return fields.isEmpty(option);
  }

  boolean shows(Option<?> option) {
    return fields.has(option);
  }

  /** Adds values that are set elsewhere, such as in a second dialog. */
  void include(Supplier<Options> values) {
    fields.include(values);
  }

  /** Adds a check of all values together, which objects by throwing a {@link FuzzySegException}. */
  void check(Consumer<Options> check) {
    checks.add(check);
  }

  /** Sets what to call, on the event thread, at first and whenever the values are valid anew. */
  void onChange(Consumer<Options> action) {
    listener = action;
  }

  /** Shows a sentence below the fields, now and whenever no field is being explained. */
  void say(String sentence, boolean isError) {
    hints.say(sentence, isError);
  }

  /** Shows the dialog and waits. Gives nothing if it is cancelled. */
  Optional<Options> show() {
    dialog.addPanel(hints.panel(), GridBagConstraints.WEST, new Insets(8, 0, 0, 0));
    Dialogs.widen(dialog, hints.panel());
    dialog.addHelp(hints.helpPage());
    // ImageJ calls the listener once more, without an event, as the dialog closes.
    dialog.addDialogListener((source, event) -> event == null || refresh());
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowOpened(WindowEvent event) {
            Dialogs.showHelpInFront(dialog, hints.helpPage());
            refresh();
          }
        });
    dialog.showDialog();
    return dialog.wasOKed() ? Optional.of(fields.read()) : Optional.empty();
  }

  private boolean refresh() {
    // Twice, as one condition may rest on another control.
    for (int round = 0; round < 2; round++) {
      conditions.forEach((control, condition) -> control.setEnabled(condition.getAsBoolean()));
    }
    boolean valid = true;
    try {
      Options values = fields.read();
      checks.forEach(check -> check.accept(values));
      hints.accept();
      listener.accept(values);
    } catch (FuzzySegException | InvalidPathException e) {
      valid = false;
      hints.object(MacroOptions.respell(Failures.describe(e)));
    }
    dialog.getButtons()[0].setEnabled(valid);
    return valid;
  }

  private void registerLastTextField(Option<?> option) {
    TextField field = (TextField) dialog.getStringFields().lastElement();
    register(option, field, field::getText);
  }

  private void register(Option<?> option, Component control, Supplier<String> text) {
    fields.add(option, control, text);
    control.setName(option.key());
    hints.explain(control, option.help());
    hints.document(option.label(), option.key(), option.help());
  }

  private Checkbox checkbox(String label, boolean ticked) {
    Checkbox box = listened(new Checkbox(label, ticked));
    Panel panel = new Panel(new GridLayout());
    panel.add(box);
    Dialogs.addRow(dialog, "", panel);
    return box;
  }

  private Checkbox listened(Checkbox box) {
    box.addItemListener(dialog);
    box.addKeyListener(dialog);
    return box;
  }
}
