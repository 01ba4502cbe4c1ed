package org.mwt.dsl.ui.views;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ide.studio.LibraryEntry;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.canvas.SceneCanvas;
import org.mwt.dsl.ui.live.Latest;
import org.mwt.dsl.ui.picture.Painter;
import org.mwt.dsl.ui.picture.Palette;
import org.mwt.dsl.ui.picture.Viewport;
import org.mwt.dsl.ui.sources.Editors;
import org.mwt.dsl.ui.sources.SavedSources;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.engine.Cancellation;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.picture.scene.Shape;

/**
 * The gadgets that the editor's file can use, each with its picture and table, to drag into an
 * assembly.
 */
public final class LibraryView extends ViewPart {
  public static final String ID = Plugin.ID + ".library";

  private @Nullable Shelf shelf;

  @Override
  public void createPartControl(Composite parent) {
    shelf = new Shelf(parent);
  }

  @Override
  public void setFocus() {
    requireNonNull(shelf).table.setFocus();
  }

  /** A gadget with its small picture, if it has one. */
  private record Card(LibraryEntry entry, Optional<ImageData> picture) {}

  /** The list, and under it the table of the gadget that is chosen. */
  private final class Shelf implements Focus.Viewer {
    private static final int WIDTH = 64;
    private static final int HEIGHT = 40;

    /**
     * The list follows the text after so many milliseconds, so that the picture is served first.
     */
    private static final int DELAY = 400;

    /** Its cache keeps the analyses of imports that the file does not use. */
    private final Workspace analyses = SavedSources.empty();

    private final Table table;
    private final StyledText details;
    private final Latest<List<Card>> next = new Latest<>("Listing the library", this::list);
    private final Latest<String> description = new Latest<>("Tabulating a gadget", this::describe);
    private final Map<ImageData, Image> images = new HashMap<>();
    private List<Card> cards = List.of();
    private @Nullable CheckedFile checked;

    Shelf(Composite parent) {
      SashForm sash = new SashForm(parent, SWT.VERTICAL);
      table = new Table(sash, SWT.SINGLE | SWT.FULL_SELECTION);
      details = new StyledText(sash, SWT.READ_ONLY | SWT.V_SCROLL | SWT.WRAP);
      details.setAlwaysShowScrollBars(false);
      details.setMargins(6, 4, 6, 4);
      details.setCaret(null);
      sash.setWeights(13, 7);
      table.addListener(SWT.Selection, event -> tabulate());
      table.addListener(
          SWT.DefaultSelection,
          event ->
              chosen().ifPresent(entry -> panel().ifPresent(panel -> panel.editing().add(entry))));
      table.addListener(
          SWT.Dispose,
          event -> {
            next.cancel();
            description.cancel();
            images.values().forEach(Image::dispose);
          });
      new LibraryDrag(table, row -> cards.get(row).entry(), this::panel).install();
      Views.whenShown(LibraryView.this, table, () -> compute(0));
      GadgetView.forwardHistory(
          getViewSite().getActionBars(), Focus.join(getSite().getPage(), this, table));
    }

    private Optional<GadgetPanel> panel() {
      return Plugin.reveal(getSite().getPage(), GadgetView.ID)
          .map(view -> ((GadgetView) view).panel());
    }

    private Optional<LibraryEntry> chosen() {
      return table.getSelectionIndex() < 0
          ? Optional.empty()
          : Optional.of(cards.get(table.getSelectionIndex()).entry());
    }

    @Override
    public void checked(CheckedFile result) {
      checked = result;
      compute(cards.isEmpty() ? 0 : DELAY);
    }

    private void compute(int delay) {
      CheckedFile file = checked;
      if (file != null && getSite().getPage().isPartVisible(LibraryView.this)) {
        Map<Gadget, ImageData> known = new HashMap<>();
        cards.forEach(
            card ->
                card.picture()
                    .ifPresent(picture -> known.put(card.entry().gadget().orElseThrow(), picture)));
        Palette palette = Plugin.palette(table);
        next.request(
            delay,
            () ->
                LibraryEntry.inScope(file, analyses, Cancellation.NEVER).stream()
                    .map(
                        entry ->
                            new Card(
                                entry,
                                entry
                                    .gadget()
                                    .map(
                                        gadget ->
                                            known.computeIfAbsent(
                                                gadget, key -> thumbnail(entry, palette)))))
                    .toList());
      }
    }

    private static ImageData thumbnail(LibraryEntry entry, Palette palette) {
      Scene scene = entry.checked().subject().flatMap(DeclaredValue::scene).orElseThrow();
      Scene bare =
          new Scene(
              scene.shapes().stream().filter(shape -> !(shape instanceof Shape.Label)).toList(),
              scene.pen());
      return SceneCanvas.image(
          Painter.paint(
              List.of(bare),
              Viewport.fitting(bare.extent(), WIDTH, HEIGHT),
              1,
              palette,
              Cancellation.NEVER),
          WIDTH,
          HEIGHT);
    }

    private void list(List<Card> latest) {
      Optional<String> before = chosen().map(LibraryEntry::reference);
      cards = latest;
      table.setItemCount(cards.size());
      Set<ImageData> unused = new HashSet<>(images.keySet());
      for (int i = 0; i < cards.size(); i++) {
        Card card = cards.get(i);
        String obstacle = card.entry().obstacle();
        table
            .getItem(i)
            .setText(card.entry().reference() + (obstacle.isEmpty() ? "" : " (" + obstacle + ")"));
        table
            .getItem(i)
            .setImage(
                card.picture()
                    .map(
                        data ->
                            images.computeIfAbsent(data, key -> new Image(table.getDisplay(), key)))
                    .orElse(null));
        card.picture().ifPresent(unused::remove);
        if (before.filter(card.entry().reference()::equals).isPresent()) {
          table.select(i);
        }
      }
      unused.forEach(data -> requireNonNull(images.remove(data)).dispose());
      tabulate();
    }

    private void tabulate() {
      Optional<LibraryEntry> entry = chosen();
      description.request(
          0,
          () ->
              entry
                  .map(LibraryEntry::description)
                  .orElse(
                      "\nChoose a gadget to see its table. Drag it into the picture of an assembly, or press Enter."));
    }

    private void describe(String text) {
      details.setBackground(table.getBackground());
      details.setForeground(table.getForeground());
      if (!details.getText().equals(text.strip())) {
        details.setText(text.strip());
        details.setTabStops(new int[] {details.getLineHeight() * 5 / 2});
        details.setStyleRange(new StyleRange(0, text.indexOf('\n'), null, null, SWT.BOLD));
      }
    }

    @Override
    public void show(ViewContent content) {}

    @Override
    public void withdraw() {
      next.cancel();
    }

    @Override
    public void clear(String reason) {
      if (Editors.of(getSite().getPage().getActiveEditor()).isEmpty()) {
        checked = null;
        next.cancel();
        list(List.of());
      }
    }
  }
}
