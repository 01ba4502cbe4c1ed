package org.mwt.dsl.proof;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.mwt.dsl.generator.Report;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.Cancellation;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.proof.ClassicLibrary;
import org.mwt.engine.proof.Lemma;
import org.mwt.engine.proof.LemmaGadgets;
import org.mwt.engine.proof.Proof;

/** A proof in each form in which it is written. */
public record ProofReport(Proof proof) {
  public String text() {
    return unix(ProofTemplates.text(proof));
  }

  /**
   * Returns the illustrated proof, which lies beside a report and perhaps a certificate.
   *
   * @param reported the files in that report
   */
  public Content html(ClassicLibrary library, List<CheckedFile> reported, boolean certified) {
    Set<String> inReport = new LinkedHashSet<>();
    reported.forEach(
        file ->
            file.entries().stream()
                .filter(entry -> entry.subject().isPresent())
                .forEach(entry -> inReport.add(entry.module() + "." + entry.name())));
    return Report.illustrated(
        ProofTemplates.TITLE + ": the proof for " + proof.library(),
        () ->
            ProofPage.body(
                proof,
                IllustratedStep.of(proof, library, inReport),
                new LemmaGadgets(library, Cancellation.NEVER),
                certified));
  }

  /** Returns a whole LaTeX document that needs no package. */
  public String tex() {
    return unix(ProofTemplates.tex(proof));
  }

  public JsonObject json() {
    JsonArray lemmas = new JsonArray();
    for (Lemma lemma : proof.lemmas()) {
      JsonObject step = new JsonObject();
      step.addProperty("id", lemma.id());
      step.addProperty("title", lemma.title());
      step.addProperty("source", lemma.source());
      step.addProperty("statement", lemma.statement());
      step.add("computed", array(lemma.computed()));
      step.add("paper", array(lemma.paper()));
      step.addProperty("verdict", lemma.verdict().toString());
      if (!lemma.failure().isEmpty()) {
        step.addProperty("failure", lemma.failure());
      }
      lemmas.add(step);
    }
    JsonObject json = new JsonObject();
    json.addProperty("library", proof.library());
    json.addProperty("holds", proof.holds());
    proof.gap().ifPresent(gap -> json.addProperty("gap", gap.toString()));
    JsonObject roles = new JsonObject();
    proof.roles().forEach(roles::addProperty);
    json.add("roles", roles);
    json.add("lemmas", lemmas);
    return json;
  }

  private static JsonArray array(List<String> texts) {
    JsonArray array = new JsonArray();
    texts.forEach(array::add);
    return array;
  }

  private static String unix(CharSequence text) {
    return text.toString().replace("\r\n", "\n");
  }
}
