package org.mwt.dsl.ui.views;

import static java.util.Objects.requireNonNull;

import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ide.studio.ProofSteps;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.live.Background;
import org.mwt.dsl.ui.live.LiveDocument;
import org.mwt.dsl.ui.sources.Editors;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.proof.Lemma;

/** The steps of the last proof. Opening a step, or a gadget under it, leads to the declaration. */
public final class ProofView extends ViewPart {
  public static final String ID = Plugin.ID + ".proof";

  private @Nullable Label heading;
  private @Nullable Tree tree;

  @Override
  public void createPartControl(Composite parent) {
    heading = Views.heading(parent);
    Views.setText(heading, "Choose MWT > Prove Library to replay the paper's proof.");
    tree = new Tree(parent, SWT.SINGLE | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tree);
    tree.addListener(
        SWT.DefaultSelection,
        event -> {
          if (event.item != null && event.item.getData() instanceof Declaration declaration) {
            reveal(declaration);
          }
        });
  }

  /** The text may have changed since the proof, so the name is looked up in what the editor has. */
  private void reveal(Declaration declaration) {
    Location name = Nodes.name(declaration);
    Editors.reveal(getSite().getPage(), name);
    Editors.of(getSite().getPage().getActiveEditor())
        .filter(editor -> !Editors.document(editor).get().equals(name.source().text()))
        .ifPresent(
            editor ->
                Background.await(
                        Editors.document(editor),
                        cancellation ->
                            LiveDocument.parse(Editors.document(editor))
                                .file()
                                .declaration(declaration.getName()))
                    .flatMap(found -> found)
                    .map(now -> Nodes.name(now).range())
                    .ifPresent(range -> editor.selectAndReveal(range.offset(), range.length())));
  }

  void show(ProofSteps steps) {
    Tree list = requireNonNull(tree);
    Views.setText(requireNonNull(heading), steps.proof().conclusion());
    list.removeAll();
    for (Lemma lemma : steps.proof().lemmas()) {
      TreeItem step = new TreeItem(list, SWT.NONE);
      step.setText(
          list.getItemCount()
              + ". "
              + lemma.title()
              + " ("
              + lemma.source()
              + "): "
              + lemma.verdict());
      Ink ink =
          switch (lemma.verdict()) {
            case HOLDS -> Ink.LEFT;
            case FAILS -> Ink.FAULT;
            case NOT_REACHED -> Ink.GUIDE;
          };
      step.setForeground(Plugin.color(Plugin.palette(list).rgb(ink)));
      steps.about(lemma).stream().findFirst().ifPresent(step::setData);
      Stream.of(
              Stream.of(lemma.failure(), lemma.statement()),
              lemma.computed().stream().map(figure -> "here: " + figure),
              lemma.paper().stream().map(figure -> "in the paper: " + figure))
          .flatMap(lines -> lines)
          .filter(line -> !line.isEmpty())
          .forEach(line -> new TreeItem(step, SWT.NONE).setText(line));
      for (Declaration declaration : steps.about(lemma)) {
        TreeItem gadget = new TreeItem(step, SWT.NONE);
        gadget.setText(declaration.getName() + ", of " + ParsedFile.of(declaration).module());
        gadget.setImage(Plugin.image(Nodes.keyword(declaration)));
        gadget.setData(declaration);
      }
      if (lemma.verdict() == Lemma.Verdict.FAILS) {
        step.setExpanded(true);
        list.setSelection(step);
      }
    }
  }

  @Override
  public void setFocus() {
    requireNonNull(tree).setFocus();
  }
}
