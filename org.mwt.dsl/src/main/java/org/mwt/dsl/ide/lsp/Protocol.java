package org.mwt.dsl.ide.lsp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.mwt.dsl.source.Lines;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.source.TextEdit;

/** Translates places, edits and problems to the protocol's types, and back. */
record Protocol(Projects projects) {
  static int offset(SourceText source, Position position) {
    return source.lines().offset(position.getLine(), position.getCharacter());
  }

  static Range range(Lines lines, org.eclipse.lsp4j.Range range) {
    int start = lines.offset(range.getStart().getLine(), range.getStart().getCharacter());
    return Range.between(
        start,
        Math.max(start, lines.offset(range.getEnd().getLine(), range.getEnd().getCharacter())));
  }

  static Position position(SourceText source, int offset) {
    return new Position(source.lines().line(offset), source.lines().column(offset));
  }

  static org.eclipse.lsp4j.Range range(SourceText source, Range range) {
    return new org.eclipse.lsp4j.Range(
        position(source, range.offset()), position(source, range.end()));
  }

  static List<org.eclipse.lsp4j.TextEdit> edits(SourceText source, List<TextEdit> edits) {
    return edits.stream()
        .map(edit -> new org.eclipse.lsp4j.TextEdit(range(source, edit.range()), edit.text()))
        .toList();
  }

  org.eclipse.lsp4j.Location location(Location location) {
    return new org.eclipse.lsp4j.Location(
        projects.uri(location.source()), range(location.source(), location.range()));
  }

  WorkspaceEdit edit(Map<SourceText, List<TextEdit>> edits) {
    WorkspaceEdit edit = new WorkspaceEdit(new LinkedHashMap<>());
    edits.forEach(
        (source, changes) -> edit.getChanges().put(projects.uri(source), edits(source, changes)));
    return edit;
  }

  Diagnostic diagnostic(LocatedFinding problem) {
    Diagnostic diagnostic =
        new Diagnostic(
            range(problem.location().source(), problem.location().range()),
            problem.message(),
            problem.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            "mwt",
            problem.code().toString());
    diagnostic.setRelatedInformation(
        problem.related().stream()
            .map(
                other ->
                    new DiagnosticRelatedInformation(
                        location(other),
                        problem.cause().isPresent() ? "the cause" : "also involved"))
            .toList());
    return diagnostic;
  }
}
