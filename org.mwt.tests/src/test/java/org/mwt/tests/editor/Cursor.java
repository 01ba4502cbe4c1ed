package org.mwt.tests.editor;

import java.util.Arrays;
import org.mwt.dsl.ide.Document;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.tests.language.Texts;

/** A document with a cursor, written as a bar in its text. */
record Cursor(Document document, int offset) {
  static final String HEAD = "module m\nimport mwt.terminals\nimport mwt.wires\n";

  static Cursor in(String marked, SourceText... others) {
    Workspace workspace = Texts.workspace(marked.replace("|", ""));
    Arrays.stream(others).forEach(workspace::put);
    return new Cursor(Document.of(workspace, "test.mwt").orElseThrow(), marked.indexOf('|'));
  }
}
