package org.mwt.dsl.generate;

import java.util.List;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.workspace.Checked;

/** One module of the output. */
record Chapter(Checked checked, List<Exhibit> exhibits) {
  static Chapter of(Checked checked) {
    return new Chapter(
        checked,
        checked.entries().stream()
            .flatMap(entry -> entry.subject().map(subject -> new Exhibit(entry, subject)).stream())
            .toList());
  }

  String module() {
    return checked.file().module();
  }

  String doc() {
    return Nodes.doc(checked.file().model());
  }
}
