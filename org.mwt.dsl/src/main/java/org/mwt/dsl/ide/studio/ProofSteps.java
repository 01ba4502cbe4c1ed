package org.mwt.dsl.ide.studio;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mwt.dsl.proof.Libraries;
import org.mwt.dsl.scoping.Expected;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.scoping.Roles;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.engine.Cancellation;
import org.mwt.engine.proof.ClassicRole;
import org.mwt.engine.proof.Lemma;
import org.mwt.engine.proof.Proof;

/**
 * The proof for a library, with the declarations that each step is about.
 *
 * @param declarations by the id of the step. Those that its failure names come first.
 */
public record ProofSteps(Proof proof, Map<String, List<Declaration>> declarations) {
  private static final String CLASSIC = "mwt.classic";
  private static final List<String> PIECES =
      Stream.of(ClassicRole.values()).map(ClassicRole::pieceName).toList();

  /** The roles of the steps that are not about all pieces. */
  private static final Map<String, List<String>> ROLES =
      Map.of(
          "wire", List.of("wire", "extendedWire", "leftBend", "rightBend"),
          "bit-loop",
              List.of("bitLoop", "c", "cPrime", "c0", "thickLeftBend", "thickening", "thinning"),
          "link", List.of("link", "c", "cPrime"),
          "clause-states", List.of("clause", "pair"),
          "clause-cost", List.of("clause"),
          "variable", List.of("variable", "bitLoop", "link"),
          "gap", List.of("clause", "variable"));

  /**
   * Returns the library that a file stands for: itself if it declares a piece of the proof, and
   * {@code mwt.classic} if it does not or is one of the modules under that.
   */
  public static ParsedFile libraryOf(Modules modules, Optional<ParsedFile> file) {
    ParsedFile classic = modules.module(CLASSIC).orElseThrow();
    return file.filter(own -> !modules.withImports(List.of(classic)).contains(own))
        .filter(
            own ->
                Stream.concat(PIECES.stream(), Stream.of("clause"))
                    .anyMatch(role -> own.declaration(role).isPresent()))
        .orElse(classic);
  }

  public static ProofSteps of(
      Workspace workspace, Modules modules, ParsedFile library, Cancellation cancellation) {
    Proof proof = Proof.of(Libraries.read(workspace, modules, library, cancellation), cancellation);
    Roles roles = new Roles(modules, library);
    List<Declaration> terminals =
        roles.modules().stream()
            .flatMap(module -> module.declarations().stream())
            .filter(Expected.TERMINAL)
            .toList();
    Map<String, List<Declaration>> declarations = new HashMap<>();
    for (Lemma lemma : proof.lemmas()) {
      List<String> words = List.of(lemma.failure().split("\\W+", -1));
      Stream<Declaration> about =
          lemma.id().equals("w")
              ? terminals.stream()
              : ROLES.getOrDefault(lemma.id(), PIECES).stream()
                  .flatMap(role -> roles.find(role).stream());
      declarations.put(
          lemma.id(),
          about
              .sorted(
                  Comparator.comparingInt(
                      each ->
                          words.contains(each.getName())
                              ? words.indexOf(each.getName())
                              : words.size()))
              .toList());
    }
    return new ProofSteps(proof, declarations);
  }

  public List<Declaration> about(Lemma lemma) {
    return declarations.getOrDefault(lemma.id(), List.of());
  }
}
