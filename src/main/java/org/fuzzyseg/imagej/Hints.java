package org.fuzzyseg.imagej;

import java.awt.Component;
import java.awt.Panel;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import org.fuzzyseg.imagej.window.HelpWindow;

/** Tells the user of a form what a field does, what is wrong, and how the preview is doing. */
final class Hints {
  private final HintArea area = new HintArea(4);
  private final StringBuilder page = new StringBuilder();
  private String introduction = "";
  private String usual = "Point at a field to read what it does.";
  private boolean usualIsError;
  private boolean objecting;

  Panel panel() {
    return area.panel();
  }

  /** Shows a sentence, now and whenever no field is being explained. */
  void say(String sentence, boolean isError) {
    usual = sentence;
    usualIsError = isError;
    show(usual, usualIsError);
  }

  /** Shows what is wrong, and nothing else until {@link #accept} is called. */
  void object(String reason) {
    objecting = true;
    area.show(reason, true);
  }

  void accept() {
    objecting = false;
    show(usual, usualIsError);
  }

  /** Shows the help when the pointer or the Tab key reaches the control. */
  void explain(Component control, String help) {
    control.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseEntered(MouseEvent event) {
            show(help, false);
          }

          @Override
          public void mouseExited(MouseEvent event) {
            show(usual, usualIsError);
          }
        });
    control.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            if (event.getCause() == FocusEvent.Cause.TRAVERSAL_FORWARD) {
              show(help, false);
            }
          }
        });
  }

  void introduce(String paragraph) {
    introduction = "<p>" + HelpWindow.escaped(paragraph) + "</p>";
  }

  /** Adds an entry to the help page, with what a macro writes for it. */
  void document(String label, String inMacro, String help) {
    page.append("<tr valign=top><td><b>")
        .append(HelpWindow.escaped(label))
        .append("</b></td><td>")
        .append(HelpWindow.escaped(help))
        .append("</td><td><code>")
        .append(HelpWindow.escaped(inMacro))
        .append("</code></td></tr>");
  }

  String helpPage() {
    return "<html><body style='width: 520px'>"
        + introduction
        + "<table><tr><th></th><th></th><th align=left>In a macro</th></tr>"
        + page
        + "</table></body></html>";
  }

  private void show(String text, boolean isError) {
    if (!objecting) {
      area.show(text, isError);
    }
  }
}
