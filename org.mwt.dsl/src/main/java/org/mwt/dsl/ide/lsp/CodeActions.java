package org.mwt.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.mwt.dsl.ide.Document;
import org.mwt.dsl.ide.QuickFixes;
import org.mwt.dsl.scoping.BuiltIns;
import org.mwt.dsl.source.Fix;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.tuning.Offer;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.Cancellation;

/** The quick fixes for a range of a document. */
record CodeActions(Protocol protocol, TuningJobs jobs) {
  List<CodeAction> at(Document document, Range range, Cancellation cancellation) {
    if (BuiltIns.isBuiltIn(document.source())) {
      return List.of();
    }
    CheckedFile checked = document.checked(cancellation);
    List<CodeAction> actions = new ArrayList<>();
    Set<Fix> offered = new HashSet<>();
    List<CodeAction> searches = new ArrayList<>();
    Set<Command> commands = new HashSet<>();
    for (LocatedFinding problem :
        checked.problems().stream().filter(p -> p.location().range().meets(range)).toList()) {
      for (Fix fix : QuickFixes.of(checked, problem)) {
        if (offered.add(fix)) {
          CodeAction action = action(fix.title(), problem);
          action.setEdit(protocol.edit(Map.of(document.source(), fix.edits())));
          actions.add(action);
        }
      }
      for (Offer offer : Offer.forProblem(checked, problem)) {
        jobs.command(document.source(), offer)
            .filter(commands::add)
            .ifPresent(
                command -> {
                  CodeAction action = action(command.getTitle(), problem);
                  action.setCommand(command);
                  searches.add(action);
                });
      }
    }
    actions.addAll(searches);
    return actions;
  }

  private CodeAction action(String title, LocatedFinding problem) {
    CodeAction action = new CodeAction(title);
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(protocol.diagnostic(problem)));
    return action;
  }
}
