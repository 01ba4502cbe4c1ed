package org.mwt.dsl.generator;

import com.google.gson.Gson;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.validation.TableText;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.assembly.layout.Placed;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.picture.page.Page;
import org.mwt.engine.picture.scene.Figure;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.picture.scene.Shape;
import org.mwt.engine.picture.scene.SvgWriter;

/**
 * A declared value as a page shows it: one picture with a panel for each row of its table.
 *
 * <p>The rows of an assembly differ only in how each part looks. So its parts are drawn once, each
 * look is drawn once, and a row's panel holds just its labels.
 */
public final class IllustratedValue {
  /** A page holds no picture of more shapes, in all its panels. */
  private static final int MOST_SHAPES = 20_000;

  /** Nor so many looks of parts, in all the rows of one assembly. */
  private static final int MOST_LOOKS = 200_000;

  private final String address;
  private final DeclaredValue value;
  private final Optional<String> file;
  private final List<Shape> marks;
  private final List<Figure.Panel> panels = new ArrayList<>();
  private final Map<Integer, String> attributes = new HashMap<>();
  private final Map<Scene, Integer> looks = new LinkedHashMap<>();
  private final List<Shape> samples = new ArrayList<>();
  private List<String> parts = List.of();
  private String firstRow = "";

  /**
   * Draws a value.
   *
   * @param address its name in the page's address
   * @param file where its drawing lies, to be shown if it is too large for the page
   */
  public IllustratedValue(String address, DeclaredValue value, Optional<String> file) {
    this(address, value, file, value.scene(), List.of());
  }

  private IllustratedValue(
      String address,
      DeclaredValue value,
      Optional<String> file,
      Optional<Scene> plain,
      List<Shape> marks) {
    this.marks = marks;
    this.address = address;
    this.value = value;
    this.file = file;
    plain.filter(scene -> size(scene) <= MOST_SHAPES).ifPresent(this::draw);
  }

  /** Returns a value that shows a witness at first, in place of its plain picture. */
  public static IllustratedValue ofWitness(String address, DeclaredValue value, Witness witness) {
    IllustratedValue shown =
        new IllustratedValue(address, value, Optional.empty(), value.scene(witness), List.of());
    shown.firstRow = "plain";
    return shown;
  }

  /** Returns a value with more shapes in each of its pictures. */
  public static IllustratedValue marked(String address, DeclaredValue value, List<Shape> marks) {
    return new IllustratedValue(address, value, Optional.empty(), value.scene(), marks);
  }

  private void draw(Scene plain) {
    int rowCount = value.sheet().map(table -> table.rows().size()).orElse(0);
    List<Integer> rows = IntStream.range(0, rowCount).boxed().toList();
    List<Shape> stamps = shapes(plain, true);
    if (value.gadget().orElse(null) instanceof AssemblyAnalysis assembly) {
      List<Placed> pieces = assembly.layout().orElseThrow().pieces();
      rows = rowCount == 0 ? rows : assembly.rowsByCost();
      parts =
          pieces.size() == stamps.size() ? pieces.stream().map(Placed::label).toList() : List.of();
    }
    long shapes = add(plain);
    for (int row : rows) {
      if (shapes > MOST_SHAPES || (long) attributes.size() * parts.size() > MOST_LOOKS) {
        break;
      }
      Scene scene = value.scene(row).orElseThrow();
      attributes.put(
          row,
          " data-panel=\""
              + panels.size()
              + "\""
              + (parts.isEmpty() ? "" : " data-looks=\"" + looks(scene) + "\""));
      shapes += add(scene);
    }
    if (!parts.isEmpty()) {
      panels.add(new Figure.Panel("", new Scene(stamps, plain.pen())));
      panels.add(new Figure.Panel("", new Scene(samples, plain.pen())));
    }
  }

  private long add(Scene scene) {
    Scene own = parts.isEmpty() ? scene : new Scene(shapes(scene, false), scene.pen());
    panels.add(new Figure.Panel("", own.with(marks)));
    return size(own);
  }

  private String looks(Scene scene) {
    StringJoiner numbers = new StringJoiner(" ");
    for (Shape shape : shapes(scene, true)) {
      Scene look = ((Shape.Stamp) shape).scene();
      if (looks.putIfAbsent(look, looks.size()) == null) {
        samples.add(shape);
      }
      numbers.add(String.valueOf(looks.get(look)));
    }
    return numbers.toString();
  }

  private static List<Shape> shapes(Scene scene, boolean stamps) {
    return scene.shapes().stream()
        .filter(shape -> (shape instanceof Shape.Stamp) == stamps)
        .toList();
  }

  /** A long list of points counts as one shape for each hundred. */
  private static long size(Scene scene) {
    return scene.shapes().stream()
        .mapToLong(shape -> 1 + (shape instanceof Shape.Dots dots ? dots.points().size() / 100 : 0))
        .sum();
  }

  String address() {
    return address;
  }

  String firstRow() {
    return firstRow;
  }

  List<DeclaredValue.Fact> facts() {
    return value.facts();
  }

  Optional<TableText> sheet() {
    return value.sheet();
  }

  boolean drawn() {
    return !panels.isEmpty() || file.isPresent();
  }

  /** Returns the element that shows the picture. */
  String picture() {
    return panels.isEmpty()
        ? "<img loading=\"lazy\" alt=\"\" src=\"" + Page.escape(file.orElseThrow()) + "\">"
        : SvgWriter.stack(new Figure(address, panels), address + "-").asString();
  }

  /** Returns the names of the parts as JSON; nothing if the picture has none. */
  String partNames() {
    return parts.isEmpty() ? "" : new Gson().toJson(parts);
  }

  /** Returns the attributes that lead from a row to its picture; none if it has no picture. */
  String attributes(int row) {
    return attributes.getOrDefault(row, "");
  }

  String whyUndrawn() {
    return "The page would be too large with this row's picture; mwt draw --rows ROW draws it.";
  }
}
