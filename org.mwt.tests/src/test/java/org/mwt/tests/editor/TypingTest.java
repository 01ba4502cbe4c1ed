package org.mwt.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.mwt.dsl.formatting2.MwtFormatter;
import org.mwt.dsl.ide.Completion;
import org.mwt.dsl.ide.Document;
import org.mwt.dsl.ide.Fold;
import org.mwt.dsl.ide.Hover;
import org.mwt.dsl.ide.Navigation;
import org.mwt.dsl.ide.OutlineItem;
import org.mwt.dsl.ide.QuickFixes;
import org.mwt.dsl.ide.Token;
import org.mwt.dsl.ide.studio.Handle;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.SourceFiles;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.dsl.workspace.Neighbours;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.engine.Cancellation;
import org.mwt.engine.Environment;
import org.mwt.tests.language.Texts;

class TypingTest {
  @TestFactory
  Stream<DynamicTest> everyPrefixOfEveryExampleIsServed() throws IOException {
    return SourceFiles.find(List.of(Environment.root().resolve("examples"))).stream()
        .map(
            file ->
                DynamicTest.dynamicTest(
                    file.getFileName().toString(), () -> type(SourceText.read(file))));
  }

  private static void type(SourceText example) throws IOException {
    Workspace workspace = Texts.workspace("module unused");
    workspace.put(example);
    Neighbours.addImported(workspace, Path::toString);
    Set<String> drawn = new HashSet<>();
    for (int length = 0; length <= example.text().length(); length++) {
      String typed = example.text().substring(0, length);
      workspace.put(example.withText(typed));
      CheckedFile checked = workspace.check(example.name(), Cancellation.NEVER);
      Document document = Document.of(workspace, example.name()).orElseThrow();
      List<Range> ranges = new ArrayList<>();
      for (LocatedFinding problem : checked.problems()) {
        ranges.add(problem.location().range());
        QuickFixes.of(checked, problem)
            .forEach(fix -> fix.edits().forEach(edit -> ranges.add(edit.range())));
      }
      Completion.at(document, length).forEach(proposal -> ranges.add(proposal.range()));
      Hover.at(document, length, Cancellation.NEVER)
          .ifPresent(hover -> assertFalse(hover.markdown().isEmpty()));
      Navigation.definition(document, length).ifPresent(link -> ranges.add(link.origin()));
      OutlineItem.of(document.file())
          .forEach(item -> ranges.addAll(List.of(item.range(), item.selection())));
      Fold.of(document.file()).forEach(fold -> ranges.add(fold.range()));
      Token.of(typed).forEach(token -> ranges.add(token.range()));
      MwtFormatter.edits(document.file()).forEach(edit -> ranges.add(edit.range()));
      checked
          .entryAt(length)
          .filter(entry -> drawn.add(entry.range().of(typed)))
          .ifPresent(
              entry -> {
                Handle.of(entry.declaration()).forEach(handle -> ranges.addAll(handle.ranges()));
                entry
                    .subject()
                    .filter(subject -> subject.scene().isPresent())
                    .ifPresent(
                        subject ->
                            entry
                                .problems()
                                .forEach(
                                    problem ->
                                        assertTrue(subject.scene(problem.witness()).isPresent())));
              });
      ranges.forEach(
          range ->
              assertTrue(
                  range.offset() >= 0 && range.length() >= 0 && range.end() <= typed.length(),
                  typed));
    }
    assertEquals(List.of(), workspace.check(example.name(), Cancellation.NEVER).problems());
  }
}
