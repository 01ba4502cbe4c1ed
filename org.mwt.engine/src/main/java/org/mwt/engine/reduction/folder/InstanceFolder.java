package org.mwt.engine.reduction.folder;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mwt.engine.finding.Code;
import org.mwt.engine.formula.Assignment;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.LeastViolation;
import org.mwt.engine.gadget.table.States;
import org.mwt.engine.geometry.EdgeSet;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.points.EdgeFile;
import org.mwt.engine.io.points.PointFile;
import org.mwt.engine.io.table.ReadOptions;
import org.mwt.engine.number.ExactPoints;
import org.mwt.engine.number.LengthSum;
import org.mwt.engine.solve.Problem;
import org.mwt.engine.solve.Solver;
import org.mwt.engine.verify.Verdict;
import org.mwt.engine.verify.Verifier;

/** An instance as {@code mwt reduce} stored it, in this release or an earlier one. */
public final class InstanceFolder {
  private final Path folder;
  private final Manifest manifest;
  private final CircuitFile circuit;
  private final Formula formula;
  private final ExactPoints points;
  private final Joints joints;

  /** A triangulation that has been verified. */
  public record Certificate(EdgeSet edges, LengthSum weight) {}

  /** The assignment in a triangulation within the threshold, and that triangulation's weight. */
  public record Decoded(Assignment assignment, String weight) {}

  private InstanceFolder(Path folder) throws IOException {
    this.folder = folder;
    manifest = Manifest.read(folder);
    try (Reader in = Files.newBufferedReader(manifest.intact(folder, Manifest.CIRCUIT))) {
      circuit = new Gson().fromJson(in, CircuitFile.class);
    }
    formula = circuit.formula().toFormula();
    joints = new Joints(circuit);
    points = PointFile.read(manifest.intact(folder, Manifest.POINTS)).points();
  }

  /** Opens a folder. A fault in its files is an {@link InputException}. */
  public static InstanceFolder open(Path folder) throws IOException {
    return new InstanceFolder(folder);
  }

  public Formula formula() {
    return formula;
  }

  public Manifest manifest() {
    return manifest;
  }

  public CircuitFile circuit() {
    return circuit;
  }

  public Joints joints() {
    return joints;
  }

  public ExactPoints points() {
    return points;
  }

  /** Returns an assignment that satisfies the formula, or throws an {@link InputException}. */
  public Assignment satisfy() {
    return LeastViolation.none(formula)
        .orElseThrow(
            () ->
                new InputException(
                    folder.toString(),
                    Code.UNSATISFIABLE,
                    "the formula has no satisfying assignment, so no triangulation is within the threshold; --allow-violations gives one above it"));
  }

  /** Returns the states that show an assignment. Only parts of violated clauses are breached. */
  public BitSet states(Assignment assignment) {
    return Encoder.states(circuit, joints, formula, assignment);
  }

  /** Returns a triangulation that shows an assignment: within the threshold, if that satisfies. */
  public Certificate encode(Assignment assignment) throws IOException {
    Certificate certificate = triangulate(states(assignment));
    if (formula.violated(assignment).isEmpty() && !within(certificate.weight)) {
      throw mismatch(
          "a satisfying assignment weighs " + counted(certificate.weight) + ", more than it");
    }
    return certificate;
  }

  /** Returns the edges that every encoding has, as pairs of points. */
  public int[] frame() throws IOException {
    return EdgeFile.read(manifest.intact(folder, Manifest.FRAME), points).edges();
  }

  /**
   * Returns the lightest triangulation with the frame and some states. Where the folder lacks the
   * edges of a row, the solver fills the part.
   */
  public Certificate triangulate(BitSet states) throws IOException {
    IntStream.Builder ends = IntStream.builder();
    boolean whole = true;
    for (int part = 0; part < circuit.parts().size(); part++) {
      CircuitFile.Form form = circuit.form(circuit.parts().get(part));
      int[] own = CircuitFile.points(circuit.parts().get(part));
      String row = States.word(joints.row(part, states), form.ports());
      Optional<List<Integer>> known = form.edges(row);
      whole &= known.isPresent();
      known.orElseGet(() -> form.longSides(row)).forEach(end -> ends.add(own[end]));
    }
    EdgeSet edges = new EdgeSet(frame(), ends.build().toArray());
    if (!whole) {
      edges = new EdgeSet(new Solver().solve(Problem.of(points).forcing(edges.edges())).edges());
    }
    Verdict verdict = Verifier.check(points, edges.edges());
    if (!(verdict instanceof Verdict.Valid valid)) {
      throw new IllegalStateException("the encoding is no triangulation: " + verdict);
    }
    return new Certificate(edges, valid.weight());
  }

  /** Reads edges between the instance's points. */
  public EdgeFile edges(Path file, ReadOptions options) throws IOException {
    return EdgeFile.read(file, points, options);
  }

  /**
   * Reads the states from edges. If they are no triangulation, an {@link InputException} says why.
   */
  public Decoding decode(EdgeFile file) {
    int[] edges = file.edges();
    Verdict verdict = Verifier.check(points, edges);
    if (verdict instanceof Verdict.Invalid fault) {
      throw file.fault(fault.edge(), fault.code(), fault.reason());
    }
    Decoding decoding =
        new Decoding(circuit, formula, new EdgeSet(edges), ((Verdict.Valid) verdict).weight());
    if (within(decoding.weight()) && decoding.violated().filter(List::isEmpty).isEmpty()) {
      throw mismatch(
          "a triangulation within it shows no satisfying assignment" + indented(decoding.faults()));
    }
    return decoding;
  }

  /** Reads the assignment from a file. If it shows none, an {@link InputException} says why. */
  public Decoded decode(Path edgeFile) throws IOException {
    EdgeFile file = edges(edgeFile, ReadOptions.NONE);
    Decoding decoding = decode(file);
    requireWithin(decoding, file);
    return new Decoded(
        decoding.assignment().orElseThrow(), counted(decoding.weight()).toPlainString());
  }

  /** Throws an {@link InputException} with the faults of a file that is above the threshold. */
  public void requireWithin(Decoding decoding, EdgeFile file) {
    if (!within(decoding.weight())) {
      throw file.fault(
          -1,
          Code.THRESHOLD,
          "the weight "
              + counted(decoding.weight())
              + " is above the threshold "
              + manifest.threshold()
              + indented(decoding.faults()));
    }
  }

  private static String indented(List<String> lines) {
    return lines.stream().map(line -> "\n  " + line).collect(Collectors.joining());
  }

  public boolean within(LengthSum weight) {
    return new WeightLimit(new BigDecimal(manifest.threshold()), manifest.roundedUp())
        .admits(weight);
  }

  /**
   * Returns how far a weight within the threshold is above any model's, if the manifest shows that.
   */
  public Optional<BigDecimal> plainSurplus(LengthSum weight) {
    BigDecimal surplus =
        manifest
            .excess(weight.round(Manifest.DECIMALS))
            .subtract(new BigDecimal(manifest.spread()))
            .subtract(BigDecimal.ONE.scaleByPowerOfTen(-Manifest.DECIMALS));
    return Optional.of(surplus).filter(own -> own.signum() > 0 && !manifest.roundedUp());
  }

  /**
   * Returns a weight as the instance counts it: to nine decimals, or with each length rounded up.
   */
  public BigDecimal counted(LengthSum weight) {
    return manifest.roundedUp()
        ? new BigDecimal(weight.roundedUp())
        : weight.round(Manifest.DECIMALS);
  }

  /** Returns the bound on the optimum that a triangulation of this weight proves. */
  public BigDecimal upperBound(LengthSum weight) {
    return manifest.roundedUp()
        ? counted(weight)
        : weight.round(Manifest.DECIMALS, RoundingMode.CEILING);
  }

  /** Returns the error for a manifest whose numbers some evidence refutes. */
  public InputException mismatch(String evidence) {
    return new InputException(
        folder.resolve(Manifest.FILE).toString(),
        Code.THRESHOLD,
        "the threshold " + manifest.threshold() + " is not this instance's: " + evidence);
  }
}
