package org.fuzzyseg.reports;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;

/** An option's values in the short form of the reference page, with its defaults marked. */
final class OptionValues {
  private OptionValues() {}

  /** An empty default is not shown. */
  static String of(Option<?> option, String usual, String ifMethodNamed) {
    if (option.domain().kind() == Domain.Kind.FLAG) {
      return usual.equals("true") ? "**true**, false" : "";
    }
    String values = shorten(option.domain().description());
    if (!ifMethodNamed.equals(usual)) {
      values = mark(values, ifMethodNamed, "*").orElse(values + "; *" + ifMethodNamed + "*");
    }
    return usual.isEmpty()
        ? values
        : mark(values, usual, "**").orElse("**" + usual + "**; " + values);
  }

  private static String shorten(String description) {
    return description
        .replaceAll("a whole number from (\\S+) to ", "$1..")
        .replaceAll("a whole number of (\\S+) or more", "$1..∞")
        .replaceAll("a number of (\\S+) or more", "≥$1")
        .replace("a number above ", ">")
        .replace("a number from ", "")
        .replaceAll("a list with commas(, each| from)", "list:")
        .replace("one of ", "")
        .replace(" and up to ", ", ≤")
        .replaceFirst("^a path$", "path")
        .replace("*", "\\*");
  }

  /** Marks a default where it stands among the words. */
  private static Optional<String> mark(String values, String value, String marks) {
    Matcher word =
        Pattern.compile("(?<![\\w-])" + Pattern.quote(value) + "(?![\\w-])").matcher(values);
    return Character.isLetter(value.charAt(0)) && word.find()
        ? Optional.of(word.replaceFirst(marks + "$0" + marks))
        : Optional.empty();
  }
}
