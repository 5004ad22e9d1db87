package org.fuzzyseg.imagej;

import ij.ImagePlus;
import ij.Prefs;
import ij.gui.Roi;
import ij.gui.RoiListener;
import java.awt.Checkbox;
import java.awt.EventQueue;
import java.util.Optional;
import java.util.function.BiFunction;
import org.fuzzyseg.imagej.preview.Glimpse;
import org.fuzzyseg.imagej.preview.Preview;
import org.fuzzyseg.imagej.preview.Proposal;
import org.fuzzyseg.imagej.preview.Verdict;
import org.fuzzyseg.option.Options;

/** The preview of a plain form, which follows its values and the image's selection. */
final class FormPreview implements Preview.Watcher {
  private static final String PREFERENCE = "fuzzyseg.preview";

  private final OptionForm form;
  private final ImagePlus image;
  private final BiFunction<Options, Optional<Roi>, Proposal> proposer;
  private volatile Optional<Options> previewed = Optional.empty();

  private FormPreview(
      OptionForm form, ImagePlus image, BiFunction<Options, Optional<Roi>, Proposal> proposer) {
    this.form = form;
    this.image = image;
    this.proposer = proposer;
  }

  /** Ends a form with a box for the preview, shows it and waits. */
  static Optional<Options> show(
      OptionForm form, ImagePlus image, BiFunction<Options, Optional<Roi>, Proposal> proposer) {
    return new FormPreview(form, image, proposer).show();
  }

  @Override
  public void working() {
    form.say("Working on the preview...", false);
  }

  @Override
  public void shown(Glimpse glimpse) {
    Verdict verdict = Verdict.of(glimpse);
    form.say(
        verdict.sentence() + " " + String.join(" ", verdict.warnings()),
        !verdict.warnings().isEmpty());
  }

  @Override
  public void failed(String reason) {
    form.say("No preview. " + reason, true);
  }

  private Optional<Options> show() {
    Checkbox box =
        form.addSwitch(
            "Preview",
            Prefs.get(PREFERENCE, true),
            "Draws the classes on the slice in view as you change the values.");
    try (Preview preview = new Preview(image, this)) {
      form.onChange(
          values -> {
            Optional<Options> wanted =
                Optional.of(ImageOptions.without(values, ImageOptions.DELIVERY))
                    .filter(any -> box.getState());
            if (!wanted.equals(previewed)) {
              previewed = wanted;
              restart(preview);
            }
          });
      RoiListener selections =
          (owner, change) -> {
            if (image.equals(owner)) {
              EventQueue.invokeLater(() -> restart(preview));
            }
          };
      Roi.addRoiListener(selections);
      try {
        return form.show();
      } finally {
        Roi.removeRoiListener(selections);
        Prefs.set(PREFERENCE, box.getState());
      }
    }
  }

  private void restart(Preview preview) {
    previewed.ifPresentOrElse(
        options ->
            preview.propose(
                () -> proposer.apply(options, MarkedImage.selection(image, options)), options),
        () -> {
          preview.withdraw();
          form.say("The preview is off.", false);
        });
  }
}
