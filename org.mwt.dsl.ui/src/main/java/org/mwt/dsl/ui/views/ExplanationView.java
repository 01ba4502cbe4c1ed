package org.mwt.dsl.ui.views;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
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
import org.mwt.dsl.ide.studio.Breakdown;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.live.Latest;

/** The terms of a cost: the edges in which two rows differ, or what each part adds to one row. */
public final class ExplanationView extends ViewPart {
  public static final String ID = Plugin.ID + ".explanation";

  private @Nullable Terms terms;

  @Override
  public void createPartControl(Composite parent) {
    terms = new Terms(parent);
  }

  @Override
  public void setFocus() {
    requireNonNull(terms).table.setFocus();
  }

  /** The table's widget. Nothing is computed for it while it is out of sight. */
  private final class Terms implements Focus.Viewer {
    private static final int COLUMNS = 4;

    private final Label heading;
    private final Table table;
    private final Latest<Optional<Breakdown>> next = new Latest<>("Explaining a cost", this::list);
    private @Nullable ViewContent content;
    private @Nullable Breakdown shown;

    Terms(Composite parent) {
      heading = Views.heading(parent);
      table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION);
      GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
      table.setHeaderVisible(true);
      for (int i = 0; i < COLUMNS; i++) {
        new TableColumn(table, i == 0 || i == COLUMNS - 1 ? SWT.LEFT : SWT.RIGHT).setWidth(80);
      }
      table.addListener(
          SWT.SetData,
          event -> {
            if (!event.item.isDisposed()
                && shown != null
                && event.index >= 0
                && event.index < shown.lines().size()) {
              ((TableItem) event.item)
                  .setText(shown.lines().get(event.index).toArray(String[]::new));
            }
          });
      table.addListener(SWT.Dispose, event -> next.cancel());
      Columns.copyable(
          getViewSite(),
          table,
          () ->
              Stream.ofNullable(shown)
                  .flatMap(all -> Stream.concat(Stream.of(all.headings()), all.lines().stream())));
      Views.whenShown(ExplanationView.this, table, this::compute);
      Focus.join(getSite().getPage(), this, table);
    }

    @Override
    public void show(ViewContent latest) {
      content = latest;
      compute();
    }

    private void compute() {
      if (content != null && getSite().getPage().isPartVisible(ExplanationView.this)) {
        next.request(0, content::breakdown);
      }
    }

    private void list(Optional<Breakdown> found) {
      Breakdown breakdown = found.orElse(null);
      if (breakdown == null) {
        clear("Choose two rows of the cost table, with Ctrl, to see where their optima differ.");
        return;
      }
      boolean anew = shown == null || !shown.title().equals(breakdown.title());
      shown = breakdown;
      Views.setText(heading, breakdown.title());
      table.setVisible(true);
      table.setItemCount(breakdown.lines().size());
      table.clearAll();
      Columns.fit(table, breakdown.headings(), breakdown.lines(), anew);
    }

    @Override
    public void withdraw() {
      next.cancel();
      content = null;
      shown = null;
      table.clearAll();
    }

    @Override
    public void clear(String reason) {
      withdraw();
      Views.setText(heading, reason);
      table.setVisible(false);
    }
  }
}
