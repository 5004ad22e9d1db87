package org.fuzzyseg.imagej;

import java.awt.Choice;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.method.Family;
import org.fuzzyseg.method.Standing;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;

/**
 * A form's menu of methods, and the button behind which the chosen method's other options lie. The
 * menu leads with the recommended methods, and then goes by family.
 */
final class MethodFields {

  private final Map<String, String> captions = new LinkedHashMap<>();
  private final Choice menu;
  private final MoreOptions more;

  /**
   * Adds the menu.
   *
   * @param option the {@code method} option; {@code auto} is offered if that is its default
   * @param declared every option of the command, for a method's id
   */
  MethodFields(
      OptionForm form,
      Option<String> option,
      Options initial,
      Function<String, List<Option<?>>> declared) {

    more = new MoreOptions(form, initial, () -> "Options for " + id(), () -> declared.apply(id()));
    if (option.defaultText().equals(Amount.AUTO)) {
      captions.put(Amount.AUTO, "auto (chooses for you)");
    }
    Standing.recommendations().forEach(top -> captions.put(top.id(), top.id() + " (recommended)"));
    for (Family family : Catalogue.FAMILIES) {
      for (Method method : family.methods()) {
        String id = method.info().id();
        String warning = Standing.of(id) == Standing.EXPERIMENTAL ? " (experimental)" : "";
        captions.putIfAbsent(id, family.title().split(" ", -1)[0] + ": " + id + warning);
      }
    }
    menu = form.addChoice(option, List.copyOf(captions.keySet()), captions::get);
    menu.addItemListener(event -> form.say(describe(id(), option), false));
  }

  /** The chosen method. */
  String id() {
    return List.copyOf(captions.keySet()).get(menu.getSelectedIndex());
  }

  /** Adds the button, for all declared options that the form itself does not show. */
  void addButton() {
    more.addButton();
  }

  private static String describe(String id, Option<String> option) {
    return id.equals(Amount.AUTO)
        ? option.help()
        : Standing.whenToUse(id).orElseGet(() -> Catalogue.find(id).info().summary());
  }
}
