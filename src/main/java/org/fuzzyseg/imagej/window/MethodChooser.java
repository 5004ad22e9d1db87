package org.fuzzyseg.imagej.window;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTree;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.DefaultTreeCellRenderer;
import javax.swing.tree.TreePath;
import javax.swing.tree.TreeSelectionModel;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.method.Family;
import org.fuzzyseg.method.Standing;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.prepare.Steps;

/** The methods, grouped and named by what they are for, beside the options of the chosen one. */
final class MethodChooser {
  private static final int HEIGHT = 440;

  private final WindowValues values;
  private final Set<String> shownElsewhere;
  private final JPanel fields = new JPanel(new BorderLayout());

  private record Entry(String id, String purpose) {
    @Override
    public String toString() {
      return purpose.replaceFirst("\\.$", "") + " (" + id + ")";
    }
  }

  /** The options with these keys are left out. */
  MethodChooser(WindowValues values, Set<String> shownElsewhere) {
    this.values = values;
    this.shownElsewhere = shownElsewhere;
  }

  JComponent component() {
    showFields();
    JScrollPane methods = new JScrollPane(tree());
    methods.setPreferredSize(new Dimension(Widgets.scaled(560), Widgets.scaled(HEIGHT)));
    return Widgets.row(methods, Widgets.scrolling(fields, 450, HEIGHT));
  }

  private JTree tree() {
    DefaultMutableTreeNode root = new DefaultMutableTreeNode();
    root.add(new DefaultMutableTreeNode(new Entry(Amount.AUTO, "Choose for me, from the image")));
    root.add(
        group(
            "To try first",
            Standing.recommendations().stream().map(top -> new Entry(top.id(), top.use()))));
    for (Family family : Catalogue.FAMILIES) {
      root.add(
          group(
              Purposes.of(family), family.methods().stream().map(method -> entry(method.info()))));
    }
    JTree tree = Widgets.named(new JTree(root), GeneralOptions.METHOD.key(), "");
    tree.setRootVisible(false);
    tree.setShowsRootHandles(true);
    tree.setRowHeight(Widgets.scaled(19));
    if (tree.getCellRenderer() instanceof DefaultTreeCellRenderer plain) {
      plain.setLeafIcon(null);
      plain.setOpenIcon(null);
      plain.setClosedIcon(null);
    }
    tree.getSelectionModel().setSelectionMode(TreeSelectionModel.SINGLE_TREE_SELECTION);
    tree.expandRow(1);
    for (DefaultMutableTreeNode leaf = root.getFirstLeaf();
        leaf != null;
        leaf = leaf.getNextLeaf()) {
      if (leaf.getUserObject() instanceof Entry entry
          && entry.id.equals(values.text(GeneralOptions.METHOD))
          && tree.isSelectionEmpty()) {
        tree.setSelectionPath(new TreePath(leaf.getPath()));
      }
    }
    tree.addTreeSelectionListener(
        event -> {
          if (tree.getLastSelectedPathComponent() instanceof DefaultMutableTreeNode node
              && node.getUserObject() instanceof Entry entry) {
            values.set(GeneralOptions.METHOD, entry.id);
            showFields();
          }
        });
    return tree;
  }

  private static Entry entry(MethodInfo method) {
    boolean experimental = Standing.of(method.id()) == Standing.EXPERIMENTAL;
    return new Entry(method.id(), (experimental ? "Experimental: " : "") + method.summary());
  }

  private static DefaultMutableTreeNode group(String title, Stream<Entry> entries) {
    DefaultMutableTreeNode group = new DefaultMutableTreeNode(title);
    entries.map(DefaultMutableTreeNode::new).forEach(group::add);
    return group;
  }

  private void showFields() {
    String id = values.text(GeneralOptions.METHOD);
    List<Option<?>> rest = new ArrayList<>(values.declared());
    rest.removeIf(
        option ->
            shownElsewhere.contains(option.key())
                || option.key().equals(GeneralOptions.METHOD.key()));
    List<Option<?>> smoothing =
        List.of(GeneralOptions.PENALTY, GeneralOptions.NEIGHBOURS, GeneralOptions.GAMMA);
    FieldGrid grid = new FieldGrid();
    take(grid, "Finding the classes", rest, Declarations.method(id).options());
    take(grid, "Preparing the pixels", rest, Steps.options(step -> true));
    take(grid, "Smoothing", rest, smoothing);
    take(grid, "Others", rest, List.copyOf(rest));
    fields.removeAll();
    fields.add(Widgets.padded(grid.panel()));
    fields.revalidate();
    fields.repaint();
  }

  /** Moves those of the remaining options that are in a group into the grid. */
  private void take(FieldGrid grid, String title, List<Option<?>> rest, List<Option<?>> group) {
    List<String> keys = group.stream().map(Option::key).toList();
    List<Option<?>> members = rest.stream().filter(option -> keys.contains(option.key())).toList();
    if (!members.isEmpty()) {
      grid.heading(title);
      members.forEach(option -> grid.add(option.label(), new OptionControls(values).of(option)));
      rest.removeAll(members);
    }
  }
}
