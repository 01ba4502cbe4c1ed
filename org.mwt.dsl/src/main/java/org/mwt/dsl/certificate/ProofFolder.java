package org.mwt.dsl.certificate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mwt.dsl.generator.Report;
import org.mwt.dsl.proof.ProofReport;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.Cancellation;
import org.mwt.engine.LimitException;
import org.mwt.engine.certificate.Certificate;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.proof.ClassicLibrary;
import org.mwt.engine.proof.Proof;

/**
 * The files of a proof, by name: its reports and, if it holds, its certificate and the checker.
 *
 * @param warnings why a proof that holds has no certificate
 */
public record ProofFolder(Map<String, Content> files, List<String> warnings) {
  private static final String UNCERTIFIED = "no certificate is written: ";

  /** The modules are those in which the library's roles are sought. */
  public static ProofFolder of(
      ClassicLibrary library, Proof proof, List<CheckedFile> modules, Cancellation cancellation) {
    Map<String, Content> certificate = Map.of();
    List<String> warnings = new ArrayList<>();
    if (proof.holds() && library.clause().isEmpty()) {
      warnings.add(UNCERTIFIED + "the library has no clause; declare or import one");
    } else if (proof.holds()) {
      try {
        certificate = Certificate.ofProof(library, proof.gap().orElseThrow(), cancellation).files();
      } catch (LimitException limit) {
        warnings.add(UNCERTIFIED + limit.reason());
      }
    }
    ProofReport report = new ProofReport(proof);
    Map<String, Content> files = new LinkedHashMap<>();
    files.put("proof.html", report.html(library, modules, !certificate.isEmpty()));
    files.put("proof.tex", Content.of(report.tex()));
    files.put("report.html", Report.besideProof(modules));
    files.putAll(certificate);
    return new ProofFolder(files, warnings);
  }
}
