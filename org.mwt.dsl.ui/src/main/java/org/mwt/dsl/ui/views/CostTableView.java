package org.mwt.dsl.ui.views;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.validation.TableText;
import org.mwt.engine.gadget.table.Claims;
import org.mwt.engine.picture.scene.Ink;

/**
 * The table of the declaration at the cursor. Choosing a row draws its optimum in the Gadget view.
 */
public final class CostTableView extends ViewPart {
  public static final String ID = Plugin.ID + ".costTable";

  private @Nullable Rows rows;

  @Override
  public void createPartControl(Composite parent) {
    rows = new Rows(parent);
  }

  @Override
  public void setFocus() {
    requireNonNull(rows).table.setFocus();
  }

  /** The table's widget. Its rows are made as they come into sight. */
  private final class Rows implements Focus.Viewer {
    private static final int COLUMNS = 6;

    private final Table table;
    private final Focus focus;
    private @Nullable TableText sheet;
    private String subject = "";
    private boolean current;

    Rows(Composite parent) {
      table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.SINGLE);
      table.setHeaderVisible(true);
      for (int column = 0; column < COLUMNS; column++) {
        new TableColumn(
                table, column == 0 ? SWT.LEFT : column == COLUMNS - 1 ? SWT.CENTER : SWT.RIGHT)
            .setWidth(80);
      }
      table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
      MenuManager menu = new MenuManager();
      Action copy =
          new Action("Copy Table") {
            @Override
            public void run() {
              copy();
            }
          };
      menu.add(copy);
      table.setMenu(menu.createContextMenu(table));
      getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
      focus = Focus.join(getSite().getPage(), this);
      table.addListener(SWT.Selection, event -> choose());
      table.addListener(SWT.Dispose, event -> focus.leave(this));
    }

    @Override
    public void show(ViewContent exhibit) {
      TableText next = exhibit.sheet().orElse(null);
      if (next == null) {
        clear(
            exhibit.title()
                + " has no table"
                + (exhibit.entry().fault().isPresent() ? " while it has errors." : "."));
        return;
      }
      setContentDescription(
          "  "
              + exhibit.title()
              + (next.ports().isEmpty()
                  ? ""
                  : ", by the states of " + String.join(", ", next.ports())));
      if (!current || !next.equals(sheet)) {
        sheet = next;
        current = true;
        table.setVisible(true);
        table.setItemCount(next.rows().size());
        table.clearAll();
        layOut(next, !subject.equals(exhibit.key()));
        subject = exhibit.key();
      }
      if (exhibit.row().isEmpty()) {
        table.deselectAll();
      } else if (table.getSelectionIndex() != exhibit.row().getAsInt()) {
        table.setSelection(exhibit.row().getAsInt());
      }
    }

    @Override
    public void withdraw() {
      current = false;
      table.clearAll();
    }

    @Override
    public void clear(String reason) {
      setContentDescription("  " + reason);
      current = false;
      // Emptying a virtual table makes GTK ask for rows that are gone.
      table.setVisible(false);
      table.clearAll();
    }

    private void choose() {
      if (sheet != null && table.getSelectionIndex() >= 0) {
        focus.choose(sheet.rows().get(table.getSelectionIndex()).name());
      }
    }

    private static List<String> headings(TableText sheet) {
      return Stream.concat(
              sheet.headings().stream(),
              Stream.of(
                  sheet.rows().stream().allMatch(row -> row.claim().isEmpty()) ? "" : "claim"))
          .toList();
    }

    private static List<String> cells(TableText.Row row) {
      return Stream.concat(row.cells().stream(), Stream.of(row.claim())).toList();
    }

    /** Columns fit their longest cell. While the subject stays the same, they only grow. */
    private void layOut(TableText shown, boolean anew) {
      GC gc = new GC(table);
      List<String> headings = headings(shown);
      for (int i = 0; i < Math.min(COLUMNS, headings.size()); i++) {
        int column = i;
        String longest =
            shown.rows().stream()
                .map(row -> column < row.cells().size() ? row.cells().get(column) : row.claim())
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        int width = Math.max(gc.textExtent(longest).x + 16, gc.textExtent(headings.get(i)).x + 22);
        TableColumn widget = table.getColumn(i);
        widget.setText(headings.get(i));
        if (anew || widget.getWidth() < width) {
          widget.setWidth(width);
        }
      }
      gc.dispose();
    }

    private void fill(TableItem item, int index) {
      if (sheet == null || index < 0 || index >= sheet.rows().size()) {
        return;
      }
      TableText.Row row = sheet.rows().get(index);
      item.setText(current ? cells(row).toArray(String[]::new) : new String[] {row.name()});
      if (current && row.role() == Claims.Role.ALLOWED) {
        item.setForeground(COLUMNS - 1, Plugin.color(Plugin.palette(table).rgb(Ink.LEFT)));
      }
    }

    /** Copies the table with tabs between its cells, as spreadsheets take it. */
    private void copy() {
      if (sheet != null && current) {
        String text =
            Stream.concat(Stream.of(headings(sheet)), sheet.rows().stream().map(Rows::cells))
                .map(cells -> String.join("\t", cells) + System.lineSeparator())
                .collect(Collectors.joining());
        Clipboard clipboard = new Clipboard(table.getDisplay());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
      }
    }
  }
}
