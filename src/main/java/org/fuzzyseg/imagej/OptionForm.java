package org.fuzzyseg.imagej;

import ij.ImagePlus;
import ij.Prefs;
import ij.gui.GenericDialog;
import ij.gui.NonBlockingGenericDialog;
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
import java.awt.TextField;
import java.awt.Window;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.UsageException;

/**
 * A dialog made from option declarations. It explains the field under the pointer, says what is
 * wrong with a value as it is typed, and allows OK only when nothing is.
 *
 * <p>Each control is named by its option's key, for tests and screen readers.
 */
final class OptionForm {
  private static final int SHORT_FIELD = 10;
  private static final int LONG_FIELD = 26;

  private final GenericDialog dialog;
  private final Options initial;
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final List<Consumer<Options>> checks = new ArrayList<>();
  private final HintArea hint = new HintArea(3);
  private Consumer<Options> listener = values -> {};
  private Supplier<Options> extra = () -> Options.NONE;
  private String usualHint = "Point at a field to read what it does.";
  private boolean valid = true;

  private record Field(Option<?> option, Component control, Supplier<String> text) {}

  private OptionForm(GenericDialog dialog, Options initial) {
    this.dialog = dialog;
    this.initial = initial;
  }

  /** A dialog that holds up the rest of ImageJ. Initial values that are not valid are dropped. */
  static OptionForm modal(String title, Options initial) {
    return new OptionForm(new GenericDialog(title), initial);
  }

  /** A dialog beside which the user can go through the image, and which closes with it. */
  static OptionForm beside(ImagePlus image, String title, Options initial) {
    GenericDialog dialog = new NonBlockingGenericDialog(title);
    Window window = image.getWindow();
    if (window != null) {
      WindowAdapter closer =
          new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
              window.removeWindowListener(this);
              if (dialog.isVisible()) {
                dialog.windowClosing(event);
              }
            }
          };
      window.addWindowListener(closer);
      dialog.addWindowListener(closer);
    }
    return new OptionForm(dialog, initial);
  }

  /** For what is not an option: headings, buttons, help. */
  GenericDialog dialog() {
    return dialog;
  }

  /** Adds the control that suits the option's kind of value. */
  void add(Option<?> option) {
    switch (option.domain().kind()) {
      case CHOICE -> addChoice(option, option.domain().words(), UnaryOperator.identity());
      case FLAG -> {
        dialog.setInsets(2, 20, 0);
        dialog.addCheckbox(option.label(), Boolean.parseBoolean(initialText(option)));
        Checkbox box = (Checkbox) dialog.getCheckboxes().lastElement();
        register(option, box, () -> Boolean.toString(box.getState()));
      }
      case PATH -> {
        dialog.addFileField(option.label(), initialText(option), LONG_FIELD);
        registerLastTextField(option);
      }
      default -> {
        boolean wordy = option.domain().kind() == Domain.Kind.TEXT;
        dialog.addStringField(
            option.label(), initialText(option), wordy ? LONG_FIELD : SHORT_FIELD);
        registerLastTextField(option);
      }
    }
  }

  void addFolder(Option<?> option) {
    dialog.addDirectoryField(option.label(), initialText(option), LONG_FIELD);
    registerLastTextField(option);
  }

  /** Adds a menu of values, each shown by its caption. */
  Choice addChoice(Option<?> option, List<String> values, UnaryOperator<String> caption) {
    String start = initialText(option);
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
    field.setText(initialText(option));
    register(option, field, field::getText);
    explain((Component) dialog.getSliders().lastElement(), option.help());
    return field;
  }

  /** Adds a box to tick for each value of a list option, in so many columns. */
  void addBoxes(Option<?> option, List<String> values, UnaryOperator<String> caption, int columns) {
    String start = initialText(option);
    List<String> ticked = List.of(start.split("\\s*,\\s*", -1));
    Panel grid = new Panel(new GridLayout(0, columns, 8, 0));
    Map<String, Checkbox> boxes = new LinkedHashMap<>();
    for (String value : values) {
      Checkbox box = new Checkbox(caption.apply(value), ticked.contains(value));
      box.setName(option.key() + ":" + value);
      box.addItemListener(dialog);
      box.addKeyListener(dialog);
      explain(box, option.help());
      grid.add(box);
      boxes.put(value, box);
    }
    dialog.addMessage(option.label());
    dialog.addPanel(grid, GridBagConstraints.WEST, new Insets(0, 30, 6, 0));
    register(
        option,
        grid,
        () ->
            values.stream().filter(v -> boxes.get(v).getState()).collect(Collectors.joining(",")));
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
    explain(button, help);
    Panel panel = new Panel(new GridLayout());
    panel.add(button);
    dialog.addPanel(panel, GridBagConstraints.WEST, new Insets(2, 20, 4, 0));
    return button;
  }

  boolean shows(Option<?> option) {
    return fields.containsKey(option.key());
  }

  /** Adds values that are set elsewhere, such as in a second dialog. */
  void include(Supplier<Options> values) {
    extra = values;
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
    usualHint = isError ? usualHint : sentence;
    if (valid) {
      hint.show(sentence, isError);
    }
  }

  /** Shows the dialog and waits. Gives nothing if it is cancelled. */
  Optional<Options> show() {
    dialog.addPanel(hint.panel(), GridBagConstraints.WEST, new Insets(8, 10, 0, 0));
    GridBagLayout layout = (GridBagLayout) dialog.getLayout();
    GridBagConstraints wide = layout.getConstraints(hint.panel());
    wide.gridwidth = GridBagConstraints.REMAINDER;
    layout.setConstraints(hint.panel(), wide);
    // ImageJ calls the listener once more, without an event, as the dialog closes.
    dialog.addDialogListener((source, event) -> event == null || refresh());
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowOpened(WindowEvent event) {
            refresh();
          }
        });
    dialog.showDialog();
    return dialog.wasOKed() ? Optional.of(values()) : Optional.empty();
  }

  /** The values as they stand. Fields that are empty, unticked or greyed out are left out. */
  private Options values() {
    Options values = extra.get();
    for (Field field : fields.values()) {
      Option<?> option = field.option();
      String text = field.text().get().strip();
      boolean unset = text.equals(option.defaultText()) && (text.isEmpty() || text.equals("false"));
      if (field.control().isEnabled() && !unset) {
        if (text.isEmpty()) {
          throw new UsageException("'" + option.label() + "' needs a value.");
        }
        option.parse(text);
        values = values.with(option, text);
      }
    }
    return values;
  }

  private boolean refresh() {
    try {
      Options values = values();
      checks.forEach(check -> check.accept(values));
      valid = true;
      hint.show(usualHint, false);
      listener.accept(values);
    } catch (FuzzySegException e) {
      valid = false;
      hint.show(e.getMessage(), true);
    }
    dialog.getButtons()[0].setEnabled(valid);
    return valid;
  }

  private String initialText(Option<?> option) {
    String text = initial.given().getOrDefault(option.key(), option.defaultText());
    return option.domain().parser().apply(text).isPresent() ? text : option.defaultText();
  }

  private void registerLastTextField(Option<?> option) {
    TextField field = (TextField) dialog.getStringFields().lastElement();
    register(option, field, field::getText);
  }

  private void register(Option<?> option, Component control, Supplier<String> text) {
    fields.put(option.key(), new Field(option, control, text));
    control.setName(option.key());
    explain(control, option.help());
  }

  private void explain(Component control, String help) {
    control.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseEntered(MouseEvent event) {
            showUnlessInvalid(help);
          }

          @Override
          public void mouseExited(MouseEvent event) {
            showUnlessInvalid(usualHint);
          }
        });
    control.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            if (event.getCause() == FocusEvent.Cause.TRAVERSAL_FORWARD) {
              showUnlessInvalid(help);
            }
          }
        });
  }

  private void showUnlessInvalid(String text) {
    if (valid) {
      hint.show(text, false);
    }
  }
}
