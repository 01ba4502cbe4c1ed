package org.mwt.tests.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;

/** The seeded point sets of the solver's benchmark. Their coordinates are integers. */
enum PointSets {
  /** Uniform in a square. */
  UNIFORM,
  /** One normal distribution. */
  NORMAL,
  /** Normal clusters of a thousand points on average, with uniform centres. */
  CLUSTERED,
  /** A full square lattice, in random order. */
  LATTICE,
  /** A random half of a square lattice. */
  SPARSE_LATTICE;

  private static final int SIDE = 1 << 27;
  private static final int CLUSTER = 1000;

  /** Writes about so many points, one {@code x y} on each line. */
  void write(Path file, int size) throws IOException {
    Random random = new Random(size);
    try (Writer out = Files.newBufferedWriter(file)) {
      if (this == LATTICE || this == SPARSE_LATTICE) {
        writeLattice(out, size, random);
        return;
      }
      int clusters = this == CLUSTERED ? Math.max(1, size / CLUSTER) : 1;
      int[] centres = random.ints(2L * clusters, 0, SIDE).toArray();
      double spread = SIDE / (8 * Math.sqrt(clusters));
      for (int i = 0; i < size; i++) {
        int cluster = random.nextInt(clusters);
        for (int axis = 0; axis < 2; axis++) {
          long value =
              this == UNIFORM
                  ? random.nextInt(SIDE)
                  : centres[2 * cluster + axis] + Math.round(spread * random.nextGaussian());
          out.write(value + (axis == 0 ? " " : "\n"));
        }
      }
    }
  }

  private void writeLattice(Writer out, int size, Random random) throws IOException {
    int side = (int) Math.ceil(Math.sqrt(this == LATTICE ? size : 2.0 * size));
    int[] cells = IntStream.range(0, side * side).toArray();
    for (int i = 0; i < size; i++) {
      int pick = i + random.nextInt(cells.length - i);
      out.write(cells[pick] % side + " " + cells[pick] / side + "\n");
      cells[pick] = cells[i];
    }
  }
}
