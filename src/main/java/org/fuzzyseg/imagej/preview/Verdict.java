package org.fuzzyseg.imagej.preview;

import java.util.List;
import java.util.stream.Stream;
import org.fuzzyseg.option.MacroOptions;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Note;

/** What a result comes to, in the user's words. */
public record Verdict(String sentence, List<String> warnings) {
  public static Verdict of(Glimpse glimpse) {
    Options chosen = Options.of(glimpse.fit().settings().asMap());
    return new Verdict(
        glimpse.result().classes()
            + " classes"
            + (chosen.given().getOrDefault("shading", "").equals("on") ? " under uneven light" : "")
            + ".",
        Stream.concat(glimpse.fit().typedNotes().stream(), glimpse.result().typedNotes().stream())
            .filter(note -> note.kind() == Note.Kind.WARNING)
            .map(note -> MacroOptions.respell(note.text()))
            .distinct()
            .toList());
  }
}
