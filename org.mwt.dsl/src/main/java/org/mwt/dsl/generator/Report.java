package org.mwt.dsl.generator;

import java.util.List;
import java.util.function.Supplier;
import org.mwt.dsl.scoping.Expected;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.Cancellation;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.picture.page.Page;

/** The page that shows checked modules: each declaration with its picture and its table. */
public final class Report {
  private Report() {}

  /** Returns a report that lies beside the generated files, and links to them. */
  static Content ofBuild(List<GeneratedModule> modules) {
    return page(modules, false);
  }

  /**
   * Returns a report of the terminals and gadgets that needs no other file, to lie beside a proof.
   */
  public static Content besideProof(List<CheckedFile> files) {
    return page(
        files.stream()
            .map(file -> GeneratedModule.of(file, Cancellation.NEVER))
            .map(
                module ->
                    new GeneratedModule(
                        module.checked(),
                        module.declarations().stream()
                            .filter(
                                each ->
                                    Expected.GADGET
                                        .or(Expected.TERMINAL)
                                        .test(each.entry().declaration()))
                            .toList()))
            .toList(),
        true);
  }

  private static Content page(List<GeneratedModule> modules, boolean besideProof) {
    return illustrated(
        modules.isEmpty() ? "Gadgets" : "Gadgets of " + modules.get(0).module(),
        () -> ReportTemplate.body(modules, besideProof));
  }

  /** Returns a page whose {@link IllustratedValue}s respond to the reader. */
  public static Content illustrated(String title, Supplier<CharSequence> body) {
    return new Page(
        title,
        "report",
        out -> out.write(TableFormat.unix(body.get())),
        Page.resource(Report.class, "report.js"));
  }
}
