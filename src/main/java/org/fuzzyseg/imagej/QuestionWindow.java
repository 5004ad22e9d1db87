package org.fuzzyseg.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.GUI;
import java.awt.BasicStroke;
import java.awt.BorderLayout;
import java.awt.Button;
import java.awt.Canvas;
import java.awt.Color;
import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GridLayout;
import java.awt.Label;
import java.awt.Panel;
import java.awt.Point;
import java.awt.RenderingHints;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.fuzzyseg.imagej.window.WindowPlaces;
import org.fuzzyseg.render.ClassOverlay;

/**
 * Asks whether two places are in the same class, showing both enlarged. It stays open between
 * questions.
 */
final class QuestionWindow implements AutoCloseable {
  static final String TITLE = "Same class?";

  private static final int VIEW = 192;
  private static final int ZOOM = 4;

  /** What the user can say; each is a button. */
  enum Reply {
    SAME("Same class"),
    DIFFERENT("Different classes"),
    UNSURE("Cannot tell"),
    FINISH("Finish"),
    CANCEL("Cancel");

    private final String caption;

    Reply(String caption) {
      this.caption = caption;
    }

    /** Whether it answers the question, and does not end the round. */
    boolean isAnswer() {
      return this != FINISH && this != CANCEL;
    }
  }

  private final Dialog dialog = new Dialog(IJ.getInstance(), TITLE, false);
  private final Label status = new Label("", Label.CENTER);
  private final List<CloseUp> closeUps = List.of(new CloseUp("A"), new CloseUp("B"));
  private final List<Button> answerButtons = new ArrayList<>();
  private final BlockingQueue<Reply> replies = new LinkedBlockingQueue<>();

  QuestionWindow(ImagePlus image) {
    Panel views = new Panel(new FlowLayout(FlowLayout.CENTER, 12, 4));
    closeUps.forEach(views::add);
    Panel buttons = new Panel(new GridLayout(2, 1));
    buttons.add(row(Reply.SAME, Reply.DIFFERENT, Reply.UNSURE));
    buttons.add(row(Reply.CANCEL, Reply.FINISH));
    dialog.add(status, BorderLayout.NORTH);
    dialog.add(views, BorderLayout.CENTER);
    dialog.add(buttons, BorderLayout.SOUTH);
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            replies.add(Reply.CANCEL);
          }
        });
    showBusy("Finding the first classes...");
    GUI.scale(dialog);
    dialog.pack();
    WindowPlaces.beside(dialog, image);
    dialog.setVisible(true);
  }

  void showBusy(String sentence) {
    status.setText(sentence);
    answerButtons.forEach(button -> button.setEnabled(false));
  }

  /** Whether Finish or Cancel has been clicked, or Escape pressed, while no question was open. */
  boolean isInterrupted() {
    return replies.contains(Reply.FINISH) || replies.contains(Reply.CANCEL) || IJ.escapePressed();
  }

  /** Shows two places of a picture, and waits. */
  Reply ask(
      String sentence,
      BufferedImage picture,
      Point first,
      Point second,
      BooleanSupplier abandoned) {
    closeUps.get(0).display(picture, first);
    closeUps.get(1).display(picture, second);
    replies.retainAll(Set.of(Reply.FINISH, Reply.CANCEL)); // the rest of a double click
    status.setText(sentence);
    answerButtons.forEach(button -> button.setEnabled(true));
    return await(abandoned);
  }

  /** Waits for a click. Escape counts as Cancel. */
  Reply await(BooleanSupplier abandoned) {
    try {
      Reply reply = null;
      while (reply == null && !IJ.escapePressed() && !abandoned.getAsBoolean()) {
        reply = replies.poll(100, TimeUnit.MILLISECONDS);
      }
      return reply == null ? Reply.CANCEL : reply;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Reply.CANCEL;
    }
  }

  @Override
  public void close() {
    dialog.dispose();
  }

  private Panel row(Reply... choices) {
    Panel row = new Panel(new FlowLayout(FlowLayout.CENTER, 6, 6));
    for (Reply reply : choices) {
      Button button = new Button(" " + reply.caption + " ");
      button.setName(reply.caption);
      button.addActionListener(event -> replies.add(reply));
      button.addKeyListener(
          new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
              if (event.getKeyCode() == KeyEvent.VK_ESCAPE) {
                replies.add(Reply.CANCEL);
              }
            }
          });
      row.add(button);
      if (reply.isAnswer()) {
        answerButtons.add(button);
      }
    }
    return row;
  }

  /** The surroundings of a place, with a ring around the place itself. */
  private static final class CloseUp extends Canvas {
    private static final long serialVersionUID = 1L;

    private final String letter;
    private transient volatile BufferedImage view =
        new BufferedImage(VIEW, VIEW, BufferedImage.TYPE_INT_RGB);

    CloseUp(String letter) {
      this.letter = letter;
      setPreferredSize(new Dimension(VIEW, VIEW));
    }

    void display(BufferedImage picture, Point place) {
      BufferedImage drawn = new BufferedImage(VIEW, VIEW, BufferedImage.TYPE_INT_RGB);
      Graphics2D pen = drawn.createGraphics();
      pen.setBackground(Color.GRAY);
      pen.clearRect(0, 0, VIEW, VIEW);
      int centre = VIEW / 2;
      pen.drawImage(
          picture,
          centre - place.x * ZOOM - ZOOM / 2,
          centre - place.y * ZOOM - ZOOM / 2,
          picture.getWidth() * ZOOM,
          picture.getHeight() * ZOOM,
          null);
      pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      pen.setColor(ClassOverlay.MARKER_COLOUR);
      pen.setStroke(new BasicStroke(2));
      pen.drawOval(centre - 3 * ZOOM, centre - 3 * ZOOM, 6 * ZOOM, 6 * ZOOM);
      pen.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 18));
      pen.drawString(letter, centre + 4 * ZOOM, centre - 3 * ZOOM);
      pen.dispose();
      view = drawn;
      repaint();
    }

    @Override
    public void paint(Graphics graphics) {
      graphics.drawImage(view, 0, 0, getWidth(), getHeight(), null);
    }
  }
}
