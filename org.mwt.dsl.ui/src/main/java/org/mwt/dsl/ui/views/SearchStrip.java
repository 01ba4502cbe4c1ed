package org.mwt.dsl.ui.views;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.mwt.dsl.ui.tuning.SearchJob;
import org.mwt.dsl.ui.tuning.SearchState;

/** A band in the Gadget view that shows a search, and is hidden when there is none. */
final class SearchStrip {
  /** A report on a failed search is cut after so many characters; its tool tip has all. */
  private static final int LONGEST = 400;

  private final Composite band;
  private final Label text;
  private final ProgressBar bar;
  private final Button button;

  SearchStrip(Composite parent) {
    band = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(band);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 4).spacing(8, 2).applyTo(band);
    text = new Label(band, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(text);
    button = new Button(band, SWT.PUSH);
    GridDataFactory.swtDefaults().span(1, 2).applyTo(button);
    button.addListener(SWT.Selection, event -> SearchJob.dismiss());
    bar = new ProgressBar(band, SWT.INDETERMINATE);
    GridDataFactory.fillDefaults().applyTo(bar);
    update();
  }

  void update() {
    Optional<SearchState> state = SearchJob.state();
    state.ifPresent(
        search -> {
          String said = search.text().replace("&", "&&");
          text.setText(said.length() > LONGEST ? said.substring(0, LONGEST) + "…" : said);
          text.setToolTipText(said);
          button.setText(search.running() ? "Cancel" : "Close");
          bar.setVisible(search.running());
        });
    band.setVisible(state.isPresent());
    ((GridData) band.getLayoutData()).exclude = state.isEmpty();
    band.getParent().layout(true, true);
  }
}
