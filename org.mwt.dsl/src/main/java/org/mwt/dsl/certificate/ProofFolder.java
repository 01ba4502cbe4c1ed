package org.mwt.dsl.certificate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mwt.dsl.proof.ProofReport;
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
  public static ProofFolder of(ClassicLibrary library, Proof proof, Cancellation cancellation) {
    ProofReport report = new ProofReport(proof);
    Map<String, Content> files = new LinkedHashMap<>();
    files.put("proof.html", Content.of(report.html()));
    files.put("proof.tex", Content.of(report.tex()));
    if (!proof.holds()) {
      return new ProofFolder(files, List.of());
    }
    if (library.clause().isEmpty()) {
      return uncertified(files, "the library has no clause; declare or import one");
    }
    try {
      files.putAll(Certificate.ofProof(library, proof.gap().orElseThrow(), cancellation).files());
      return new ProofFolder(files, List.of());
    } catch (LimitException limit) {
      return uncertified(files, limit.reason());
    }
  }

  private static ProofFolder uncertified(Map<String, Content> files, String reason) {
    return new ProofFolder(files, List.of("no certificate is written: " + reason));
  }
}
