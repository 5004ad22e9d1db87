package org.fuzzyseg.imagej.window;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.gui.RoiListener;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.Timer;
import org.fuzzyseg.batch.BatchOptions;
import org.fuzzyseg.imagej.preview.Glimpse;
import org.fuzzyseg.imagej.preview.Preview;
import org.fuzzyseg.imagej.preview.Verdict;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.render.ClassColours;
import org.fuzzyseg.render.ClassOverlay;
import org.fuzzyseg.render.ImagePlusSource;

/**
 * The window of Fuzzy Segment. It stands beside its image, which stays usable, and shows there what
 * OK will give. Apart from {@link #ask}, all of it runs on the event thread.
 */
public final class SegmentWindow implements Preview.Watcher {
  static final int WIDTH = 430;

  /** A selection that is being dragged is not followed until it has rested so long. */
  private static final int SELECTION_REST_MILLIS = 150;

  private final ImagePlus image;
  private final WindowHost host;
  private final WindowValues values;
  private final AreaLimit limit;
  private final LiveResult live;
  private final CompletableFuture<Optional<Answer>> answer = new CompletableFuture<>();
  private final ChoicePanel choices;
  private final StrokeEditor strokes;
  private final StatusPanel status = new StatusPanel(WIDTH);
  private final LegendPanel legend;
  private final JCheckBox inSelection =
      Widgets.named(
          new JCheckBox("Only inside the selection"),
          "selection",
          "Leave out the pixels outside the selected area.");
  private final JCheckBox overlay =
      Widgets.named(
          new JCheckBox("Overlay (H)", true),
          "overlay",
          "Draw the classes on the image. The key H turns this on and off.");
  private final JButton ok = Widgets.button("OK", "", this::accept);
  private final JDialog dialog;
  private Options previous;
  private Optional<Glimpse> latest = Optional.empty();
  private ClassColours colours = ClassColours.PLAIN;
  private StrokeAdvice advice;

  /**
   * What the user has accepted.
   *
   * @param selectionChanged whether the image's selection is another than the one drawn last
   */
  public record Answer(Options options, boolean selectionChanged) {}

  private SegmentWindow(String title, ImagePlus image, WindowHost host, Options initial) {
    this.image = image;
    this.host = host;
    values = new WindowValues(host.defaults().with(ClassEdits.forgotten(initial)), host::declared);
    previous = values.options();
    limit = new AreaLimit(image);
    live = new LiveResult(image, host, this);
    // The first preview is worked out while the controls are made.
    live.show(options(), limit.area());
    choices = new ChoicePanel(values);
    strokes = new StrokeEditor(image, limit, values, this::refresh, status::object);
    legend = new LegendPanel(new ClassEdits(values), strokes, WIDTH);
    dialog = Widgets.dialog(IJ.getInstance(), title);
  }

  /** Shows the window and waits. Gives nothing if it is cancelled, or the image is closed. */
  public static Optional<Answer> ask(
      String title, ImagePlus image, WindowHost host, Options initial) {
    SegmentWindow window =
        CompletableFuture.supplyAsync(
                () -> new SegmentWindow(title, image, host, initial).open(),
                EventQueue::invokeLater)
            .join();
    try {
      return window.answer.join();
    } finally {
      window.live.close();
    }
  }

  @Override
  public void working() {
    latest = Optional.empty();
    status.say("Working...");
  }

  @Override
  public void shown(Glimpse glimpse) {
    latest = Optional.of(glimpse);
    advice = null;
    colours = ClassColours.of(glimpse.result(), values.options());
    strokes.found(glimpse.result().classes());
    legend.show(colours, glimpse.result().classTable().column("fraction"));
    status.show(Verdict.of(glimpse));
    mark(List.of());
    new ClassEdits(values).fitNamesTo(strokes.classes());
  }

  @Override
  public void failed(String reason) {
    latest = Optional.empty();
    legend.show(colours, new double[0]);
    status.object(reason);
  }

  private SegmentWindow open() {
    dialog.add(Widgets.padded(layOut()));
    dialog.getRootPane().setDefaultButton(ok);
    dialog.setResizable(false);
    overlay.addActionListener(event -> live.setVisible(overlay.isSelected()));
    inSelection.addActionListener(
        event -> {
          limit.turn(inSelection.isSelected());
          refresh();
        });
    values.follow(this::refresh);
    listenUntilClosed();
    dialog.pack();
    WindowPlaces.showBeside(dialog, image);
    return this;
  }

  private JPanel layOut() {
    FurtherButtons further = new FurtherButtons(dialog, values, host::check, shownHere());
    FieldGrid grid = new FieldGrid();
    grid.heading("What to find");
    choices.addFind(
        grid,
        GalleryWindow.opener(image, values, asked -> host.propose(asked, limit.area()).source()));
    choices.addChannels(grid, ImagePlusSource.of(image));
    choices.addAmounts(grid);
    grid.add("", inSelection);
    grid.heading("Classes: if they are wrong, draw a stroke and press its number");
    grid.add(legend.component());
    grid.add(strokes.buttons(this::advise, host::managedExamples));
    grid.heading("Result");
    grid.add(CountPanel.row(values, further));
    grid.add(status.component());
    grid.add(
        Widgets.leftRow(
            further.method(),
            further.results(),
            Widgets.button(
                "Options",
                "Show the exact options, and what was chosen for you and why.",
                this::showOptions),
            Widgets.button(
                "Reset",
                "Go back to the defaults. Strokes stay.",
                () -> values.replace(host.defaults()))));
    grid.add(
        Widgets.row(
            overlay,
            Widgets.button(
                "Help", "", () -> HelpWindow.show(dialog, "Fuzzy Segment Help", WindowPages.HELP)),
            Widgets.button("Cancel", "", dialog::dispose),
            ok));
    return grid.panel();
  }

  private void listenUntilClosed() {
    Timer rest = new Timer(SELECTION_REST_MILLIS, event -> followSelection());
    rest.setRepeats(false);
    RoiListener selections = (owner, change) -> rest.restart();
    Roi.addRoiListener(selections);
    List<Window> windows =
        Stream.<Window>of(dialog, image.getWindow()).filter(Objects::nonNull).toList();
    WindowKeys keys =
        new WindowKeys(windows, strokes::mark, () -> overlay.doClick(0), strokes::undo);
    WindowAdapter closer =
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent event) {
            windows.forEach(window -> window.removeWindowListener(this));
            Roi.removeRoiListener(selections);
            rest.stop();
            keys.close();
            dialog.dispose();
            answer.complete(Optional.empty());
          }
        };
    windows.forEach(window -> window.addWindowListener(closer));
  }

  /** The options that OK would run. */
  private Options options() {
    boolean drawn = !DrawnStrokes.of(image).rois().isEmpty();
    Options set = ChoicePanel.inForce(values.options(), drawn);
    return drawn ? set.with(BatchOptions.EXAMPLES, DrawnStrokes.WORD) : set;
  }

  private void refresh() {
    Options now = values.options();
    boolean otherClasses =
        Stream.of("classes", "find")
            .anyMatch(key -> !Objects.equals(now.given().get(key), previous.given().get(key)));
    previous = now;
    if (otherClasses) {
      values.replace(ClassEdits.forgotten(now));
    }
    choices.refresh(!DrawnStrokes.of(image).rois().isEmpty());
    inSelection.setSelected(limit.area().isPresent());
    inSelection.setEnabled(limit.isPossible());
    legend.refresh();
    mark(List.of());
    Optional<String> objection = FurtherDialog.objection(host::check, options());
    ok.setEnabled(objection.isEmpty());
    if (objection.isPresent()) {
      live.withdraw();
      failed(objection.orElseThrow());
    } else {
      live.show(options(), limit.area());
    }
  }

  private void followSelection() {
    inSelection.setEnabled(limit.isPossible());
    if (limit.follow()) {
      refresh();
    }
  }

  /** Draws the strokes and the area's outline, and these elements above them. */
  private void mark(List<Roi> extra) {
    Stream<Roi> outline =
        limit.area().stream()
            .flatMap(
                area ->
                    ClassOverlay.stroke(area, Roi.getColor(), 2 * WindowPlaces.magnification(image))
                        .stream());
    live.mark(
        Stream.of(outline, strokes.drawn(colours).stream(), extra.stream())
            .flatMap(rois -> rois)
            .toList());
  }

  private void advise() {
    latest.ifPresent(
        glimpse -> {
          if (advice == null) {
            advice =
                new StrokeAdvice(
                    glimpse.result().uncertainty().plane(0, glimpse.ownSlice(), glimpse.ownFrame()),
                    image.getWidth(),
                    strokes.inView());
          }
          Point place = advice.next();
          mark(ClassOverlay.marker("?", place.x, place.y, WindowPlaces.magnification(image) / 2));
          status.say(
              "The class is most in doubt within the ring. Draw a stroke there, or click again for another place.");
        });
  }

  private static Set<String> shownHere() {
    Set<String> keys = new HashSet<>(ChoicePanel.KEYS);
    keys.addAll(ClassEdits.KEYS);
    keys.addAll(List.of("channels", "examples"));
    return keys;
  }

  private void showOptions() {
    HelpWindow.show(
        dialog,
        "Options",
        WindowPages.options(
            options(), latest.map(glimpse -> glimpse.fit().notes()).orElse(List.of())));
  }

  private void accept() {
    limit.follow();
    boolean changed = limit.impose() || strokes.hasTakenSelections();
    answer.complete(Optional.of(new Answer(options(), changed)));
    dialog.dispose();
  }
}
