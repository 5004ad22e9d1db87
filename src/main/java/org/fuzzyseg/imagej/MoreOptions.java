package org.fuzzyseg.imagej;

import java.awt.Button;
import java.util.List;
import java.util.function.Supplier;
import org.fuzzyseg.imagej.window.OptionList;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;

/** The button behind which lie all the options that a form does not show itself. */
final class MoreOptions {
  static final String LABEL = "More options...";

  private final OptionForm form;
  private final Supplier<String> title;
  private final Supplier<List<Option<?>>> declared;
  private Options hidden;

  /** The suppliers are asked anew each time, as the options depend on the chosen method. */
  MoreOptions(
      OptionForm form,
      Options initial,
      Supplier<String> title,
      Supplier<List<Option<?>>> declared) {
    this.form = form;
    this.hidden = initial;
    this.title = title;
    this.declared = declared;
  }

  void addButton() {
    Button button =
        form.addButton(LABEL, "The method's own options, and those rarely needed.", this::ask);
    form.include(this::changed);
    // Values out of sight must not be out of mind.
    form.check(
        values -> {
          int count = changed().given().size();
          button.setLabel(count == 0 ? LABEL : "More options (" + count + " set)...");
        });
  }

  private List<Option<?>> behindButton() {
    return declared.get().stream().filter(option -> !form.shows(option)).toList();
  }

  /** The hidden values that are declared now, and are not the defaults. */
  private Options changed() {
    Options changed = Options.NONE;
    for (Option<?> option : behindButton()) {
      String text = hidden.given().getOrDefault(option.key(), option.defaultText());
      if (!text.equals(option.defaultText()) && option.domain().parser().apply(text).isPresent()) {
        changed = changed.with(option, text);
      }
    }
    return changed;
  }

  private void ask() {
    hidden = OptionList.ask(form.dialog(), title.get(), behindButton(), changed());
  }
}
