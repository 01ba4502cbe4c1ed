package org.mwt.dsl.proof;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.scoping.Roles;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.validation.Checker;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.validation.piece.PieceValue;
import org.mwt.dsl.validation.piece.TerminalValue;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.dsl.xtext.model.AssemblyDecl;
import org.mwt.dsl.xtext.model.Declaration;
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

  private final Roles roles;
  private final Checker checker;

  private Libraries(
      Workspace workspace, Modules modules, ParsedFile library, Cancellation cancellation) {
    this.roles = new Roles(modules, library);
    this.checker = workspace.checker(modules, cancellation).lenient(Libraries::usable);
  }

  private static boolean usable(DeclaredValue subject) {
    return subject instanceof TerminalValue terminal
        ? terminal.analysis().usable()
        : subject.gadget().flatMap(Gadget::table).isPresent();
  }

  /** Each role is filled as {@link Roles} says, and so as a reduction would fill it. */
  public static ClassicLibrary read(
      Workspace workspace, Modules modules, ParsedFile library, Cancellation cancellation) {
    return new Libraries(workspace, modules, library, cancellation).read(library);
  }

  private ClassicLibrary read(ParsedFile library) {
    Map<ClassicRole, PieceAnalysis> pieces = new EnumMap<>(ClassicRole.class);
    Map<ClassicRole, String> absent = new EnumMap<>(ClassicRole.class);
    Set<Declaration> terminals = new LinkedHashSet<>();
    List<String> names =
        Stream.concat(
                Stream.of(ClassicRole.values()).map(ClassicRole::pieceName), Stream.of(CLAUSE))
            .toList();
    // The wires that every library gets do not make a module a classic library.
    boolean classic = names.stream().anyMatch(roles::isDeclaredInReach);
    for (ClassicRole role : ClassicRole.values()) {
      Optional<Declaration> declared = roles.find(role.pieceName()).filter(found -> classic);
      Optional<CheckedDeclaration> entry = declared.map(checker::check);
      if (entry.flatMap(CheckedDeclaration::subject).orElse(null) instanceof PieceValue piece) {
        pieces.put(role, piece.analysis());
        piece
            .analysis()
            .ports()
            .forEach(port -> terminals.add(requireNonNull(piece.terminals().get(port.terminal()))));
      } else if (declared.filter(AssemblyDecl.class::isInstance).isPresent()) {
        absent.put(
            role,
            "the assembly at "
                + Nodes.name(declared.get())
                + " fills the role "
                + role.pieceName()
                + ", and the lemmas need a piece");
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
      roles
          .modules()
          .forEach(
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
        roles.find(CLAUSE).map(checker::check).map(Libraries::clause);
    return new ClassicLibrary(
        library.module(),
        analyses,
        pieces,
        absent,
        clause,
        classic ? roles.describe(names) : Map.of(),
        roles.find("crossing").isPresent());
  }

  private static ClassicLibrary.Clause clause(CheckedDeclaration entry) {
    Optional<Gadget> gadget =
        entry.subject().filter(any -> entry.fault().isEmpty()).flatMap(DeclaredValue::gadget);
    return new ClassicLibrary.Clause(gadget, gadget.isPresent() ? "" : fault(entry));
  }

  private static String fault(CheckedDeclaration entry) {
    return entry
        .fault()
        .map(problem -> problem.cause().orElse(problem))
        .map(problem -> problem.location() + ": " + problem.message())
        .orElse("it has parameters without defaults");
  }
}
