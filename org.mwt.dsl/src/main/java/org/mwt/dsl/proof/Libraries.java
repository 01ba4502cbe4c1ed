package org.mwt.dsl.proof;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.Abandoned;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.validation.Checker;
import org.mwt.dsl.validation.Context;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.validation.Validator;
import org.mwt.dsl.validation.assembly.AssemblyValue;
import org.mwt.dsl.validation.piece.PieceValue;
import org.mwt.dsl.validation.piece.TerminalValue;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.dsl.xtext.model.AssemblyDecl;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.PieceDecl;
import org.mwt.dsl.xtext.model.TerminalDecl;
import org.mwt.engine.Cancellation;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.gadget.terminal.TerminalAnalysis;
import org.mwt.engine.proof.ClassicLibrary;
import org.mwt.engine.proof.ClassicRole;

/**
 * Reads a library for the proof. A piece with errors is taken as it is, so that the proof can say
 * which lemma it breaks.
 */
public final class Libraries {
  private static final String CLAUSE = "clause";

  private final List<ParsedFile> files;
  private final Checker checker;

  private Libraries(
      Workspace workspace, Modules modules, ParsedFile library, Cancellation cancellation) {
    this.files = modules.withImports(List.of(library));
    this.checker = workspace.checker(modules, Libraries::lenient, cancellation);
  }

  /**
   * Passes over the errors of whatever can still be built on, so that what stands on it is analysed
   * too.
   */
  private static Validator lenient(Validator strict) {
    return (declaration, context) -> {
      Context aside = context.aside();
      Optional<DeclaredValue> subject =
          aside.attempt(Nodes.name(declaration), () -> strict.check(declaration, aside));
      if (subject.filter(Libraries::usable).isEmpty()) {
        aside.fault().ifPresent(context::report);
      }
      return subject.orElseThrow(Abandoned::new);
    };
  }

  private static boolean usable(DeclaredValue subject) {
    return subject instanceof TerminalValue terminal
        ? terminal.analysis().usable()
        : subject.gadget().flatMap(Gadget::table).isPresent();
  }

  /**
   * Each role is filled by the piece of its name in the module, or else in the nearest one that it
   * imports.
   */
  public static ClassicLibrary read(
      Workspace workspace, Modules modules, ParsedFile library, Cancellation cancellation) {
    return new Libraries(workspace, modules, library, cancellation).read(library);
  }

  private ClassicLibrary read(ParsedFile library) {
    Map<ClassicRole, PieceAnalysis> pieces = new EnumMap<>(ClassicRole.class);
    Map<ClassicRole, String> absent = new EnumMap<>(ClassicRole.class);
    Set<Declaration> terminals = new LinkedHashSet<>();
    for (ClassicRole role : ClassicRole.values()) {
      Optional<Declaration> declared =
          files.stream()
              .flatMap(
                  file ->
                      file
                          .declaration(role.pieceName())
                          .filter(PieceDecl.class::isInstance)
                          .stream())
              .findFirst();
      Optional<CheckedDeclaration> entry = declared.map(checker::check);
      if (entry.flatMap(CheckedDeclaration::subject).orElse(null) instanceof PieceValue piece) {
        pieces.put(role, piece.analysis());
        piece
            .analysis()
            .ports()
            .forEach(port -> terminals.add(requireNonNull(piece.terminals().get(port.terminal()))));
      } else {
        absent.put(
            role,
            entry
                .map(faulty -> role.pieceName() + " has an error at " + fault(faulty))
                .orElse("the library has no piece " + role.pieceName()));
      }
    }
    if (!absent.isEmpty()) {
      // A terminal that is no W at all leaves no piece to name it.
      files.forEach(
          file ->
              file.declarations().stream()
                  .filter(TerminalDecl.class::isInstance)
                  .forEach(terminals::add));
    }
    List<TerminalAnalysis> analyses =
        terminals.stream()
            .flatMap(terminal -> checker.check(terminal).subject().stream())
            .map(subject -> ((TerminalValue) subject).analysis())
            .toList();
    Optional<ClassicLibrary.Clause> clause =
        library
            .declaration(CLAUSE)
            .filter(AssemblyDecl.class::isInstance)
            .map(checker::check)
            .map(Libraries::clause);
    return new ClassicLibrary(library.module(), analyses, pieces, absent, clause);
  }

  private static ClassicLibrary.Clause clause(CheckedDeclaration entry) {
    return entry.fault().isEmpty() && entry.subject().orElse(null) instanceof AssemblyValue assembly
        ? new ClassicLibrary.Clause(Optional.of(assembly.analysis()), "")
        : new ClassicLibrary.Clause(Optional.empty(), fault(entry));
  }

  private static String fault(CheckedDeclaration entry) {
    return entry
        .fault()
        .map(problem -> problem.cause().orElse(problem))
        .map(problem -> problem.location() + ": " + problem.message())
        .orElse("it has parameters without defaults");
  }
}
