package org.mwt.engine.solve.face;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mwt.engine.Environment;
import org.mwt.engine.geometry.EdgeSet;
import org.mwt.engine.io.points.PointFile;
import org.mwt.engine.number.ExactPoints;
import org.mwt.engine.number.Plane;
import org.mwt.engine.solve.graph.Graph;
import org.mwt.engine.solve.graph.IntList;
import org.mwt.engine.solve.graph.Job;
import org.mwt.engine.solve.graph.PointTree;
import org.mwt.engine.solve.mesh.Area;
import org.mwt.engine.solve.mesh.BetaEdges;
import org.mwt.engine.solve.mesh.Candidates;
import org.mwt.engine.solve.mesh.Delaunay;
import org.mwt.engine.solve.mesh.Mesh;
import org.mwt.engine.solve.prune.LocalMinimality;
import org.mwt.engine.solve.prune.Penalties;

/** Holds each way to solve a face with islands to plain elimination. */
class FaceProgramsTest {
  private final Job job = Job.alone();

  private record Unpruned(List<SiftedFace> faces, LocalMinimality rule) {}

  /** Returns the faces with islands and all their empty triangles. */
  private Unpruned unpruned(ExactPoints points, boolean skeleton) {
    int[] firsts = Arrays.stream(points.firstPositions()).distinct().toArray();
    PointTree tree = new PointTree(Plane.of(points), firsts, job);
    Mesh mesh = Delaunay.of(tree, job);
    if (skeleton) {
      BetaEdges.fix(mesh, EdgeSet.EMPTY, job);
    }
    Area area = Area.within(mesh, EdgeSet.EMPTY);
    Graph graph = skeleton ? Candidates.diamonds(area, job) : Candidates.visible(area, job);
    Faces faces = new Faces(graph, new Penalties(tree.plane()), job);
    return new Unpruned(
        Arrays.stream(faces.list(true))
            .mapToObj(outer -> faces.build(outer, new IntList()))
            .map(
                face -> new SiftedFace(face, EmptyTriangles.of(face, new Corners(face), tree, job)))
            .toList(),
        new LocalMinimality(tree.plane(), EdgeSet.EMPTY));
  }

  /** A rough circle around some points, on a grid that is coarse enough for ties. */
  private static ExactPoints rim(int corners, int inner, Random random) {
    int radius = random.nextBoolean() ? 12 : 10_000;
    long[] x = new long[corners + inner];
    long[] y = new long[x.length];
    for (int i = 0; i < x.length; i++) {
      double angle = 2 * Math.PI * (i < corners ? (double) i / corners : random.nextDouble());
      double distance = i < corners ? radius : 0.6 * radius * random.nextDouble();
      x[i] = Math.round(distance * StrictMath.cos(angle));
      y[i] = Math.round(distance * StrictMath.sin(angle));
    }
    return ExactPoints.of(x, y, 0);
  }

  private NeckNetwork network(SiftedFace part, Choices choices) {
    return NeckCells.of(part).tabulate(choices, new StepBudget(StepBudget.STEPS, job));
  }

  private int[] eliminated(SiftedFace part) {
    Choices choices = new Choices(part.face());
    NeckNetwork network = network(part, choices);
    return choices.resolve(network.eliminate(network.plan(StepBudget.STEPS)).settledNode(), job);
  }

  private static double weight(Face face, int[] chords) {
    return Arrays.stream(chords).mapToDouble(face::weight).sum();
  }

  @Test
  void theRingProgramFindsTheOptimum() {
    int rings = 0;
    int rounds = Environment.cases(150, 5000);
    for (int seed = 0; seed < rounds; seed++) {
      Random random = new Random(seed);
      boolean skeleton = seed % 2 == 0;
      for (SiftedFace part :
          unpruned(rim(5 + seed % 17, skeleton ? 1 + seed % 5 : 1, random), skeleton).faces) {
        if (RingProgram.takes(part.face())) {
          rings++;
          assertEquals(
              0,
              part.face()
                  .compare(eliminated(part), requireNonNull(RingProgram.solve(part.face(), job))),
              "seed " + seed);
        }
      }
    }
    assertTrue(rings > rounds / 2, rings + " rings");
  }

  @Test
  void pricesOnTrianglesBoundAndFindTheOptimum() {
    int solved = 0;
    int rounds = Environment.cases(60, 3000);
    for (int seed = 0; seed < rounds; seed++) {
      Unpruned all = unpruned(rim(5 + seed % 11, 2 + seed % 3, new Random(seed)), false);
      SiftedFace part = all.faces.get(0);
      int[] optimum = eliminated(part);
      TriangleSearch search = new TriangleSearch(part, all.rule, job);
      if (search.solve()) {
        solved++;
        assertEquals(
            0, part.face().compare(optimum, requireNonNull(search.best())), "seed " + seed);
      }
      double weight = weight(part.face(), optimum);
      assertTrue(
          search.lowerBound() <= weight && search.lowerBound() > 0.98 * weight, "seed " + seed);
    }
    assertTrue(solved > 0.9 * rounds, solved + " solved");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rails-yes", "rails-no"})
  void theSearchOverNecksBracketsAndFindsTheOptimum(String name) throws IOException {
    Unpruned all =
        unpruned(
            PointFile.read(Environment.shared("data/gadgets/" + name + ".txt")).points(), true);
    SiftedFace part =
        all.faces.stream()
            .flatMap(
                face ->
                    SiftedFace.cut(face.face(), face.triangles(), all.rule, job, certain -> {})
                        .stream())
            .max((a, b) -> a.face().cycles() - b.face().cycles())
            .orElseThrow();
    int[] optimum = eliminated(part);
    double weight = weight(part.face(), optimum);
    Choices choices = new Choices(part.face());
    NeckNetwork whole = network(part, choices);
    NeckNetwork network = whole.eliminate(whole.plan(1));
    assertTrue(network.size() > 100, network.size() + " necks");
    NeckSearch search =
        new NeckSearch(part.face(), network, Double.POSITIVE_INFINITY, choices, job);
    for (int round = 0; round < 8; round++) {
      if (!search.isSolved()) {
        search.advance(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      }
      assertTrue(search.lowerBound() <= weight && weight <= search.upperBound(), "round " + round);
    }
    assertTrue(search.isSolved());
    assertEquals(0, part.face().compare(optimum, requireNonNull(search.chords())));
  }
}
