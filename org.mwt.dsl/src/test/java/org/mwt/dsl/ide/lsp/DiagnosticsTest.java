package org.mwt.dsl.ide.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class DiagnosticsTest {
  @Test
  @Timeout(120)
  void aCheckThatFailsIsAFindingAndTheOthersGoOn() throws InterruptedException {
    Projects projects = new Projects(warning -> {});
    BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    Diagnostics diagnostics =
        new Diagnostics(
            new Protocol(projects, new ClientSupport()),
            published::add,
            (document, cancellation) -> {
              if (document.text().contains("broken")) {
                throw new StackOverflowError();
              }
              return document.checked(cancellation);
            });
    projects.open("untitled:2", "module other\nconst a = b", 1);
    diagnostics.after("untitled:1", () -> projects.open("untitled:1", "module broken\n}", 1));
    List<Diagnostic> found = published.take().getDiagnostics();
    assertEquals("syntax", found.get(0).getCode().getLeft());
    assertTrue(found.get(1).toString().contains("could not check this file"));
    assertEquals("unresolved", published.take().getDiagnostics().get(0).getCode().getLeft());
    diagnostics.stop();
  }
}
