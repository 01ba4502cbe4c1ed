package org.mwt.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.mwt.dsl.source.Lines;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.source.TextEdit;

/** Translates places, edits and problems to the protocol's types, and back. */
record Protocol(Projects projects, ClientSupport support) {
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

  /**
   * Returns edits that fit the texts as they are now, in the client or on the disk, or else
   * refuses. They name the versions if the client can, so that it refuses those that come too late.
   */
  WorkspaceEdit edit(Map<SourceText, List<TextEdit>> edits) {
    Map<String, List<org.eclipse.lsp4j.TextEdit>> plain = new LinkedHashMap<>();
    List<Either<TextDocumentEdit, ResourceOperation>> versioned = new ArrayList<>();
    edits.forEach(
        (source, changes) -> {
          String uri = projects.uri(source);
          Optional<Projects.Open> open = projects.opened(uri);
          if (!open.map(Projects.Open::source)
              .or(() -> projects.saved(source))
              .map(SourceText::text)
              .equals(Optional.of(source.text()))) {
            throw refusal(
                ResponseErrorCode.ContentModified, source.name() + " has just changed; try again");
          }
          List<org.eclipse.lsp4j.TextEdit> placed = edits(source, changes);
          plain.put(uri, placed);
          TextDocumentEdit change = new TextDocumentEdit();
          change.setTextDocument(
              new VersionedTextDocumentIdentifier(
                  uri, open.map(Projects.Open::version).orElse(null)));
          change.setEdits(
              placed.stream()
                  .map(Either::<org.eclipse.lsp4j.TextEdit, SnippetTextEdit>forLeft)
                  .toList());
          versioned.add(Either.forLeft(change));
        });
    return support.versionedEdits() ? new WorkspaceEdit(versioned) : new WorkspaceEdit(plain);
  }

  static ResponseErrorException refusal(ResponseErrorCode code, String reason) {
    return new ResponseErrorException(new ResponseError(code, reason, null));
  }

  Diagnostic diagnostic(LocatedFinding problem) {
    Diagnostic diagnostic =
        new Diagnostic(
            range(problem.location().source(), problem.location().range()),
            problem.message(),
            problem.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            "mwt",
            problem.code().toString());
    if (!support.relatedInformation()) {
      return diagnostic;
    }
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
