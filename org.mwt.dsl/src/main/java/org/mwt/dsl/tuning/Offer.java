package org.mwt.dsl.tuning;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.dsl.xtext.model.PieceDecl;
import org.mwt.engine.Cancellation;
import org.mwt.engine.finding.Code;
import org.mwt.engine.tuning.Progress;
import org.mwt.engine.tuning.SearchBudget;
import org.mwt.engine.tuning.ShapeConstraints;
import org.mwt.engine.tuning.Tuner;

/**
 * A quick fix that searches, and so must run as a job.
 *
 * @param piece the name of the piece to tune
 * @param fresh whether it finds new boundaries, or else repairs the given ones
 */
public record Offer(String piece, boolean fresh) {
  private static final Set<Code> MENDABLE =
      EnumSet.of(
          Code.OUTLINE, Code.TERMINAL_NEIGHBOURHOOD, Code.BETA_SKELETON, Code.BREACH, Code.CLAIM);

  /** Returns the fixes for a problem of a file, the gentler one first. This is quick. */
  public static List<Offer> forProblem(CheckedFile checked, LocatedFinding problem) {
    if (!MENDABLE.contains(problem.code()) || problem.cause().isPresent()) {
      return List.of();
    }
    return checked
        .entryAt(problem.location().range().offset())
        .filter(entry -> entry.subject().isPresent())
        .map(Offer::forEntry)
        .orElse(List.of());
  }

  private static List<Offer> forEntry(CheckedDeclaration entry) {
    if (!(entry.declaration() instanceof PieceDecl piece)
        || piece.getBase() != null
        || piece.getClaims().isEmpty()
        || piece.getPorts().isEmpty()
        || piece.getPorts().size() > Tuner.MOST_PORTS) {
      return List.of();
    }
    Offer find = new Offer(piece.getName(), true);
    return piece.getBoundaries().isEmpty()
        ? List.of(find)
        : List.of(new Offer(piece.getName(), false), find);
  }

  public String title() {
    return fresh ? "Find boundaries" : "Repair piece";
  }

  /**
   * Searches with the usual effort, for at most {@link Tuning#TIME_LIMIT}. See {@link Tuning#tune}.
   */
  public Tuned run(
      Workspace workspace, String source, Cancellation stop, Consumer<Progress> progress) {
    long start = System.nanoTime();
    return new Tuning(workspace, source, piece)
        .tune(
            ShapeConstraints.NONE.withFresh(fresh),
            SearchBudget.usual(),
            () -> stop.requested() || System.nanoTime() - start > Tuning.TIME_LIMIT.toNanos(),
            progress);
  }
}
