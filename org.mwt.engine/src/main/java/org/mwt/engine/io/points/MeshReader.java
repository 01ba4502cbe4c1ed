package org.mwt.engine.io.points;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.mwt.engine.io.file.InputText;
import org.mwt.engine.io.table.Rows;

/** Reads meshes in the text forms of OFF, PLY and OBJ. */
final class MeshReader {
  private static final Set<String> BEFORE_VERTICES = Set.of("mtllib", "usemtl", "o", "g");

  private final Rows rows;
  private final Coordinates points;
  private final IntStream.Builder sides = IntStream.builder();
  private String height = "";
  private int uneven = -1;
  private int firstFace = -1;

  private MeshReader(InputText source) {
    rows = new Rows(source, 0, Rows.BLANKS);
    points = new Coordinates(source);
  }

  /** Whether a file with this first row is a mesh. DIMACS has rows "v 1 x y", which OBJ has not. */
  static boolean begins(Rows first) {
    if (first.text(0).endsWith("OFF") && first.text(0).length() <= 5) {
      return first.count() == 1 || (first.count() == 4 && first.natural(3) >= 0);
    } else if (first.text(0).equals("ply")) {
      return first.count() == 1;
    }
    Rows rows = new Rows(first.source, first.start(), Rows.BLANKS);
    while (rows.next() && BEFORE_VERTICES.contains(rows.text(0))) {
      // These name a mesh and its materials.
    }
    int number = rows.natural(1);
    return rows.text(0).equals("v")
        && rows.count() >= 4
        && rows.next()
        && rows.text(0).equals("v")
        && !(number >= 0
            && rows.natural(1) == number + 1
            && rows.next()
            && rows.natural(1) == number + 2);
  }

  /** Returns the vertices, and if asked the sides of the faces as forced edges. */
  static PointFile read(InputText source, boolean faces) {
    MeshReader reader = new MeshReader(source);
    reader.rows.next();
    if (reader.rows.text(0).equals("ply")) {
      reader.ply();
    } else if (reader.rows.text(0).endsWith("OFF")) {
      reader.off();
    } else {
      reader.obj();
    }
    if (reader.uneven >= 0 && !faces) {
      source.warn(
          source.lineAt(reader.uneven), "columns", "the vertices differ in z, which is dropped");
    }
    if (reader.firstFace >= 0 && !faces) {
      source.note(
          source.lineAt(reader.firstFace),
          "only the vertices are read; --force with the same file keeps the mesh's edges");
    }
    int[] sides = faces ? reader.sides.build().toArray() : new int[0];
    return PointFile.of(source, reader.points.build(), sides, new int[0], null);
  }

  private void off() {
    int at = rows.count() > 1 ? 1 : 0;
    if ((at == 0 && !rows.next()) || rows.natural(at) < 0 || rows.natural(at + 1) < 0) {
      throw rows.fault("expected 'vertices faces edges'");
    }
    int faces = rows.natural(at + 1);
    section(rows.natural(at), "vertices", () -> vertex(0, 1, 2));
    section(faces, "faces", this::countedFace);
  }

  private void ply() {
    List<Runnable> sections = new ArrayList<>();
    List<String> properties = new ArrayList<>();
    while (rows.next() && !rows.text(0).equals("end_header")) {
      if (rows.text(0).equals("format") && !rows.text(1).equals("ascii")) {
        throw rows.fault("this PLY file is binary; save it as ASCII");
      } else if (rows.text(0).equals("property")) {
        properties.add(rows.text(rows.count() - 1));
      } else if (rows.text(0).equals("element")) {
        List<String> own = new ArrayList<>();
        properties = own;
        int count = rows.natural(2);
        Runnable row =
            switch (rows.text(1)) {
              case "vertex" -> () -> vertex(own.indexOf("x"), own.indexOf("y"), own.indexOf("z"));
              case "face" -> this::countedFace;
              case "edge" -> () -> face(0, 2, 0);
              default -> () -> {};
            };
        if (count < 0) {
          throw rows.fault("expected 'element NAME COUNT'");
        }
        sections.add(() -> section(count, "elements", row));
      }
    }
    if (rows.count() == 0) {
      throw rows.fault("the file is cut off before end_header");
    }
    sections.forEach(Runnable::run);
  }

  private void obj() {
    do {
      if (rows.text(0).equals("v")) {
        vertex(1, 2, 3);
      } else if (rows.text(0).equals("f") || rows.text(0).equals("l")) {
        face(1, rows.count(), 1);
      } else if (!rows.text(0).matches("v[tnp]|[ogsp]|mtllib|usemtl")) {
        throw rows.fault(InputText.quote(rows.text(0)) + " begins no line of an OBJ file");
      }
    } while (rows.next());
  }

  private void section(int count, String things, Runnable row) {
    for (int i = 0; i < count; i++) {
      if (!rows.next()) {
        throw rows.fault("the file is cut off after " + i + " of " + count + " " + things);
      }
      row.run();
    }
  }

  private void vertex(int x, int y, int z) {
    if (Math.min(x, y) < 0 || rows.count() <= Math.max(x, y)) {
      throw rows.ragged("a vertex with x and y");
    }
    String own = z < 0 || rows.whole(z) == 0 ? "0" : rows.text(z);
    height = points.size() == 0 ? own : height;
    uneven = uneven < 0 && !own.equals(height) ? rows.start() : uneven;
    points.add(rows, x);
    points.add(rows, y);
  }

  private void countedFace() {
    if (rows.natural(0) < 0 || rows.natural(0) >= rows.count()) {
      throw rows.ragged("a count and as many vertices");
    }
    face(1, rows.natural(0) + 1, 0);
  }

  private void face(int from, int to, int base) {
    firstFace = firstFace < 0 ? rows.start() : firstFace;
    int corners = to - from;
    for (int i = 0; i < (corners > 2 && !rows.text(0).equals("l") ? corners : corners - 1); i++) {
      sides.add(corner(from + i, base)).add(corner(from + (i + 1) % corners, base));
    }
  }

  /** OBJ writes "7/2/1" for vertex 7, and counts back from the last with negative numbers. */
  private int corner(int field, int base) {
    long number = rows.natural(field);
    if (number < 0) {
      String text = rows.text(field).replaceFirst("/.*", "");
      number = text.matches("-?\\d{1,9}") ? Integer.parseInt(text) : Integer.MAX_VALUE;
    }
    long vertex = number < 0 && base == 1 ? points.size() + number : number - base;
    if (vertex < 0 || vertex >= points.size()) {
      throw rows.fault("there is no vertex " + InputText.quote(rows.text(field)));
    }
    return (int) vertex;
  }
}
