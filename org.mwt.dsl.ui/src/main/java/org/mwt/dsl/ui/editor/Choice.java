package org.mwt.dsl.ui.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ui.Plugin;

/** A line in a pop-up list of proposals. */
abstract class Choice implements ICompletionProposal {
  private final String label;
  private final String icon;

  Choice(String label, String icon) {
    this.label = label;
    this.icon = icon;
  }

  @Override
  public final String getDisplayString() {
    return label;
  }

  @Override
  public final Image getImage() {
    return Plugin.image(icon);
  }

  @Override
  public @Nullable Point getSelection(IDocument document) {
    return null;
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return null;
  }

  @Override
  public final @Nullable IContextInformation getContextInformation() {
    return null;
  }
}
