package org.mwt.dsl.ui.views;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.actions.ActionFactory;
import org.mwt.dsl.ui.Plugin;

/** Lays out and copies the tables of the views. */
final class Columns {
  private Columns() {}

  /** Names the columns, and fits them to their longest cells. Unless it is anew, they only grow. */
  static void fit(Table table, List<String> headings, List<List<String>> lines, boolean anew) {
    GC gc = new GC(table);
    for (int i = 0; i < table.getColumnCount(); i++) {
      int column = i;
      TableColumn widget = table.getColumn(i);
      String heading = i < headings.size() ? headings.get(i) : "";
      String longest =
          lines.stream()
              .map(line -> column < line.size() ? line.get(column) : "")
              .max(Comparator.comparingInt(String::length))
              .orElse("");
      int width = Math.max(gc.textExtent(longest).x + 16, gc.textExtent(heading).x + 22);
      if (!widget.getText().equals(heading)) {
        widget.setText(heading);
      }
      if (anew || widget.getWidth() < width) {
        widget.setWidth(width);
      }
    }
    gc.dispose();
  }

  /** Lets a view's table be copied with tabs between its cells, as spreadsheets take it. */
  static void copyable(IViewSite site, Table table, Supplier<Stream<List<String>>> lines) {
    Action copy =
        Plugin.action(
            "Copy Table",
            () -> {
              String text =
                  lines
                      .get()
                      .map(cells -> String.join("\t", cells) + System.lineSeparator())
                      .collect(Collectors.joining());
              if (!text.isEmpty()) {
                Clipboard clipboard = new Clipboard(table.getDisplay());
                clipboard.setContents(
                    new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
                clipboard.dispose();
              }
            });
    MenuManager menu = new MenuManager();
    menu.add(copy);
    table.setMenu(menu.createContextMenu(table));
    site.getActionBars().setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
  }
}
