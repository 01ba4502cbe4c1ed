package org.mwt.dsl.tuning;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.scoping.Spelling;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.validation.Checker;
import org.mwt.dsl.validation.ModuleValidator;
import org.mwt.dsl.validation.WrittenClaims;
import org.mwt.dsl.validation.piece.PieceValue;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.dsl.xtext.model.Chain;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.PieceDecl;
import org.mwt.dsl.xtext.model.Scaled;
import org.mwt.engine.Cancellation;
import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.finding.Site;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.picture.drawing.PieceDrawing;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.tuning.Attempt;
import org.mwt.engine.tuning.Outcome;
import org.mwt.engine.tuning.Progress;
import org.mwt.engine.tuning.SearchBudget;
import org.mwt.engine.tuning.ShapeConstraints;
import org.mwt.engine.tuning.Tuner;

/**
 * Tunes one piece of a source, as the workspace has it when this is made. The workspace is not
 * changed.
 */
public final class Tuning {
  /** How long a search runs unless told otherwise. */
  public static final Duration TIME_LIMIT = Duration.ofMinutes(10);

  private final Workspace workspace;
  private final ParsedFile file;
  private final String name;

  /** The source is named as in the workspace, or is a built-in one. */
  public Tuning(Workspace workspace, String source, String piece) {
    this.workspace = workspace.copy();
    file =
        this.workspace
            .modules()
            .source(source)
            .orElseThrow(() -> new IllegalArgumentException("no source " + source));
    name = piece;
  }

  /** Draws the best piece so far. This analyses it, so call it only for pictures that are shown. */
  public static Scene scene(Progress progress) {
    return new PieceDrawing(PieceAnalysis.of(progress.best(), Cancellation.NEVER)).plain();
  }

  /**
   * Runs the search on this thread and others, and returns when it ends. A stop is no error: the
   * result holds the best attempt. A piece is accepted only once its new text has been checked.
   *
   * @param progress called on the search's threads, one call at a time; it should return quickly
   */
  public Tuned tune(
      ShapeConstraints constraints,
      SearchBudget effort,
      Cancellation stop,
      Consumer<Progress> progress) {
    List<LocatedFinding> faults = faults(file, workspace.modules());
    if (!faults.isEmpty()) {
      return refused(faults);
    }
    if (!(file.declaration(name).orElse(null) instanceof PieceDecl declaration)) {
      return refused(List.of(unknown()));
    }
    if (declaration.getBase() != null) {
      return refused(
          List.of(
              LocatedFinding.error(
                  Code.UNRESOLVED,
                  Nodes.name(declaration),
                  name
                      + " has no boundaries of its own; tune "
                      + declaration.getBase().getName()
                      + ", which it is made from")));
    }
    CheckedDeclaration entry = snapped(check(file.source().text(), List.of(name)).get(0));
    if (!(entry.subject().orElse(null) instanceof PieceValue subject)) {
      return refused(
          entry.problems().isEmpty() ? entry.fault().stream().toList() : entry.problems());
    }
    Outcome outcome =
        Tuner.tune(
            subject.analysis().piece(),
            constraints.withStep(Math.max(constraints.step(), stepForScaling())),
            effort,
            stop,
            progress);
    if (outcome instanceof Outcome.Found found) {
      return found(declaration, found, entry.fault().isEmpty());
    }
    if (outcome instanceof Outcome.Missed missed) {
      return missed(declaration, missed);
    }
    return refused(List.of(place(declaration, ((Outcome.Refused) outcome).reason())));
  }

  /** Returns the errors that keep a whole file from being tuned. */
  static List<LocatedFinding> faults(ParsedFile file, Modules modules) {
    return Stream.concat(
            file.syntaxErrors().stream(),
            ModuleValidator.check(file, modules).stream().filter(LocatedFinding::isError))
        .toList();
  }

  private List<CheckedDeclaration> check(String text, List<String> names) {
    if (!text.equals(
        workspace.modules().source(file.source().name()).orElseThrow().source().text())) {
      workspace.put(file.source().withText(text));
    }
    Modules modules = workspace.modules();
    ParsedFile changed = modules.source(file.source().name()).orElseThrow();
    Checker checker = workspace.checker(modules, Cancellation.NEVER);
    return names.stream()
        .map(each -> checker.check(changed.declaration(each).orElseThrow()))
        .toList();
  }

  /**
   * Returns the entry with its boundaries' points snapped to the grid, if nothing else keeps it
   * from being lowered.
   */
  private CheckedDeclaration snapped(CheckedDeclaration entry) {
    if (entry.problems().isEmpty()
        || entry.problems().stream().anyMatch(problem -> problem.code() != Code.OFF_GRID)) {
      return entry;
    }
    List<TextEdit> snaps = new ArrayList<>();
    for (Chain chain : ((PieceDecl) entry.declaration()).getBoundaries()) {
      chain.getPoints().forEach(point -> BoundaryEdits.snap(point).ifPresent(snaps::add));
    }

    CheckedDeclaration snapped =
        check(TextEdit.apply(file.source().text(), snaps), List.of(name)).get(0);
    return snapped.subject().isPresent() ? snapped : entry;
  }

  private LocatedFinding unknown() {
    Optional<Declaration> other = file.declaration(name);
    List<String> pieces = pieces().map(Declaration::getName).toList();
    String hint =
        Spelling.closest(name, pieces)
            .map(meant -> "; did you mean " + meant + "?")
            .orElse(
                pieces.isEmpty()
                    ? ""
                    : "; its pieces are "
                        + String.join(", ", pieces.subList(0, Math.min(20, pieces.size()))));
    return LocatedFinding.error(
        Code.UNRESOLVED,
        Nodes.name(other.isPresent() ? other.get() : file.model()),
        "there is no piece " + name + " in module " + file.module() + hint);
  }

  private Stream<PieceDecl> pieces() {
    return file.declarations().stream()
        .filter(PieceDecl.class::isInstance)
        .map(PieceDecl.class::cast);
  }

  /** Returns the pieces of the file that are made from the one to tune, directly or not. */
  private List<PieceDecl> derived() {
    List<String> names = new ArrayList<>(List.of(name));
    List<PieceDecl> derived = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Set<String> base = Set.of(names.get(i), file.module() + "." + names.get(i));
      pieces()
          .filter(
              piece ->
                  piece.getBase() != null
                      && base.contains(piece.getBase().getName())
                      && !names.contains(piece.getName()))
          .toList()
          .forEach(
              piece -> {
                derived.add(piece);
                names.add(piece.getName());
              });
    }
    return derived;
  }

  /**
   * Returns the grid on which the points must lie so that the file's scaled copies lie on the usual
   * one.
   */
  private long stepForScaling() {
    int decimals =
        derived().stream()
            .flatMap(piece -> piece.getTransformations().stream())
            .filter(Scaled.class::isInstance)
            .map(step -> Nodes.location(((Scaled) step).getFactor()).text())
            .mapToInt(
                factor ->
                    factor.matches("\\d{1,9}(\\.\\d{1,9})?")
                        ? new BigDecimal(factor).stripTrailingZeros().scale()
                        : 1)
            .max()
            .orElse(0);
    return decimals <= 0 ? 1 : decimals == 1 ? 10 : 100;
  }

  private Tuned found(PieceDecl declaration, Outcome.Found found, boolean held) {
    Attempt attempt = found.attempt();
    List<TextEdit> edits = new BoundaryEdits(declaration).to(attempt.piece().boundaries());
    List<PieceDecl> derived = derived();
    List<CheckedDeclaration> entries =
        check(
            TextEdit.apply(file.source().text(), edits),
            Stream.concat(Stream.of(name), derived.stream().map(PieceDecl::getName)).toList());
    entries
        .get(0)
        .fault()
        .ifPresent(
            fault -> {
              throw new IllegalStateException(
                  "the tuned text of " + name + " is not the piece that was accepted: " + fault);
            });
    List<LocatedFinding> warnings = new ArrayList<>(missedBy(declaration, attempt));
    for (int i = 0; i < derived.size(); i++) {
      PieceDecl copy = derived.get(i);
      entries
          .get(i + 1)
          .fault()
          .ifPresent(
              fault ->
                  warnings.add(
                      LocatedFinding.error(
                              fault.code(),
                              Nodes.name(copy),
                              copy.getName()
                                  + " is made from "
                                  + name
                                  + ", and fails with the new boundaries: "
                                  + fault.message())
                          .asWarning()));
    }
    String verb =
        !attempt.repaired() || declaration.getBoundaries().isEmpty()
            ? "found boundaries for "
            : held ? "reshaped " : "repaired ";
    String summary = edits.isEmpty() ? name + " holds as it is" : verb + name;
    return new Tuned(
        file.source(),
        true,
        edits,
        Optional.of(attempt),
        warnings,
        found.stopped(),
        summary + (found.stopped() ? ", but the search was cut short" : ""));
  }

  private Tuned missed(PieceDecl declaration, Outcome.Missed missed) {
    String summary =
        (missed.stopped() ? "stopped with no boundaries for " : "found no boundaries for ")
            + name
            + " after "
            + missed.restarts()
            + (missed.restarts() == 1 ? " restart" : " restarts");
    return new Tuned(
        file.source(),
        false,
        missed
            .best()
            .map(best -> new BoundaryEdits(declaration).to(best.piece().boundaries()))
            .orElse(List.of()),
        missed.best(),
        missed.best().map(best -> missedBy(declaration, best)).orElse(List.of()),
        missed.stopped(),
        summary
            + (missed.best().isEmpty() && !missed.stopped()
                ? ": no first outline could be drawn between these ports"
                : ""));
  }

  private Tuned refused(List<LocatedFinding> problems) {
    return new Tuned(
        file.source(),
        false,
        List.of(),
        Optional.empty(),
        problems,
        false,
        name + " cannot be tuned");
  }

  private static List<LocatedFinding> missedBy(PieceDecl declaration, Attempt attempt) {
    return attempt.analysis().findings().stream()
        .map(finding -> place(declaration, finding))
        .toList();
  }

  /** An attempt's points are not in the text, so findings on them stand on the piece's name. */
  private static LocatedFinding place(PieceDecl declaration, Finding finding) {
    WrittenClaims claims = new WrittenClaims(declaration.getClaims());
    return LocatedFinding.of(
        new Finding(
            finding.code(),
            finding.severity(),
            finding.message(),
            finding.site(),
            List.of(),
            finding.witness()),
        site ->
            claims
                .locate(site)
                .orElseGet(
                    () ->
                        site.kind() == Site.Kind.PORT
                            ? Nodes.location(declaration.getPorts().get(site.index()))
                            : Nodes.name(declaration)));
  }
}
