package org.fuzzyseg.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.Menus;
import ij.Prefs;
import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import ij.plugin.frame.RoiManager;
import ij.text.TextWindow;
import java.awt.AWTException;
import java.awt.Button;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Label;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.TextField;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.awt.event.ItemEvent;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.text.JTextComponent;
import org.fuzzyseg.io.AtomicFile;
import org.fuzzyseg.testing.ImageJProcess;

/** A real ImageJ on the display, with the installed plugin, and a user's hands. */
final class Desktop {
  private static final Duration PATIENCE =
      Duration.ofSeconds(Long.getLong("fuzzyseg.patience", 120));

  private Desktop() {}

  static void start() {
    String userHome = System.getProperty("user.home");
    System.setProperty("plugins.dir", ImageJProcess.home().toString());
    System.setProperty(
        "user.home", ImageJProcess.home().toString()); // not the developer's preferences
    try {
      if (IJ.getInstance() == null) {
        startWindowManager();
        new ImageJ(ImageJ.EMBEDDED);
      }
    } finally {
      System.setProperty("user.home", userHome);
    }
  }

  /**
   * Without a window manager no window is activated, which hides what the Recorder does on a real
   * desktop. It must be there before AWT starts, which looks only once. Openbox ends by itself
   * where the display has one already.
   */
  private static void startWindowManager() {
    String failure = "";
    try {
      Process manager =
          new ProcessBuilder("openbox", "--sm-disable", "--startup", "echo ready")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      Runtime.getRuntime().addShutdownHook(new Thread(manager::destroy));
      manager.inputReader().readLine();
    } catch (IOException e) {
      failure = e.getMessage();
    }
    assertThat(Toolkit.getDefaultToolkit().isFrameStateSupported(Frame.MAXIMIZED_BOTH))
        .as("The display needs a window manager; install openbox. %s", failure)
        .isTrue();
  }

  /** Opens the Recorder, in a corner where it hides nothing. */
  static Recorder record() {
    Recorder recorder = new Recorder();
    onEventThread(() -> recorder.setBounds(940, 600, 420, 160));
    return recorder;
  }

  /** Closes everything, and runs the whole of what was recorded, with windows. */
  static void replay(String recording) {
    clear();
    CompletableFuture<String> end =
        CompletableFuture.supplyAsync(() -> IJ.runMacro(recording + "\nreturn 'ended';"));
    await("the macro to end", () -> end.isDone() || find("Macro Error").isPresent());
    assertThat(end.getNow("stopped")).as(recording).isEqualTo("ended");
  }

  /** Closes all but ImageJ's main window, and forgets the values of the dialogs. */
  static void clear() {
    onEventThread(
        () -> {
          for (Window window : Window.getWindows()) {
            if (window instanceof Dialog && window.isShowing()) {
              window.dispatchEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING));
            }
          }
        });
    await(
        "the commands to end",
        () -> threads().stream().noneMatch(name -> name.matches(".*(Fuzzy|Try It).*")));
    for (String title : WindowManager.getImageTitles()) {
      ImagePlus image = WindowManager.getImage(title);
      image.changes = false;
      image.close();
    }
    for (Frame frame : WindowManager.getNonImageWindows()) {
      if (frame instanceof RoiManager manager) {
        manager.reset();
        manager.close();
      } else if (frame instanceof Recorder recorder) {
        recorder.close();
      } else if (frame instanceof TextWindow text) {
        text.close(false);
      }
    }
    ResultsTable.getResultsTable().reset();
    Prefs.getControlPanelProperties().keySet().removeIf(key -> key.toString().contains("fuzzyseg"));
  }

  /** Chooses a command from the menu, and waits for its dialog. */
  static Dialog open(String command) {
    assertThat(Menus.getCommands().containsKey(command)).as(command + " is in the menu").isTrue();
    IJ.doCommand(command);
    String title = command.replace("...", "");
    boolean onImage =
        !List.of("Folder", "Table", "Shells").contains(title.substring(title.lastIndexOf(' ') + 1));
    return dialog(onImage ? title + ": " + IJ.getImage().getTitle() : title);
  }

  static Dialog dialog(String title) {
    await("the dialog " + title, () -> find(title).isPresent());
    onEventThread(() -> {});
    Dialog dialog = find(title).orElseThrow();
    await("all controls of " + title + " to be in view", () -> isAllInView(dialog));
    return dialog;
  }

  private static boolean isAllInView(Dialog dialog) {
    Rectangle inside = new Rectangle(dialog.getSize());
    return Stream.of(dialog.getComponents()).allMatch(each -> inside.contains(each.getBounds()));
  }

  static <C extends Component> C control(Container window, String name, Class<C> type) {
    return descendants(window)
        .filter(type::isInstance)
        .filter(
            each ->
                name.equals(each.getName())
                    || (each instanceof Button button && button.getLabel().strip().equals(name)))
        .map(type::cast)
        .findFirst()
        .orElseThrow(() -> new AssertionError("There is no control " + name));
  }

  static void click(Dialog dialog, String label) {
    Button button = control(dialog, label, Button.class);
    await(label + " to be enabled", button::isEnabled);
    // Not awaited, as the click may open a modal dialog.
    EventQueue.invokeLater(
        () -> button.dispatchEvent(new ActionEvent(button, ActionEvent.ACTION_PERFORMED, label)));
  }

  static void type(Dialog dialog, String key, String text) {
    onEventThread(() -> control(dialog, key, TextField.class).setText(text));
    onEventThread(() -> {});
  }

  static void choose(Dialog dialog, String key, String caption) {
    Choice menu = control(dialog, key, Choice.class);
    onEventThread(
        () -> {
          menu.select(caption);
          menu.dispatchEvent(
              new ItemEvent(menu, ItemEvent.ITEM_STATE_CHANGED, caption, ItemEvent.SELECTED));
        });
    assertThat(menu.getSelectedItem()).isEqualTo(caption);
  }

  static void toggle(Dialog dialog, String name) {
    Checkbox box = control(dialog, name, Checkbox.class);
    onEventThread(
        () -> {
          box.setState(!box.getState());
          box.dispatchEvent(
              new ItemEvent(box, ItemEvent.ITEM_STATE_CHANGED, name, ItemEvent.SELECTED));
        });
  }

  /** Asks until it is granted, since a window that opens or closes just then takes the focus. */
  static void focus(Window window) {
    await(
        "the window to have the keys",
        () -> {
          onEventThread(window::toFront);
          for (int waited = 0; waited < 50 && !window.isFocused(); waited++) {
            IJ.wait(10);
          }
          return window.isFocused();
        });
  }

  /** Image windows hand their keys to the main window. */
  static void pressEscape() {
    ImageJ main = IJ.getInstance();
    KeyEvent escape =
        new KeyEvent(main, KeyEvent.KEY_PRESSED, 0, 0, KeyEvent.VK_ESCAPE, KeyEvent.CHAR_UNDEFINED);
    onEventThread(() -> main.keyPressed(escape));
  }

  /** All labels of a dialog, in one line. */
  static String text(Dialog dialog) {
    return descendants(dialog)
        .map(
            each ->
                each instanceof Label label
                    ? label.getText()
                    : each instanceof JTextComponent text ? text.getText() : "")
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(" "));
  }

  static ImagePlus image(String title) {
    await("the image " + title, () -> WindowManager.getImage(title) != null);
    return WindowManager.getImage(title);
  }

  static List<String> threads() {
    return Thread.getAllStackTraces().keySet().stream().map(Thread::getName).toList();
  }

  static void awaitIdle() {
    await(
        "the command to end",
        () -> threads().stream().noneMatch(name -> name.matches("(?i).*(fuzzy|try it).*")));
  }

  static void await(String what, BooleanSupplier condition) {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.getAsBoolean()) {
      if (Instant.now().isAfter(deadline)) {
        throw new AssertionError(
            "Waited in vain for "
                + what
                + "; see "
                + photograph("failed-" + what.replaceAll("\\W+", "-")));
      }
      IJ.wait(10);
    }
  }

  /** Saves the screen in target/screenshots, for people to look at. */
  static Path photograph(String name) {
    Path file = Path.of("target", "screenshots", name + ".png");
    try {
      Robot robot = new Robot();
      robot.delay(400); // for the painting; no test depends on it
      BufferedImage screen =
          robot.createScreenCapture(new Rectangle(Toolkit.getDefaultToolkit().getScreenSize()));
      AtomicFile.write(file, out -> ImageIO.write(screen, "png", out));
    } catch (AWTException e) {
      throw new IllegalStateException(e);
    }
    return file;
  }

  static Optional<Dialog> find(String title) {
    return Stream.of(Window.getWindows())
        .filter(
            window ->
                window instanceof Dialog dialog
                    && dialog.isShowing()
                    && dialog.getTitle().equals(title))
        .map(Dialog.class::cast)
        .findAny();
  }

  private static Stream<Component> descendants(Component component) {
    return component instanceof Container parent
        ? Stream.concat(
            Stream.of(parent), Stream.of(parent.getComponents()).flatMap(Desktop::descendants))
        : Stream.of(component);
  }

  static void onEventThread(Runnable action) {
    try {
      EventQueue.invokeAndWait(action);
    } catch (InterruptedException | InvocationTargetException e) {
      throw new AssertionError(e);
    }
  }
}
