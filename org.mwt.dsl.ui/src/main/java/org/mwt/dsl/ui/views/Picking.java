package org.mwt.dsl.ui.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension;
import org.mwt.dsl.ide.Handle;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.ui.canvas.PointListener;
import org.mwt.dsl.ui.live.Latest;
import org.mwt.dsl.ui.tuning.SearchJob;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.validation.assembly.AssemblyValue;
import org.mwt.dsl.validation.piece.PieceValue;
import org.mwt.dsl.xtext.model.AssemblyDecl;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;

/** Leads from the points of the picture to their source. */
final class Picking implements PointListener {
  private final Supplier<Focus> focus;
  private final Latest<Runnable> lookUp = new Latest<>("Finding the part", Runnable::run);

  Picking(Supplier<Focus> focus) {
    this.focus = focus;
  }

  /** There is nothing to pick while the picture is out of date, or is that of a search. */
  private Optional<ViewContent> exhibit() {
    return focus
        .get()
        .exhibit()
        .filter(shown -> SearchJob.state().filter(shown::isSearched).isEmpty());
  }

  private Stream<Handle> handles() {
    return exhibit().stream().flatMap(shown -> shown.handles().stream());
  }

  private Optional<Handle> handle(Point point) {
    return handles().filter(handle -> handle.point().equals(point)).findFirst();
  }

  @Override
  public Optional<Point> pointNear(double x, double y, double distance) {
    return handles()
        .map(Handle::point)
        .filter(point -> distance(point, x, y) <= distance)
        .min(Comparator.comparingDouble(point -> distance(point, x, y)));
  }

  private static double distance(Point point, double x, double y) {
    return Math.hypot(point.drawX() - x, point.drawY() - y);
  }

  @Override
  public void clicked(Point point) {
    // A port's tip is also a point of a boundary, whose mention comes first.
    handle(point).ifPresent(handle -> select(handle.ranges().get(0)));
  }

  /** A point of an assembly is not in its text, so the statement that lays it is selected. */
  @Override
  public void clickedBeside(double x, double y, double distance) {
    exhibit()
        .ifPresent(
            shown ->
                lookUp.request(
                    0,
                    () -> {
                      Optional<Range> source = statement(shown, x, y, distance);
                      return () ->
                          source
                              .filter(
                                  range ->
                                      exhibit()
                                          .filter(now -> now.isOf(shown.checked()))
                                          .isPresent())
                              .ifPresent(this::select);
                    }));
  }

  private static Optional<Range> statement(ViewContent shown, double x, double y, double distance) {
    DeclaredValue subject = shown.entry().subject().orElse(null);
    if (subject instanceof AssemblyValue assembly
        && shown.entry().declaration() instanceof AssemblyDecl declaration) {
      List<EObject> parts = new ArrayList<>(declaration.getParts());
      parts.addAll(declaration.getRoutes());
      Box near =
          Box.of(new Point(Math.round(x * Grid.ONE), Math.round(y * Grid.ONE)))
              .grown(Math.round(distance * Grid.ONE));
      return assembly.analysis().layout().stream()
          .flatMap(layout -> layout.pieces().stream())
          .filter(piece -> piece.box().meets(near))
          .min(
              Comparator.comparingDouble(
                  piece ->
                      piece
                          .piece()
                          .points()
                          .mapToDouble(point -> distance(piece.pose().apply(point), x, y))
                          .min()
                          .orElseThrow()))
          .map(piece -> piece.path().top())
          .map(
              top ->
                  top < parts.size()
                      ? Nodes.range(parts.get(top))
                      : Nodes.name(declaration).range());
    }
    boolean onPoint =
        subject instanceof PieceValue piece
            && piece.analysis().points().anyMatch(point -> distance(point, x, y) <= distance);
    return onPoint ? Optional.of(shown.entry().range()) : Optional.empty();
  }

  private void select(Range range) {
    focus
        .get()
        .editor()
        .ifPresent(editor -> editor.selectAndReveal(range.offset(), range.length()));
    focus.get().cursorMoved();
  }

  @Override
  public Optional<Drag> drag(Point point) {
    return handle(point)
        .flatMap(
            handle ->
                focus
                    .get()
                    .editor()
                    .filter(editor -> editor.isEditable() && !isReadOnly(editor))
                    .map(
                        editor -> {
                          select(handle.ranges().get(0));
                          return new PointDrag(focus.get(), editor, handle);
                        }));
  }

  private static boolean isReadOnly(ITextEditor editor) {
    return editor instanceof ITextEditorExtension guarded && guarded.isEditorInputReadOnly();
  }
}
