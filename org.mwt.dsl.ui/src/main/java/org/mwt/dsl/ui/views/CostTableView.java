package org.mwt.dsl.ui.views;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ide.studio.RowListing;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.validation.TableText;
import org.mwt.engine.gadget.table.Claims;
import org.mwt.engine.picture.scene.Ink;

/**
 * The table of the declaration at the cursor. Choosing a row draws its optimum in the Gadget view,
 * and choosing two draws where they differ.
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

    private final Label heading;
    private final Table table;
    private final Focus focus;
    private @Nullable RowListing listing;
    private List<TableText.Row> sorted = List.of();
    private List<String> chosen = List.of();
    private String subject = "";
    private int sortColumn;
    private boolean descending;
    private boolean current;

    Rows(Composite parent) {
      heading = Views.heading(parent);
      table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.MULTI);
      GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
      table.setHeaderVisible(true);
      for (int i = 0; i < COLUMNS; i++) {
        int column = i;
        TableColumn widget =
            new TableColumn(table, i == 0 || i == COLUMNS - 1 ? SWT.LEFT : SWT.RIGHT);
        widget.setWidth(80);
        widget.addListener(SWT.Selection, event -> sortBy(column));
      }
      table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
      Columns.copyable(getViewSite(), table, this::lines);
      focus = Focus.join(getSite().getPage(), this, table);
      table.addListener(SWT.Selection, event -> choose());
    }

    @Override
    public void show(ViewContent content) {
      RowListing next = content.listing().orElse(null);
      if (next == null) {
        clear(
            content.title()
                + " has no table"
                + (content.entry().fault().isPresent() ? " while it has errors." : "."));
        return;
      }
      List<String> ports = next.table().ports();
      Views.setText(
          heading,
          content.title()
              + (ports.isEmpty() ? "" : ", by the states of " + String.join(", ", ports)));
      if (!current || !next.equals(listing)) {
        listing = next;
        current = true;
        table.setVisible(true);
        table.setItemCount(next.table().rows().size());
        sort(next);
        Columns.fit(
            table,
            next.headings(),
            sorted.stream().map(next::cells).toList(),
            !subject.equals(content.key()));
        subject = content.key();
      }
      chosen = content.rowNames();
      select();
    }

    private void sortBy(int column) {
      descending = column == sortColumn && !descending;
      sortColumn = column;
      table.setSortColumn(table.getColumn(column));
      table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
      if (listing != null) {
        sort(listing);
        select();
      }
    }

    private void sort(RowListing shown) {
      sorted = shown.sorted(sortColumn, descending);
      table.clearAll();
    }

    private void select() {
      int[] wanted =
          IntStream.range(0, sorted.size())
              .filter(i -> chosen.contains(sorted.get(i).name()))
              .toArray();
      if (!Arrays.equals(wanted, table.getSelectionIndices())) {
        table.setSelection(wanted);
      }
    }

    @Override
    public void withdraw() {
      current = false;
      table.clearAll();
    }

    @Override
    public void clear(String reason) {
      Views.setText(heading, reason);
      current = false;
      // Emptying a virtual table makes GTK ask for rows that are gone.
      table.setVisible(false);
      table.clearAll();
    }

    /** The row that was chosen first is compared with the newest. */
    private void choose() {
      List<String> names =
          Arrays.stream(table.getSelectionIndices())
              .mapToObj(i -> sorted.get(i).name())
              .sorted(
                  Comparator.comparing(
                      name -> !chosen.contains(name) ? 1 : chosen.indexOf(name) - 2))
              .toList();
      if (names.size() == 1) {
        focus.choose(RowChoice.of(names.get(0)));
      } else if (names.size() > 1) {
        focus.choose(RowChoice.of(names.get(0), names.get(names.size() - 1)));
        Plugin.reveal(getSite().getPage(), ExplanationView.ID);
      }
    }

    private void fill(TableItem item, int index) {
      // While a table shrinks, GTK asks for rows that are gone.
      if (item.isDisposed() || listing == null || index < 0 || index >= sorted.size()) {
        return;
      }
      TableText.Row row = sorted.get(index);
      item.setText(current ? listing.cells(row).toArray(String[]::new) : new String[] {row.name()});
      boolean falsified = listing.falsified().contains(row.name());
      item.setForeground(
          COLUMNS - 1,
          current && (falsified || row.role() == Claims.Role.ALLOWED)
              ? Plugin.color(Plugin.palette(table).rgb(falsified ? Ink.FAULT : Ink.LEFT))
              : null);
    }

    private Stream<List<String>> lines() {
      return listing == null || !current
          ? Stream.empty()
          : Stream.concat(Stream.of(listing.headings()), sorted.stream().map(listing::cells));
    }
  }
}
