package org.mwt.dsl.generate;

import java.util.List;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.workspace.Checked;
import org.mwt.engine.Cancellation;

/** One module of the output. */
record Chapter(Checked checked, List<Exhibit> exhibits) {
  static Chapter of(Checked checked, Cancellation cancellation) {
    return new Chapter(
        checked,
        checked.entries().stream()
            .flatMap(
                entry ->
                    entry
                        .subject()
                        .map(subject -> new Exhibit(entry, subject, cancellation))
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
