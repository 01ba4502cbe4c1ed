package org.mwt.dsl.proof;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mwt.dsl.assembly.AssemblySubject;
import org.mwt.dsl.check.Abandoned;
import org.mwt.dsl.check.Checker;
import org.mwt.dsl.check.Context;
import org.mwt.dsl.check.Entry;
import org.mwt.dsl.check.Subject;
import org.mwt.dsl.check.Validator;
import org.mwt.dsl.piece.PieceSubject;
import org.mwt.dsl.piece.TerminalSubject;
import org.mwt.dsl.scope.Modules;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.dsl.xtext.model.AssemblyDecl;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.PieceDecl;
import org.mwt.dsl.xtext.model.TerminalDecl;
import org.mwt.engine.Cancellation;
import org.mwt.engine.piece.PieceAnalysis;
import org.mwt.engine.proof.Library;
import org.mwt.engine.proof.Role;
import org.mwt.engine.table.Gadget;
import org.mwt.engine.terminal.TerminalAnalysis;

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
      Optional<Subject> subject =
          aside.attempt(Nodes.name(declaration), () -> strict.check(declaration, aside));
      if (subject.filter(Libraries::usable).isEmpty()) {
        aside.fault().ifPresent(context::report);
      }
      return subject.orElseThrow(Abandoned::new);
    };
  }

  private static boolean usable(Subject subject) {
    return subject instanceof TerminalSubject terminal
        ? terminal.analysis().usable()
        : subject.gadget().flatMap(Gadget::table).isPresent();
  }

  /**
   * Each role is filled by the piece of its name in the module, or else in the nearest one that it
   * imports.
   */
  public static Library read(
      Workspace workspace, Modules modules, ParsedFile library, Cancellation cancellation) {
    return new Libraries(workspace, modules, library, cancellation).read(library);
  }

  private Library read(ParsedFile library) {
    Map<Role, PieceAnalysis> pieces = new EnumMap<>(Role.class);
    Map<Role, String> absent = new EnumMap<>(Role.class);
    Set<Declaration> terminals = new LinkedHashSet<>();
    for (Role role : Role.values()) {
      Optional<Declaration> declared =
          files.stream()
              .flatMap(
                  file ->
                      file
                          .declaration(role.pieceName())
                          .filter(PieceDecl.class::isInstance)
                          .stream())
              .findFirst();
      Optional<Entry> entry = declared.map(checker::check);
      if (entry.flatMap(Entry::subject).orElse(null) instanceof PieceSubject piece) {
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
            .map(subject -> ((TerminalSubject) subject).analysis())
            .toList();
    Optional<Library.Clause> clause =
        library
            .declaration(CLAUSE)
            .filter(AssemblyDecl.class::isInstance)
            .map(checker::check)
            .map(Libraries::clause);
    return new Library(library.module(), analyses, pieces, absent, clause);
  }

  private static Library.Clause clause(Entry entry) {
    return entry.fault().isEmpty()
            && entry.subject().orElse(null) instanceof AssemblySubject assembly
        ? new Library.Clause(Optional.of(assembly.analysis()), "")
        : new Library.Clause(Optional.empty(), fault(entry));
  }

  private static String fault(Entry entry) {
    return entry
        .fault()
        .map(problem -> problem.cause().orElse(problem))
        .map(problem -> problem.location() + ": " + problem.message())
        .orElse("it has parameters without defaults");
  }
}
