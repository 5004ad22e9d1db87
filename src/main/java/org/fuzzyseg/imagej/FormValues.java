package org.fuzzyseg.imagej;

import java.awt.Component;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.UsageException;

/** Reads the controls of an {@link OptionForm} as options, and knows what each starts with. */
final class FormValues {
  private record Field(Option<?> option, Component control, Supplier<String> text) {}

  private final Options initial;
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private Supplier<Options> extra = () -> Options.NONE;

  FormValues(Options initial) {
    this.initial = initial;
  }

  /** The initial value if it is valid, and otherwise the default. */
  String initialText(Option<?> option) {
    String text = initial.given().getOrDefault(option.key(), option.defaultText());
    return option.domain().parser().apply(text).isPresent() ? text : option.defaultText();
  }

  void add(Option<?> option, Component control, Supplier<String> text) {
    fields.put(option.key(), new Field(option, control, text));
  }

  void include(Supplier<Options> values) {
    extra = values;
  }

  boolean has(Option<?> option) {
    return fields.containsKey(option.key());
  }

  Component control(Option<?> option) {
    return fields.get(option.key()).control();
  }

  boolean isEmpty(Option<?> option) {
    return fields.get(option.key()).text().get().isBlank();
  }

  /** The values as they stand. Fields that are empty, unticked or greyed out are left out. */
  Options read() {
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
}
