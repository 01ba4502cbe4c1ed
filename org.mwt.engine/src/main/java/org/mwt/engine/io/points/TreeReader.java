package org.mwt.engine.io.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.mwt.engine.io.file.InputText;
import org.mwt.engine.io.table.ColumnNames;
import org.mwt.engine.io.table.Fields;
import org.mwt.engine.io.table.ReadOptions;
import org.mwt.engine.io.table.Table;
import org.mwt.engine.io.table.TreeTables;
import org.mwt.engine.io.table.ValueTree;
import org.mwt.engine.number.ExactPoints;

/** Reads points from JSON and other nested lists, with the edges and rings beside them. */
final class TreeReader {
  static final List<String> POINTS =
      List.of("points", "vertices", "nodes", "coordinates", "coords", "positions", "data");
  private static final List<String> RINGS =
      List.of(
          "outer_boundary",
          "region_boundary",
          "boundary",
          "outline",
          "polygon",
          "exterior",
          "outer",
          "holes",
          "interiors");

  /** The keys of edges that must be present. */
  static final List<String> CONSTRAINTS =
      List.of(
          "edges",
          "segments",
          "constraints",
          "additional_constraints",
          "constrained_edges",
          "forced_edges",
          "forced",
          "links");

  private final ValueTree tree;
  private final ReadOptions options;
  private final Set<Integer> used = new HashSet<>();
  private final IntStream.Builder forced = IntStream.builder();
  private final IntStream.Builder outline = IntStream.builder();
  private final List<ExactPoints> parts = new ArrayList<>();
  private int size;

  private TreeReader(ValueTree tree, ReadOptions options) {
    this.tree = tree;
    this.options = options;
  }

  static PointFile read(ValueTree tree, ReadOptions options) {
    return new TreeReader(tree, options).value(tree.root);
  }

  private PointFile value(int value) {
    if (GeoJsonReader.holds(tree, value)) {
      return GeoJsonReader.read(tree, value);
    } else if (!tree.isObject(value)) {
      return tree.depth(value) > 2
          ? GeoJsonReader.readPaths(tree, value)
          : table(TreeTables.ofRows(tree, value));
    }
    List<Integer> lists = Arrays.stream(tree.items(value)).filter(tree::isList).boxed().toList();
    List<Integer> columns = columns(lists);
    int list = listed(value, POINTS).stream().findFirst().orElse(-1);
    if (!columns.isEmpty() && list >= 0 && tree.key(list).equals("points")) {
      throw tree.fault(list, "the points are given in two ways");
    } else if (!columns.isEmpty()
        || list >= 0
        || listed(value, RINGS).stream().anyMatch(this::holdsPoints)) {
      return instance(value, columns, columns.isEmpty() ? list : -1);
    } else if (lists.size() == 1) {
      tree.source.note(
          tree.line(lists.get(0)),
          "the points are read from " + InputText.quote(tree.key(lists.get(0))));
      return value(lists.get(0));
    } else if (lists.size() == tree.items(value).length
        && lists.stream().map(item -> tree.items(item).length).distinct().count() == 1) {
      return table(TreeTables.ofRows(tree, value));
    }
    throw tree.fault(
        value,
        "expected 'points_x' and 'points_y', or 'points'; --columns X,Y names two other lists");
  }

  private PointFile table(Table table) {
    return table.size(1) == 0
        ? PointFile.of(tree.source, new ExactPoints.Builder().build())
        : TableReader.read(table, List.of(), options);
  }

  /** Returns the members that are the lists of all x and of all y, if there are such. */
  private List<Integer> columns(List<Integer> lists) {
    List<String> keys = lists.stream().map(tree::key).toList();
    if (options.columns().size() == 2 && keys.containsAll(options.columns())) {
      return options.columns().stream().map(key -> lists.get(keys.indexOf(key))).toList();
    }
    List<List<Integer>> pairs =
        keys.contains("points_x") && keys.contains("points_y")
            ? List.of(List.of(keys.indexOf("points_x"), keys.indexOf("points_y")))
            : ColumnNames.pairs(keys);
    if (pairs.isEmpty() || holdsPoints(lists.get(pairs.get(0).get(0)))) {
      return List.of();
    }
    List<Integer> members = pairs.get(0).stream().map(lists::get).toList();
    for (int member : members) {
      String key = tree.key(member);
      if (keys.indexOf(key) != keys.lastIndexOf(key)) {
        throw tree.fault(member, InputText.quote(key) + " is given twice");
      }
    }
    if (pairs.size() > 1 || !tree.key(members.get(0)).matches("(points_)?x")) {
      tree.source.note(
          tree.line(members.get(0)),
          "x and y are "
              + InputText.quote(tree.key(members.get(0)))
              + " and "
              + InputText.quote(tree.key(members.get(1)))
              + "; --columns X,Y chooses others");
    }
    return members;
  }

  /** Returns the members with these keys that are lists, in the order of the keys. */
  private List<Integer> listed(int object, List<String> keys) {
    return keys.stream()
        .map(key -> tree.member(object, key))
        .filter(m -> m >= 0 && tree.isList(m))
        .toList();
  }

  private boolean holdsPoints(int list) {
    return tree.items(list).length > 0 && tree.isList(list + 1);
  }

  /** Points take their positions in the order of the file, whichever members hold them. */
  private PointFile instance(int object, List<Integer> columns, int list) {
    if (!columns.isEmpty()) {
      used.addAll(columns);
      Table table = TreeTables.ofColumns(tree, columns, List.of("x", "y"));
      if (table.size(1) > 0) {
        append(TableReader.read(table, List.of(), ReadOptions.NONE));
      }
    }
    List<Integer> rings = listed(object, RINGS);
    ExactPoints holes = null;
    for (int member : tree.items(object)) {
      if (member == list) {
        append(list(object, member));
      } else if (rings.contains(member) && marksHoles(object, member)) {
        holes = table(TreeTables.ofRows(tree, member)).points();
      } else if (rings.contains(member) && !isOfPositions(member)) {
        paths(member).forEach(this::ringOfPoints);
      } else {
        continue;
      }
      used.add(member);
    }
    ExactPoints points = joined(object);
    if (!options.pointsOnly()) {
      edges(object, rings, points);
    }
    return PointFile.of(
        tree.source, points, forced.build().toArray(), outline.build().toArray(), holes);
  }

  /** pandas can write the names of its columns beside the data. */
  private PointFile list(int object, int member) {
    int names = tree.member(object, "columns");
    if (names < 0 || !tree.isList(names)) {
      return new TreeReader(tree, options).value(member);
    }
    used.addAll(List.of(names, tree.member(object, "index")));
    return table(
        TreeTables.ofRows(tree, member)
            .named(Arrays.stream(tree.items(names)).mapToObj(tree::text).toList()));
  }

  private void append(PointFile more) {
    int first = size;
    IntStream.of(more.forced()).forEach(end -> forced.add(first + end));
    IntStream.of(more.outline()).forEach(end -> outline.add(first + end));
    parts.add(more.points());
    size += more.points().size();
  }

  private ExactPoints joined(int object) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    Coordinates all = new Coordinates(tree.source);
    for (ExactPoints part : parts) {
      for (int i = 0; i < part.size(); i++) {
        all.add(part.x(i), () -> tree.line(object));
        all.add(part.y(i), () -> tree.line(object));
      }
    }
    return all.build();
  }

  /** Python's binding of Triangle marks each hole between its segments by a point. */
  private boolean marksHoles(int object, int member) {
    return tree.key(member).equals("holes")
        && tree.member(object, "segments") >= 0
        && tree.depth(member) == 2
        && tree.items(member + 1).length == 2
        && !tree.isList(member + 2);
  }

  /** Returns a member that is one ring, or the rings in it. */
  private List<Integer> paths(int member) {
    int[] items = tree.items(member);
    boolean several = tree.key(member).matches("(?i)holes|interiors") || tree.depth(member) > 2;
    return several || items.length == 0 ? Arrays.stream(items).boxed().toList() : List.of(member);
  }

  private boolean isOfPositions(int member) {
    List<Integer> paths = paths(member);
    return !paths.isEmpty() && !holdsPoints(paths.get(0));
  }

  private void ringOfPoints(int ring) {
    int first = size;
    append(table(TreeTables.ofRows(tree, ring)));
    for (int i = first; i < size; i++) {
      outline.add(i).add(i + 1 < size ? i + 1 : first);
    }
  }

  private boolean mayHoldEdges(int member) {
    boolean named = tree.key(member).matches("(?i).*(edge|segment|constraint|triangle).*");
    return tree.depth(member) > 1 || (named && tree.items(member).length > 0);
  }

  private void edges(int object, List<Integer> rings, ExactPoints points) {
    for (int member : rings) {
      for (int ring : used.add(member) ? paths(member) : List.<Integer>of()) {
        Fields corners = TreeTables.ofRows(tree, ring).first();
        for (int i = 0; i < 2 * corners.count(); i++) {
          outline.add(
              EdgeReader.position(
                  corners,
                  (i + 1) / 2 % corners.count(),
                  Math.max(0, options.indexBase()),
                  points.size()));
        }
      }
    }
    for (int member : listed(object, CONSTRAINTS)) {
      used.add(member);
      int base =
          tree.key(member).equals("additional_constraints")
              ? Math.max(0, options.indexBase())
              : options.indexBase();
      IntStream.of(new EdgeReader(points, base, false).read(tree, member)).forEach(forced);
    }
    // CG:SHOP's instances for flips list triangulations, which constrain nothing.
    used.add(tree.member(object, "triangulations"));
    List<String> others = new ArrayList<>();
    int line = 0;
    for (int member : tree.items(object)) {
      if (!used.contains(member) && mayHoldEdges(member) && others.size() < 5) {
        line = others.isEmpty() ? tree.line(member) : line;
        others.add(InputText.quote(tree.key(member)));
      }
    }
    if (!others.isEmpty()) {
      tree.source.warn(
          line,
          "ignored",
          "not read: "
              + String.join(", ", others)
              + "; edges that must be present go under 'segments'");
    }
  }
}
