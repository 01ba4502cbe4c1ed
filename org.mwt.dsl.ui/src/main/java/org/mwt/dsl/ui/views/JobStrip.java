package org.mwt.dsl.ui.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.jobs.JobReport;
import org.mwt.dsl.ui.jobs.ShownJob;

/** A band in the Gadget view that shows a job, and is hidden when there is none. */
final class JobStrip {
  /** A report is cut after so many characters; its tool tip has all. */
  private static final int LONGEST = 400;

  private static final int STEPS = 1_000;

  private final Composite band;
  private final Label text;
  private final Composite buttons;
  private final ProgressBar unknown;
  private final ProgressBar known;
  private List<JobReport.Step> shown = List.of();

  JobStrip(Composite parent) {
    band = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(band);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 4).spacing(8, 2).applyTo(band);
    text = new Label(band, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(text);
    buttons = new Composite(band, SWT.NONE);
    buttons.setLayout(new RowLayout());
    GridDataFactory.swtDefaults().span(1, 2).applyTo(buttons);
    unknown = new ProgressBar(band, SWT.INDETERMINATE);
    known = new ProgressBar(band, SWT.NONE);
    known.setMaximum(STEPS);
    GridDataFactory.fillDefaults().applyTo(unknown);
    GridDataFactory.fillDefaults().applyTo(known);
    update();
  }

  void update() {
    Optional<JobReport> report = ShownJob.report();
    report.ifPresent(this::fill);
    include(band, report.isPresent());
    band.getParent().layout(true, true);
  }

  private void fill(JobReport report) {
    String said = report.text().replace("&", "&&");
    text.setText(said.length() > LONGEST ? said.substring(0, LONGEST) + "…" : said);
    text.setToolTipText(said);
    include(unknown, report.running() && report.fraction() < 0);
    include(known, report.running() && report.fraction() >= 0);
    known.setSelection((int) (STEPS * report.fraction()));
    List<JobReport.Step> steps = new ArrayList<>(report.buttons());
    steps.add(new JobReport.Step(report.running() ? "Cancel" : "Close", ShownJob::dismiss));
    if (!steps.equals(shown)) {
      shown = steps;
      Arrays.stream(buttons.getChildren()).forEach(Control::dispose);
      for (JobReport.Step step : steps) {
        Button button = new Button(buttons, SWT.PUSH);
        button.setText(step.title());
        // The step may replace this very button.
        button.addListener(SWT.Selection, event -> Plugin.later(step.effect()));
      }
    }
  }

  private static void include(Control control, boolean included) {
    control.setVisible(included);
    ((GridData) control.getLayoutData()).exclude = !included;
  }
}
