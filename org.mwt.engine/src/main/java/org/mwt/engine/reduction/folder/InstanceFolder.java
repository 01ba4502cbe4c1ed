package org.mwt.engine.reduction.folder;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.mwt.engine.finding.Code;
import org.mwt.engine.formula.Assignment;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.Sat;
import org.mwt.engine.geometry.EdgeSet;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.points.EdgeFile;
import org.mwt.engine.io.points.PointFile;
import org.mwt.engine.io.table.ReadOptions;
import org.mwt.engine.number.ExactPoints;
import org.mwt.engine.number.LengthSum;
import org.mwt.engine.verify.Verdict;
import org.mwt.engine.verify.Verifier;

/** An instance as {@code mwt reduce} stored it, in this release or an earlier one. */
public final class InstanceFolder {
  private final Path folder;
  private final Manifest manifest;
  private final CircuitFile circuit;
  private final Formula formula;
  private final ExactPoints points;

  /** The edges of a triangulation, and their weight as the instance counts it. */
  public record Certificate(EdgeSet edges, String weight) {}

  /** The assignment in a triangulation within the threshold, and that triangulation's weight. */
  public record Decoded(Assignment assignment, String weight, List<String> warnings) {}

  private InstanceFolder(Path folder) throws IOException {
    this.folder = folder;
    manifest = Manifest.read(folder);
    try (Reader in = Files.newBufferedReader(manifest.intact(folder, Manifest.CIRCUIT))) {
      circuit = new Gson().fromJson(in, CircuitFile.class);
    }
    formula = circuit.formula().toFormula();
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

  /**
   * Returns an assignment that satisfies the formula, or throws an {@link InputException}. Sat4j's
   * work grows with the greatest number of a variable, so it is given the listed ones alone.
   */
  public Assignment satisfy() {
    int[] listed = Assignment.listed(formula).stream().toArray();
    IntUnaryOperator rank =
        literal -> Integer.signum(literal) * (Arrays.binarySearch(listed, Math.abs(literal)) + 1);
    List<Clause> clauses =
        formula.clauses().stream()
            .map(
                c ->
                    new Clause(
                        c.kind(), c.literals().stream().map(rank::applyAsInt).toList(), c.source()))
            .toList();
    Assignment dense =
        Sat.solve(new Formula(listed.length, List.of(), clauses), List.of())
            .orElseThrow(
                () ->
                    new InputException(
                        folder.toString(),
                        Code.UNSATISFIABLE,
                        "the formula has no satisfying assignment, so no triangulation is within the threshold"));
    return new Assignment(formula, variable -> dense.holds(rank.applyAsInt(variable)));
  }

  /** Returns a triangulation within the threshold, verified, that shows a satisfying assignment. */
  public Certificate encode(Assignment satisfying) throws IOException {
    int[] frame = EdgeFile.read(manifest.intact(folder, Manifest.FRAME), points).edges();
    EdgeSet edges = new EdgeSet(frame, new Encoder(circuit).edges(satisfying));
    Verdict verdict = Verifier.check(points, edges.edges());
    if (!(verdict instanceof Verdict.Valid valid)) {
      throw new IllegalStateException("the encoding is no triangulation: " + verdict);
    }
    if (!within(valid.weight())) {
      throw mismatch("a satisfying assignment weighs " + text(valid.weight()) + ", more than it");
    }
    return new Certificate(edges, text(valid.weight()));
  }

  /**
   * Reads the assignment from an edge file. If that is no triangulation, or weighs too much, an
   * {@link InputException} says why.
   */
  public Decoded decode(Path edgeFile) throws IOException {
    return decode(edges(edgeFile, ReadOptions.NONE));
  }

  /** Reads edges between the instance's points. */
  public EdgeFile edges(Path file, ReadOptions options) throws IOException {
    return EdgeFile.read(file, points, options);
  }

  /** As {@link #decode(Path)}, from a file that has been read. */
  public Decoded decode(EdgeFile file) {
    int[] edges = file.edges();
    Verdict verdict = Verifier.check(points, edges);
    if (verdict instanceof Verdict.Invalid fault) {
      throw file.fault(fault.edge(), fault.code(), fault.reason());
    }
    LengthSum weight = ((Verdict.Valid) verdict).weight();
    Decoder decoder = new Decoder(circuit, formula, new EdgeSet(edges));
    if (!within(weight)) {
      throw file.fault(
          -1,
          Code.THRESHOLD,
          "the weight "
              + text(weight)
              + " is above the threshold "
              + manifest.threshold()
              + indented(decoder.faults()));
    }
    if (!formula.violated(decoder.assignment()).isEmpty()) {
      throw mismatch(
          "a triangulation within it shows no satisfying assignment" + indented(decoder.faults()));
    }
    return new Decoded(decoder.assignment(), text(weight), file.warnings());
  }

  private static String indented(List<String> lines) {
    return lines.stream().map(line -> "\n  " + line).collect(Collectors.joining());
  }

  private boolean within(LengthSum weight) {
    BigDecimal threshold = new BigDecimal(manifest.threshold());
    return manifest.roundedUp()
        ? new BigDecimal(weight.roundedUp()).compareTo(threshold) <= 0
        : weight.compareTo(threshold) <= 0;
  }

  private String text(LengthSum weight) {
    return manifest.roundedUp() ? weight.roundedUp().toString() : weight.toString();
  }

  private InputException mismatch(String evidence) {
    return new InputException(
        folder.resolve(Manifest.FILE).toString(),
        Code.THRESHOLD,
        "the threshold " + manifest.threshold() + " is not this instance's: " + evidence);
  }
}
