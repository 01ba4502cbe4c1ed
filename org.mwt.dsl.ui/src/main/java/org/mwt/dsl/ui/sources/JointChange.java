package org.mwt.dsl.ui.sources;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IAdvancedUndoableOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.commands.operations.TriggeredOperations;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.ui.Plugin;

/** Edits of several documents that are undone and redone together, from any of their editors. */
public final class JointChange extends AbstractOperation implements IAdvancedUndoableOperation {
  private final List<Swap> swaps = new ArrayList<>();

  private JointChange(String label) {
    super(label);
  }

  /** Applies the edits, whose ranges all refer to the present texts. */
  public static void apply(String label, Map<IDocument, List<TextEdit>> edits) {
    JointChange change = new JointChange(label);
    edits.forEach((document, own) -> change.swaps.add(new Swap(document, own)));
    IOperationHistory history = OperationHistoryFactory.getOperationHistory();
    try {
      // What the editors note of these edits is taken into this one step.
      history.execute(new TriggeredOperations(change, history), null, null);
    } catch (org.eclipse.core.commands.ExecutionException e) {
      Plugin.log(label + " failed", e);
    }
  }

  /** Naming none keeps an editor from asking whether the other files are to be changed too. */
  @Override
  public Object[] getAffectedObjects() {
    return new Object[0];
  }

  @Override
  public void aboutToNotify(OperationHistoryEvent event) {}

  @Override
  public IStatus computeUndoableStatus(IProgressMonitor monitor) {
    return Status.OK_STATUS;
  }

  @Override
  public IStatus computeRedoableStatus(IProgressMonitor monitor) {
    return Status.OK_STATUS;
  }

  @Override
  public boolean canUndo() {
    return swaps.stream().allMatch(Swap::fits);
  }

  @Override
  public boolean canRedo() {
    return canUndo();
  }

  @Override
  public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
    swaps.forEach(Swap::run);
    return Status.OK_STATUS;
  }

  @Override
  public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
    return execute(monitor, info);
  }

  @Override
  public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
    return execute(monitor, info);
  }

  /**
   * Takes a document to its other text each time that it runs. The stamp goes with the text, since
   * the steps before this one can be undone only from theirs.
   */
  private static final class Swap {
    private final IDocument document;
    private org.eclipse.text.edits.TextEdit next = new MultiTextEdit();
    private long otherStamp = IDocumentExtension4.UNKNOWN_MODIFICATION_STAMP;
    private String text;

    Swap(IDocument document, List<TextEdit> edits) {
      this.document = document;
      text = document.get();
      edits.forEach(
          edit ->
              next.addChild(
                  new ReplaceEdit(edit.range().offset(), edit.range().length(), edit.text())));
    }

    boolean fits() {
      return text.equals(document.get());
    }

    void run() {
      IDocumentExtension4 stamped = (IDocumentExtension4) document;
      long stamp = stamped.getModificationStamp();
      Editors.inOneStep(
          document,
          () -> {
            try {
              next = next.apply(document);
              if (otherStamp != IDocumentExtension4.UNKNOWN_MODIFICATION_STAMP) {
                stamped.replace(0, 0, "", otherStamp);
              }
            } catch (BadLocationException e) {
              throw new IllegalStateException(e);
            }
          });
      otherStamp = stamp;
      text = document.get();
    }
  }
}
