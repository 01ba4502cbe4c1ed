package org.mwt.dsl.ui.tuning;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.mwt.dsl.ide.studio.TuningOptions;
import org.mwt.dsl.tuning.ShapeText;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.tuning.Goal;
import org.mwt.engine.tuning.SearchBudget;

/** Asks for the options of {@code mwt tune}. */
final class TuneDialog extends TitleAreaDialog {
  private static final long MOST = 1_000_000_000;
  private static final Map<Goal, String> GOALS =
      Map.of(
          Goal.FIRST,
          "Any piece that holds",
          Goal.MARGIN,
          "The dearest breach",
          Goal.POINTS,
          "The fewest points");

  private final String piece;
  private TuningOptions options = TuningOptions.usual(false);

  TuneDialog(Shell parent, String piece) {
    super(parent);
    this.piece = piece;
    setHelpAvailable(false);
  }

  TuningOptions options() {
    return options;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Tune Piece");
    setTitle("Tune " + piece);
    setMessage("Search for boundaries with which its claims hold.");
    Composite area = (Composite) super.createDialogArea(parent);
    Composite form = new Composite(area, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 10).applyTo(form);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
    new Label(form, SWT.NONE).setText("Goal");
    Combo goal = new Combo(form, SWT.READ_ONLY);
    Arrays.stream(Goal.values())
        .forEach(each -> goal.add(GOALS.getOrDefault(each, each.toString())));
    goal.select(0);
    Text seed = field(form, "Seed", "1", "");
    Text restarts = field(form, "Restarts", "", "as many as suit the goal");
    Text threads = field(form, "Threads", String.valueOf(options.budget().threads()), "");
    Text seconds =
        field(form, "Time limit in seconds", String.valueOf(options.limit().toSeconds()), "");
    Text pins = field(form, "Pinned points", "", "(45, -8) (54.8, 12.5)");
    Text box = field(form, "Corners of the box", "", "those of the tile that the ports span");
    Text decimals = field(form, "Decimals", String.valueOf(Grid.DECIMALS), "");
    Button fresh = check(form, "Ignore the boundaries that the piece has");
    Button mirror = check(form, "Make the piece its own mirror image");
    Listener read =
        event -> {
          String fault = null;
          try {
            Goal sought = List.of(Goal.values()).get(goal.getSelectionIndex());
            options =
                new TuningOptions(
                    ShapeText.constraints(
                        fresh.getSelection(),
                        mirror.getSelection(),
                        Pattern.compile("(?<=\\))|;")
                            .splitAsStream(pins.getText())
                            .filter(pin -> !pin.isBlank())
                            .toList(),
                        Optional.of(box.getText()).filter(corners -> !corners.isBlank()),
                        (int)
                            TuningOptions.whole("Decimals", decimals.getText(), 2, Grid.DECIMALS)),
                    new SearchBudget(
                        sought,
                        TuningOptions.whole("Seed", seed.getText(), -MOST, MOST),
                        restarts.getText().isBlank()
                            ? sought.restarts()
                            : (int) TuningOptions.whole("Restarts", restarts.getText(), 1, MOST),
                        (int)
                            TuningOptions.whole(
                                "Threads", threads.getText(), 1, SearchBudget.MOST_THREADS)),
                    Duration.ofSeconds(
                        TuningOptions.whole("The time limit", seconds.getText(), 1, MOST)));
          } catch (IllegalArgumentException wrong) {
            fault = wrong.getMessage();
          }
          setErrorMessage(fault);
          getButton(IDialogConstants.OK_ID).setEnabled(fault == null);
        };
    for (Control control : form.getChildren()) {
      control.addListener(control instanceof Text ? SWT.Modify : SWT.Selection, read);
    }
    return area;
  }

  private static Text field(Composite form, String label, String value, String hint) {
    new Label(form, SWT.NONE).setText(label);
    Text text = new Text(form, SWT.BORDER);
    text.setText(value);
    text.setMessage(hint);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
    return text;
  }

  private static Button check(Composite form, String label) {
    Button button = new Button(form, SWT.CHECK);
    button.setText(label);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(button);
    return button;
  }
}
