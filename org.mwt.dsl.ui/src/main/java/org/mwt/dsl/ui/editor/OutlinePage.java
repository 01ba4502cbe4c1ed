package org.mwt.dsl.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ide.OutlineItem;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.live.Latest;
import org.mwt.dsl.ui.live.LiveDocument;
import org.mwt.dsl.ui.live.Postponed;
import org.mwt.dsl.ui.sources.Editors;
import org.mwt.dsl.workspace.CheckedFile;

/** The declarations of a file with their ports and parts. Choosing one selects its name. */
public final class OutlinePage extends ContentOutlinePage implements LiveDocument.Follower {
  private final ITextEditor editor;
  private final Latest<List<OutlineItem>> outline = new Latest<>("Outlining", this::show);
  private final Postponed click = new Postponed();
  private final IPropertyListener input = (part, property) -> followInput(property);
  private @Nullable LiveDocument live;
  private List<OutlineItem> items = List.of();
  private boolean current;

  /** A line of the tree, by its position. It stays the same while the text around it is edited. */
  private record Line(int declaration, int member) {}

  /** Gives the Generic Editor an outline for .mwt files. */
  public static final class Factory implements IAdapterFactory {
    @Override
    public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
      return Editors.of(adaptable)
          .filter(editor -> type == IContentOutlinePage.class)
          .map(OutlinePage::new)
          .map(type::cast)
          .orElse(null);
    }

    @Override
    public Class<?>[] getAdapterList() {
      return new Class<?>[] {IContentOutlinePage.class};
    }
  }

  private OutlinePage(ITextEditor editor) {
    this.editor = editor;
  }

  /** Returns the icon for a keyword. */
  static String icon(String keyword) {
    return switch (keyword) {
      case "piece", "assembly", "terminal", "part", "formula" -> keyword;
      case "in", "out", "port", "show" -> "port";
      case "instance" -> "gadget";
      default -> "name";
    };
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    getTreeViewer().setContentProvider(new Content());
    getTreeViewer()
        .setLabelProvider(
            LabelProvider.createTextImageProvider(
                line -> item(line).map(OutlineItem::name).orElse(""),
                line -> Plugin.image(icon(item(line).map(OutlineItem::kind).orElse("")))));
    getTreeViewer().setInput(editor);
    getTreeViewer()
        .getTree()
        .addListener(
            SWT.Selection,
            event -> Optional.ofNullable(event.item).ifPresent(row -> choose(row.getData())));
    editor.addPropertyListener(input);
    followInput(IEditorPart.PROP_INPUT);
  }

  private void choose(@Nullable Object element) {
    OutlineItem chosen = item(element).orElse(null);
    if (chosen == null || !(element instanceof Line line)) {
      return;
    }
    if (current) {
      reveal(chosen);
    } else {
      // The edit may have moved the lines, so the choice is found again by its names.
      String declaration = items.get(line.declaration()).name();
      click.keep(
          editor,
          () ->
              items.stream()
                  .filter(top -> top.name().equals(declaration))
                  .flatMap(top -> line.member() < 0 ? Stream.of(top) : top.children().stream())
                  .filter(item -> item.name().equals(chosen.name()))
                  .findFirst()
                  .ifPresent(this::reveal));
    }
  }

  private void reveal(OutlineItem item) {
    editor.selectAndReveal(item.selection().offset(), item.selection().length());
  }

  private void followInput(int property) {
    if (property == IEditorPart.PROP_INPUT) {
      unfollow();
      live = LiveDocument.follow(Editors.document(editor), this);
    }
  }

  private void unfollow() {
    outline.cancel();
    click.cancel();
    if (live != null) {
      live.unfollow(this);
    }
  }

  @Override
  public void dispose() {
    editor.removePropertyListener(input);
    unfollow();
    super.dispose();
  }

  @Override
  public void withdrawn() {
    current = false;
    outline.cancel();
  }

  @Override
  public void checked(CheckedFile result) {
    outline.request(0, () -> OutlineItem.of(result.file()));
  }

  private void show(List<OutlineItem> next) {
    boolean same = names(next).equals(names(items));
    items = next;
    current = true;
    if (!same && !getControl().isDisposed()) {
      getTreeViewer().refresh();
    }
    click.resume();
  }

  private static List<String> names(List<OutlineItem> items) {
    return items.stream()
        .map(item -> item.kind() + " " + item.name() + names(item.children()))
        .toList();
  }

  private Optional<OutlineItem> item(@Nullable Object element) {
    if (!(element instanceof Line line) || line.declaration() >= items.size()) {
      return Optional.empty();
    }
    OutlineItem top = items.get(line.declaration());
    return line.member() < 0
        ? Optional.of(top)
        : top.children().stream().skip(line.member()).findFirst();
  }

  private final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object root) {
      return IntStream.range(0, items.size()).mapToObj(i -> new Line(i, -1)).toArray();
    }

    @Override
    public Object[] getChildren(Object parent) {
      int count = item(parent).map(item -> item.children().size()).orElse(0);
      return IntStream.range(0, ((Line) parent).member() < 0 ? count : 0)
          .mapToObj(i -> new Line(((Line) parent).declaration(), i))
          .toArray();
    }

    @Override
    public @Nullable Object getParent(Object element) {
      return element instanceof Line line && line.member() >= 0
          ? new Line(line.declaration(), -1)
          : null;
    }

    @Override
    public boolean hasChildren(Object element) {
      return getChildren(element).length > 0;
    }
  }
}
