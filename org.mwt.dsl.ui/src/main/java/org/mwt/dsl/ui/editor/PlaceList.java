package org.mwt.dsl.ui.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.dialogs.FilteredList;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ide.Navigation;
import org.mwt.dsl.ide.OutlineItem;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.ui.live.Background;
import org.mwt.dsl.ui.live.LiveDocument;
import org.mwt.dsl.ui.sources.Editors;

/**
 * A list of places to filter by typing, and to go to. It serves Quick Outline and Find References.
 */
public final class PlaceList extends AbstractHandler {
  private record Line(String text, Location place) {
    @Override
    public String toString() {
      return text;
    }
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    boolean outline = event.getCommand().getId().endsWith(".quickOutline");
    Editors.of(HandlerUtil.getActiveEditor(event))
        .ifPresent(
            editor -> {
              IDocument document = Editors.document(editor);
              int cursor = Editors.viewer(editor).getSelectedRange().x;
              Background.await(
                      document,
                      cancellation ->
                          outline
                              ? outline(LiveDocument.parse(document))
                              : references(LiveDocument.parse(document), cursor))
                  .ifPresent(lines -> choose(editor, outline ? "Outline" : "References", lines));
            });
    return null;
  }

  private static List<Line> outline(org.mwt.dsl.ide.Document document) {
    List<Line> lines = new ArrayList<>();
    for (OutlineItem top : OutlineItem.of(document.file())) {
      lines.add(
          new Line(
              top.name() + " – " + top.kind(), new Location(document.source(), top.selection())));
      top.children()
          .forEach(
              item ->
                  lines.add(
                      new Line(
                          item.name() + " – " + item.kind() + " of " + top.name(),
                          new Location(document.source(), item.selection()))));
    }
    return lines;
  }

  private static List<Line> references(org.mwt.dsl.ide.Document document, int cursor) {
    return Navigation.references(document, cursor).stream()
        .map(
            place ->
                new Line(
                    place
                        + "   "
                        + place
                            .source()
                            .lines()
                            .range(place.line() - 1)
                            .of(place.source().text())
                            .strip(),
                    place))
        .toList();
  }

  private static void choose(ITextEditor editor, String title, List<Line> lines) {
    if (lines.isEmpty()) {
      EditorCommand.refuse(editor, "There is no declared name here");
      return;
    }
    Map<String, Integer> order = new HashMap<>();
    lines.forEach(line -> order.putIfAbsent(line.text(), order.size()));
    ElementListSelectionDialog dialog =
        new ElementListSelectionDialog(editor.getSite().getShell(), new LabelProvider()) {
          @Override
          protected FilteredList createFilteredList(Composite parent) {
            FilteredList list = super.createFilteredList(parent);
            list.setComparator(
                Comparator.comparing(text -> order.getOrDefault(String.valueOf(text), 0)));
            return list;
          }
        };
    dialog.setTitle(title);
    dialog.setMessage("Type to filter; * stands for any text.");
    dialog.setHelpAvailable(false);
    dialog.setSize(80, 16);
    dialog.setElements(lines.toArray());
    if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof Line chosen) {
      Definitions.reveal(editor, chosen.place());
    }
  }
}
