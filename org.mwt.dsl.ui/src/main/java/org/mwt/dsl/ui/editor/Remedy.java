package org.mwt.dsl.ui.editor;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.text.IDocument;
import org.mwt.dsl.ide.QuickFixes;
import org.mwt.dsl.ide.studio.TuningOptions;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.tuning.Offer;
import org.mwt.dsl.ui.sources.Editors;
import org.mwt.dsl.ui.tuning.SearchJob;
import org.mwt.dsl.workspace.CheckedFile;

/** A quick fix: an edit, or a search that leads to one. */
record Remedy(String title, Consumer<IDocument> effect) {
  /** Returns the fixes of a problem. They do nothing to a text that has changed since its check. */
  static List<Remedy> of(CheckedFile checked, LocatedFinding problem) {
    Stream<Remedy> edits =
        QuickFixes.of(checked, problem).stream()
            .map(
                fix ->
                    guarded(
                        checked, fix.title(), document -> Editors.apply(document, fix.edits())));
    Stream<Remedy> searches =
        Offer.forProblem(checked, problem).stream()
            .map(
                offer ->
                    guarded(
                        checked,
                        offer.title(),
                        document ->
                            new SearchJob(
                                    offer.title(),
                                    document,
                                    checked,
                                    offer.piece(),
                                    TuningOptions.usual(offer.fresh()))
                                .start()));
    return Stream.concat(edits, searches).toList();
  }

  private static Remedy guarded(CheckedFile checked, String title, Consumer<IDocument> effect) {
    return new Remedy(
        title,
        document -> {
          if (document.get().equals(checked.source().text())) {
            effect.accept(document);
          }
        });
  }
}
