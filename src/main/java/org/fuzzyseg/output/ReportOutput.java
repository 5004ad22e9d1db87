package org.fuzzyseg.output;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.SegmentedObjects;
import org.fuzzyseg.io.AtomicFile;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.output.report.ImageCard;
import org.fuzzyseg.output.report.ReportEntry;
import org.fuzzyseg.output.report.ReportPage;
import org.fuzzyseg.render.ClassColours;
import org.fuzzyseg.render.Thumbnail;
import org.fuzzyseg.run.Note;
import org.fuzzyseg.run.UsageException;

/** One web page for checking a whole run by eye. */
public enum ReportOutput implements FolderOutput {
  OUTPUT;

  private static final String CARD = "report.json";

  @Override
  public Info info() {
    return new Info(
        "report",
        "Report",
        "One web page with each image's outlines and counts, the doubtful ones first.");
  }

  @Override
  public void check(Options options) {
    ObjectsOutput.OUTPUT.check(options);
  }

  @Override
  public List<String> endings(Optional<SegmentationModel> model, String extension) {
    return List.of(CARD);
  }

  @Override
  public void write(Segmentation result, Destination files) {
    SegmentedObjects objects = ObjectsOutput.find(result, files.options(), files.job());
    LabelledView view = LabelledView.middle(result, files.job());
    Thumbnail thumbnail =
        Thumbnail.of(
            view.image(),
            view.labels(),
            result.classes(),
            ClassColours.of(result, files.options()),
            objects);
    String card = new ImageCard(result, objects, thumbnail, files.options()).toJson();
    files.write(CARD, out -> out.write(card.getBytes(StandardCharsets.UTF_8)));
  }

  @Override
  public void show(Segmentation result, Display display) {
    if (Outputs.isNamed(this, display.options())) {
      throw new UsageException(
          "The report is about files. Ask Fuzzy Segment Folder for it, and leave it out here.");
    }
  }

  @Override
  public String fileName() {
    return "report.html";
  }

  @Override
  public boolean suitsOneImage() {
    return true;
  }

  @Override
  public AtomicFile.Content gather(List<Member> members) {
    return new ReportPage(members.stream().map(ReportOutput::entry).toList())::writeTo;
  }

  private static ReportEntry entry(Member member) {
    List<Note> notes = member.notes();
    if (member.finished()) {
      return new ReportEntry(
          member.file(),
          Optional.of(member.result(CARD)),
          notes.stream().filter(note -> note.kind() == Note.Kind.WARNING).map(Note::text).toList());
    }
    return new ReportEntry(
        member.file(),
        Optional.empty(),
        List.of(
            notes.isEmpty()
                ? "The run ended before its turn."
                : notes.get(notes.size() - 1).text()));
  }
}
