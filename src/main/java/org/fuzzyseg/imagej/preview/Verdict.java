package org.fuzzyseg.imagej.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentedObjects;
import org.fuzzyseg.feature.Switch;
import org.fuzzyseg.option.MacroOptions;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.prepare.Find;
import org.fuzzyseg.prepare.ShadingStep;
import org.fuzzyseg.render.ClassColours;
import org.fuzzyseg.run.Note;

/**
 * What a result comes to, in the user's words.
 *
 * @param remarks what else is worth knowing, though it casts no doubt
 */
public record Verdict(String sentence, List<String> warnings, List<String> remarks) {
  /** Such as "Bright objects on an uneven background; 43 found". */
  public static Verdict of(Glimpse glimpse) {
    Stream<String> leftOut =
        glimpse.objects().stream().flatMap(found -> found.notes().stream().skip(1));
    List<String> remarks =
        new ArrayList<>(
            Stream.concat(leftOut, texts(glimpse.fit().typedNotes().stream(), Note.Kind.REMARK))
                .toList());
    if (!glimpse.isWhole()) {
      remarks.add("The shares are those of this part of the stack.");
    }
    return new Verdict(
        subject(glimpse)
            + glimpse.objects().map(found -> "; " + count(found, glimpse)).orElse("")
            + ".",
        texts(
                Stream.concat(
                    glimpse.fit().typedNotes().stream(), glimpse.result().typedNotes().stream()),
                Note.Kind.WARNING)
            .toList(),
        remarks);
  }

  private static String subject(Glimpse glimpse) {
    Segmentation result = glimpse.result();
    if (result.classes() == 1) {
      return "Nothing stands out from the noise";
    }
    if (result.source().examples().isPresent()) {
      return result.classes() + " classes, learnt from your strokes";
    }
    Options settled = Options.of(glimpse.fit().settings().asMap());
    boolean uneven = settled.get(ShadingStep.OPTION) == Switch.ON;
    Find find = settled.get(Find.OPTION) == Find.AUTO ? seen(result) : settled.get(Find.OPTION);
    String light = uneven ? " under uneven light" : "";
    return switch (find) {
      case AUTO, REGIONS -> result.classes() + " classes of " + quality(result) + light;
      case COLOUR -> result.classes() + " colours or stains" + light;
      default ->
          find.caption()
              + (uneven ? " on an uneven background" : "")
              + (result.classes() > 2 ? ", in " + result.classes() + " classes" : "");
    };
  }

  /** Two classes of grey, of which one surrounds the other, are objects on a background. */
  private static Find seen(Segmentation result) {
    OptionalInt background = ClassColours.background(result);
    if (result.classes() != 2 || result.source().channels() > 1 || background.isEmpty()) {
      return Find.AUTO;
    }
    double[] means = result.classTable().column("mean_1");
    return (means[0] < means[1]) == (background.getAsInt() == 1) ? Find.BRIGHT : Find.DARK;
  }

  private static String quality(Segmentation result) {
    return result.source().isRgb() ? "colour" : "brightness";
  }

  private static String count(SegmentedObjects found, Glimpse glimpse) {
    int count = found.count(glimpse.ownFrame());
    String sum = count == 0 ? "none found" : count + " found";
    int slices = glimpse.result().extent().depth();
    if (slices < glimpse.whole().depth()) {
      return sum
          + (slices == 1 ? " in this slice" : " in the " + slices + " slices around this one");
    }
    return glimpse.whole().frames() > 1 ? sum + " in this frame" : sum;
  }

  private static Stream<String> texts(Stream<Note> notes, Note.Kind kind) {
    return notes
        .filter(note -> note.kind() == kind)
        .map(note -> MacroOptions.respell(note.text()))
        .distinct();
  }
}
