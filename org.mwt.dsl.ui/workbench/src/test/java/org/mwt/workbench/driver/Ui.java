package org.mwt.workbench.driver;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.mwt.dsl.ui.Plugin;

/** Reaches the workbench's widgets from the script's thread. */
final class Ui {
  private static final long PATIENCE_SECONDS = Long.getLong("mwt.patience", 120);

  private Ui() {}

  static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static <T> T get(Callable<T> query) {
    try {
      return display().syncCall(query::call);
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  static void run(Report.Step step) {
    get(
        () -> {
          step.run();
          return true;
        });
  }

  /** Waits until a condition holds on the UI thread. */
  static void await(String what, Callable<Boolean> condition) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!get(condition)) {
      Report.expect(System.nanoTime() < deadline, what);
      Thread.sleep(10);
    }
  }

  /** Waits for the builder. */
  static void settle() throws InterruptedException {
    Job.getJobManager().wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
    Job.getJobManager().join(ResourcesPlugin.FAMILY_AUTO_BUILD, null);
  }

  /** Starts a command as its key would. It may open a dialog, so this does not wait for it. */
  static void command(String id) {
    display()
        .asyncExec(
            () -> {
              try {
                page()
                    .getWorkbenchWindow()
                    .getService(IHandlerService.class)
                    .executeCommand(id, null);
              } catch (CommandException e) {
                Plugin.log("Cannot run " + id, e);
              }
            });
    run(() -> {});
  }

  /** Returns the visible controls of a type within a control. */
  static <T extends Control> Stream<T> within(Control root, Class<T> type) {
    Stream<T> below =
        root instanceof Composite parent
            ? Arrays.stream(parent.getChildren()).flatMap(child -> within(child, type))
            : Stream.empty();
    return type.isInstance(root) && root.isVisible()
        ? Stream.concat(Stream.of(type.cast(root)), below)
        : below;
  }

  /** Returns the visible controls of a type in the main window. */
  static <T extends Control> Stream<T> inWindow(Class<T> type) {
    return within(page().getWorkbenchWindow().getShell(), type);
  }

  /** Returns the visible controls of a type in dialogs and pop-ups. */
  static <T extends Control> Stream<T> inPopups(Class<T> type) {
    return Arrays.stream(display().getShells())
        .filter(shell -> !shell.equals(page().getWorkbenchWindow().getShell()))
        .flatMap(shell -> within(shell, type));
  }

  /** Fills in the first text field of the dialog that is about to open, and presses a button. */
  static void answer(String text, String button) throws InterruptedException {
    await("a dialog", () -> inPopups(Text.class).findAny().isPresent());
    run(() -> inPopups(Text.class).findFirst().orElseThrow().setText(text));
    press(button);
  }

  static void press(String label) throws InterruptedException {
    Supplier<Optional<Button>> find =
        () ->
            Stream.concat(inPopups(Button.class), inWindow(Button.class))
                .filter(
                    button -> button.isEnabled() && button.getText().replace("&", "").equals(label))
                .findFirst();
    await("the button " + label, () -> find.get().isPresent());
    Button button = get(() -> find.get().orElseThrow());
    display().asyncExec(() -> button.notifyListeners(SWT.Selection, new Event()));
  }

  /** Selects the entry that starts so in a pop-up list, and returns the list. */
  private static Optional<Table> offering(String start) {
    Optional<TableItem> found =
        inPopups(Table.class)
            .flatMap(table -> Arrays.stream(table.getItems()))
            .filter(item -> item.getText().startsWith(start))
            .findFirst();
    found.ifPresent(item -> item.getParent().setSelection(item));
    return found.map(TableItem::getParent);
  }

  /** Waits for a pop-up list with an entry that starts so, and selects it. */
  static void offer(String start) throws InterruptedException {
    await("the proposal " + start, () -> offering(start).isPresent());
  }

  /** Takes such an entry, and tells whether there is one. Call this on the UI thread. */
  static boolean take(String start) {
    Optional<Table> list = offering(start);
    list.ifPresent(table -> table.notifyListeners(SWT.DefaultSelection, new Event()));
    return list.isPresent();
  }

  static void choose(String start) throws InterruptedException {
    await("the proposal " + start, () -> take(start));
  }

  static void closePopups() {
    run(
        () ->
            Arrays.stream(display().getShells())
                .filter(
                    shell ->
                        !shell.isDisposed()
                            && shell.isVisible()
                            && !shell.equals(page().getWorkbenchWindow().getShell()))
                .forEach(Shell::close));
  }

  static void mouse(Control control, int type, int x, int y) {
    mouse(control, type, x, y, SWT.NONE);
  }

  static void mouse(Control control, int type, int x, int y, int keys) {
    Event event = new Event();
    event.stateMask = keys;
    event.x = x;
    event.y = y;
    event.button = type == SWT.MouseMove ? 0 : 1;
    run(() -> control.notifyListeners(type, event));
  }

  static void key(Control control, char character) {
    Event event = new Event();
    event.character = character;
    event.keyCode = character;
    run(() -> control.notifyListeners(SWT.KeyDown, event));
  }

  /** Presses a key that has no character, or a letter with modifiers. It may open a dialog. */
  static void key(Control control, int keys, int code) {
    Event event = new Event();
    event.keyCode = code;
    event.stateMask = keys;
    event.character = code > 0xFFFF ? 0 : (char) ((keys & SWT.CTRL) == 0 ? code : code & 31);
    display().asyncExec(() -> control.notifyListeners(SWT.KeyDown, event));
    run(() -> {});
  }

  /** Opens a menu, and returns its entries that can be chosen. */
  static List<MenuItem> entries(Menu menu) {
    return get(
        () -> {
          menu.notifyListeners(SWT.Show, new Event());
          return Arrays.stream(menu.getItems())
              .filter(item -> item.isEnabled() && !item.getText().isEmpty())
              .toList();
        });
  }

  static String title(MenuItem item) {
    return get(() -> item.getText().replace("&", "").replaceFirst("\t.*", ""));
  }

  private static MenuItem entry(Menu menu, String title) {
    List<MenuItem> entries = entries(menu);
    return entries.stream()
        .filter(item -> title(item).equals(title))
        .findFirst()
        .orElseThrow(
            () ->
                new AssertionError(
                    title + " is not among " + entries.stream().map(Ui::title).toList()));
  }

  /** Returns a menu of the window's menu bar. */
  static Menu menu(String title) {
    return get(
        entry(get(() -> page().getWorkbenchWindow().getShell().getMenuBar()), title)::getMenu);
  }

  static void choose(Menu menu, String title) {
    MenuItem item = entry(menu, title);
    display().asyncExec(() -> item.notifyListeners(SWT.Selection, new Event()));
    run(() -> {});
  }

  /** Waits until a label or a text of the window holds some words. */
  static void awaitText(String words) throws InterruptedException {
    await(
        "the words " + words,
        () ->
            Stream.concat(
                    inWindow(Label.class).map(Label::getText),
                    inWindow(StyledText.class)
                        .filter(text -> !text.getEditable())
                        .map(StyledText::getText))
                .anyMatch(text -> text.contains(words)));
  }

  static void awaitDialog(String title) throws InterruptedException {
    await(
        "the dialog " + title,
        () -> inPopups(Shell.class).anyMatch(shell -> shell.getText().contains(title)));
  }

  /** Returns what the screen shows, up to the far corner of the main window. */
  static ImageData screen() {
    return get(
        () -> {
          Rectangle window = page().getWorkbenchWindow().getShell().getClientArea();
          Point corner =
              page().getWorkbenchWindow().getShell().toDisplay(window.width, window.height);
          Image image = new Image(display(), corner.x, corner.y);
          GC gc = new GC(display());
          gc.copyArea(image, 0, 0);
          gc.dispose();
          ImageData data = image.getImageData();
          image.dispose();
          return data;
        });
  }

  static void screenshot(Path file) {
    ImageLoader loader = new ImageLoader();
    loader.data = new ImageData[] {screen()};
    run(() -> loader.save(file.toString(), SWT.IMAGE_PNG));
  }
}
