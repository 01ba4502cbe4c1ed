package org.mwt.dsl.generator;

import java.util.List;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.Cancellation;

/** One module of the output. */
record GeneratedModule(CheckedFile checked, List<GeneratedDeclaration> declarations) {
  static GeneratedModule of(CheckedFile checked, Cancellation cancellation) {
    return new GeneratedModule(
        checked,
        checked.entries().stream()
            .flatMap(
                entry ->
                    entry
                        .subject()
                        .map(subject -> new GeneratedDeclaration(entry, subject, cancellation))
                        .stream())
            .toList());
  }

  String module() {
    return checked.file().module();
  }

  String doc() {
    return Nodes.doc(checked.file().model());
  }
}
