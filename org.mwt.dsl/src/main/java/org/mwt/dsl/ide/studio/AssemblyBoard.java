package org.mwt.dsl.ide.studio;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.dsl.source.Fix;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.dsl.xtext.model.PartDecl;
import org.mwt.dsl.xtext.model.PortReference;
import org.mwt.engine.Cancellation;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.assembly.layout.Assembly;
import org.mwt.engine.assembly.layout.Block;
import org.mwt.engine.assembly.layout.Layout;
import org.mwt.engine.assembly.layout.Part;
import org.mwt.engine.assembly.layout.Placed;
import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.picture.scene.Shape;

/** An assembly to build: its parts, their free ports, and the waypoints of its routes. */
public final class AssemblyBoard implements Board {
  /** More names than this would hide the picture. */
  private static final int MOST_NAMED = 200;

  private final CheckedFile checked;
  private final LaidParts laid;
  private final PartEdits edits;
  private final VertexBoard waypoints;
  private final List<Assembly.End> free;

  AssemblyBoard(CheckedFile checked, LaidParts laid) {
    this.checked = checked;
    this.laid = laid;
    edits = new PartEdits(laid);
    Set<Range> written =
        laid.declaration.getRoutes().stream()
            .flatMap(route -> route.getWaypoints().stream())
            .map(Nodes::range)
            .collect(Collectors.toSet());
    waypoints =
        new VertexBoard(
            Handle.of(laid.declaration).stream()
                .map(
                    handle ->
                        new Handle(
                            handle.point(),
                            handle.ranges().stream().filter(written::contains).toList(),
                            handle.step()))
                .filter(handle -> !handle.ranges().isEmpty())
                .toList());
    free = laid.free(part -> true);
  }

  /** Returns the quick fixes that expose the free ports of which a finding tells. */
  public static List<Fix> exposures(CheckedFile checked, LocatedFinding problem) {
    if (problem.code() != Code.TERMINAL_OPEN
        || !(problem.witness() instanceof Witness.Triangles open)) {
      return List.of();
    }
    Optional<Board> found =
        checked
            .entryAt(problem.location().range().offset())
            .filter(entry -> entry.subject().isPresent())
            .map(entry -> Board.of(checked, entry));
    if (!(found.orElse(null) instanceof AssemblyBoard board)) {
      return List.of();
    }
    List<Fix> fixes = new ArrayList<>();
    board.free.stream()
        .filter(end -> open.triangles().contains(end.port().triangle()))
        .forEach(
            end ->
                fixes.add(Fix.of("Expose " + board.name(end), board.edits.expose(List.of(end)))));
    if (!fixes.isEmpty() && board.free.size() > 1) {
      fixes.add(
          Fix.of(
              "Expose all " + board.free.size() + " free ports", board.edits.expose(board.free)));
    }
    return fixes;
  }

  private String name(Assembly.End end) {
    return laid.assembly.nameOf(end);
  }

  private Set<Picked> picked(int position) {
    return Set.of(new Picked.LaidPart(laid.part(position).name()));
  }

  private List<Integer> parts(Set<Picked> selection) {
    return selection.stream().flatMap(picked -> laid.position(picked).stream()).sorted().toList();
  }

  private List<Assembly.End> ends(Set<Picked> selection) {
    return free.stream().filter(end -> selection.contains(new Picked.OpenPort(name(end)))).toList();
  }

  /** Returns the middle of a port's triangle. */
  private static Point centre(Port port) {
    return port.pose().apply(new Point(0, port.terminal().corner().y() / 2));
  }

  private static long radius(Port port) {
    return port.terminal().corner().y() * 3 / 4;
  }

  private static Shape ring(Ink ink, Port port) {
    return new Shape.Circle(
        ink, centre(port).drawX(), centre(port).drawY(), (double) radius(port) / Grid.ONE);
  }

  private Optional<Assembly.End> endAt(Pointer pointer) {
    return free.stream()
        .filter(
            end ->
                pointer.distance(centre(end.port()))
                    <= Math.max(radius(end.port()), pointer.reach()))
        .min(Comparator.comparingDouble(end -> pointer.distance(centre(end.port()))));
  }

  @Override
  public Optional<Picked> at(Pointer pointer) {
    return endAt(pointer)
        .<Picked>map(end -> new Picked.OpenPort(name(end)))
        .or(() -> waypoints.at(pointer))
        .or(
            () ->
                laid.at(pointer).map(position -> new Picked.LaidPart(laid.part(position).name())));
  }

  @Override
  public Set<Picked> within(Box box) {
    return IntStream.range(0, laid.count())
        .filter(
            position -> laid.box(position).filter(own -> box.union(own).equals(box)).isPresent())
        .boxed()
        .flatMap(position -> picked(position).stream())
        .collect(Collectors.toUnmodifiableSet());
  }

  @Override
  public Optional<Point> pointAt(int cursor) {
    return waypoints.pointAt(cursor);
  }

  @Override
  public Optional<Range> source(Picked picked) {
    return laid.position(picked)
        .or(() -> ends(Set.of(picked)).stream().map(Assembly.End::part).findFirst())
        .map(position -> Nodes.range(laid.statement(position)))
        .or(() -> waypoints.source(picked));
  }

  @Override
  public String describe(Set<Picked> selection) {
    List<Integer> parts = parts(selection);
    if (parts.size() == 1) {
      Part part = laid.part(parts.get(0));
      return laid.isRoute(parts.get(0))
          ? part.name() + ", " + Decimals.grouped(part.block().pieceCount()) + " pieces"
          : part.name() + ": " + part.block().name() + " at " + edits.pose(parts.get(0));
    }
    return ends(selection).stream()
        .map(end -> PortEdits.describe(end.port().named(name(end))))
        .findFirst()
        .orElse(parts.isEmpty() ? waypoints.describe(selection) : parts.size() + " parts");
  }

  /** A selected part shows the names of all its ports. */
  @Override
  public List<Shape> marks(Set<Picked> selection) {
    List<Shape> marks = new ArrayList<>(laid.outline(parts(selection)));
    marks.addAll(waypoints.marks(selection));
    ends(selection)
        .forEach(end -> marks.add(new Shape.Polyline(Ink.RIGHT, end.port().triangle(), true)));
    parts(selection).stream()
        .filter(position -> !laid.isRoute(position))
        .flatMap(position -> laid.part(position).ports().stream())
        .limit(MOST_NAMED)
        .forEach(port -> marks.add(label(Ink.RIGHT, port.name(), centre(port))));
    return marks;
  }

  /** Its size is that of the other names in an assembly's picture. */
  private Shape label(Ink ink, String text, Point place) {
    double extent =
        IntStream.range(0, laid.count())
            .boxed()
            .flatMap(position -> laid.box(position).stream())
            .reduce(Box::union)
            .map(box -> Math.max(box.width(), box.height()))
            .orElse(0L);
    return new Shape.Label(
        ink, text, place.drawX(), place.drawY(), Math.max(3, extent / Grid.ONE / 55));
  }

  @Override
  public List<Shape> landmarks() {
    List<Shape> shapes = new ArrayList<>();
    for (Assembly.End end : free.subList(0, Math.min(MOST_NAMED, free.size()))) {
      Port port = end.port();
      long ahead = (port.sense() == Sense.OUT ? 1 : -1) * radius(port);
      LongFunction<Point> outside =
          times -> centre(port).plus(port.pose().heading().rotate(new Point(times * ahead, 0)));
      shapes.add(ring(Ink.RIVAL, port));
      shapes.add(
          Pointing.arrow(
              Ink.RIVAL, outside.apply(ahead > 0 ? 1 : 2), outside.apply(ahead > 0 ? 2 : 1)));
      shapes.add(
          label(
              Ink.RIVAL,
              name(end),
              outside
                  .apply(2)
                  .plus(port.pose().heading().rotate(new Point(0, -2 * radius(port))))));
    }
    for (int position = 0;
        position < Math.min(MOST_NAMED, laid.declaration.getParts().size());
        position++) {
      String name = laid.part(position).name();
      laid.middle(position).ifPresent(box -> shapes.add(label(Ink.DIAGONAL, name, middle(box))));
    }
    return shapes;
  }

  private static Point middle(Box box) {
    return new Point((box.minX() + box.maxX()) / 2, (box.minY() + box.maxY()) / 2);
  }

  /** Snaps a port's position to whole wires from the first part, so that routes can reach it. */
  private Point onLattice(Point tip, Optional<Port> port, Pointer pointer) {
    Point origin = laid.declaration.getParts().isEmpty() ? Point.ORIGIN : edits.pose(0).position();
    return origin.plus(
        Pointer.snap(
            tip.minus(origin), port.map(own -> pointer.portStep(own.terminal())).orElse(Grid.ONE)));
  }

  private static List<Shape> ghost(List<Shape> outline, Pose pose) {
    return List.of(new Shape.Stamp(new Scene(outline, 1), pose));
  }

  /** Returns what it does to let go of a gadget of the library at the pointer. */
  public Revision drop(LibraryEntry entry, Pointer pointer) {
    Gadget gadget = entry.gadget().orElse(null);
    if (gadget == null) {
      return Revision.refused(Set.of(), entry.reference() + " " + entry.obstacle());
    }
    if (entry.checked().name().equals(laid.declaration.getName())
        && entry.checked().module().equals(checked.file().module())) {
      return Revision.refused(Set.of(), "An assembly cannot be a part of itself");
    }
    Block block = AssemblyAnalysis.block(gadget);
    List<Placed> pieces =
        gadget instanceof AssemblyAnalysis inner
            ? inner.layout().orElseThrow().pieces()
            : Layout.of(
                    Assembly.open("", List.of(new Part("", block, Pose.IDENTITY))),
                    Cancellation.NEVER)
                .pieces();
    Pose loose = new Pose(pointer.place().minus(middle(Layout.box(pieces.stream()))), Heading.EAST);
    String name = edits.nameFor(entry.checked().name());
    List<TextEdit> changes = new ArrayList<>();
    Optional<Docking> docking =
        Docking.nearest(
            block.ports(),
            loose,
            laid.open(part -> true).stream()
                .filter(
                    end -> laid.exposure(end).isEmpty() || handOver(end, block, name).isPresent())
                .toList(),
            pointer);
    String placement;
    Pose pose;
    if (docking.isPresent()) {
      placement = edits.against(block, docking.get().own(), name(docking.get().target()));
      pose = docking.get().pose();
      handOver(docking.get().target(), block, name).ifPresent(changes::add);
    } else {
      Optional<Port> first = block.ports().stream().findFirst();
      Pose anchor = first.map(Port::pose).orElse(Pose.IDENTITY);
      Point tip =
          laid.count() == 0
              ? Point.ORIGIN
              : onLattice(loose.apply(anchor.position()), first, pointer);
      placement = "at " + new Pose(tip, anchor.heading());
      pose = new Pose(tip.minus(anchor.position()), Heading.EAST);
    }
    changes.add(edits.addPart(name, entry.reference(), placement));
    return Revision.of(
            changes, Set.of(new Picked.LaidPart(name)), entry.reference() + " " + placement)
        .guided(ghost(LaidParts.outline(pieces), pose));
  }

  /** Returns where to drop a gadget without the mouse: at a free port, else beside all parts. */
  public Point dropPlace(Set<Picked> selection, LibraryEntry entry) {
    List<Port> ports = entry.gadget().map(Gadget::ports).orElse(List.of());
    return Stream.concat(
            ends(selection).stream(),
            free.stream().sorted(Comparator.comparing(end -> end.port().sense() == Sense.IN)))
        .map(Assembly.End::port)
        .filter(port -> ports.stream().anyMatch(own -> PartEdits.fit(own, port)))
        .map(Port::tip)
        .findFirst()
        .orElseGet(
            () ->
                IntStream.range(0, laid.count())
                    .boxed()
                    .flatMap(position -> laid.box(position).stream())
                    .reduce(Box::union)
                    .map(all -> new Point(all.maxX() + all.width(), middle(all).y()))
                    .orElse(Point.ORIGIN));
  }

  /** A part that is put on an exposed port takes its name over, for its own port of that sense. */
  private Optional<TextEdit> handOver(Assembly.End end, Block block, String part) {
    return laid.declaration.getPorts().stream()
        .filter(
            port ->
                !port.isNumbered() && laid.exposure(end).filter(port.getName()::equals).isPresent())
        .findFirst()
        .flatMap(
            port ->
                block
                    .first(end.port().sense())
                    .map(
                        own -> new TextEdit(Nodes.range(port.getPort()), part + "." + own.name())));
  }

  @Override
  public Revision drag(Picked grabbed, Set<Picked> selection, Pointer from, Pointer to) {
    if (grabbed instanceof Picked.Vertex) {
      return waypoints.drag(grabbed, selection, from, to);
    }
    if (grabbed instanceof Picked.OpenPort) {
      return link(ends(Set.of(grabbed)).get(0), to);
    }
    int position = laid.position(grabbed).orElseThrow();
    if (laid.isRoute(position) || edits.isComputed(position)) {
      return nudge(Set.of(grabbed), Point.ORIGIN);
    }
    Point way = to.place().minus(from.place());
    Point tip = edits.pose(position).position();
    Point by = onLattice(tip.plus(way), edits.anchor(position), to).minus(tip);
    if (parts(selection).size() > 1) {
      return nudge(selection, by);
    }
    Set<Integer> moving = laid.withDependants(position);
    Part part = laid.part(position);
    List<Port> own =
        laid.free(moving::contains).stream()
            .filter(end -> end.part() == position)
            .map(end -> part.block().port(end.port().name()).orElseThrow())
            .toList();
    Pose loose = new Pose(way, Heading.EAST).apply(part.pose());
    Optional<Docking> docking =
        to.shift()
            ? Optional.empty()
            : Docking.nearest(own, loose, laid.free(other -> !moving.contains(other)), to);
    Pose motion =
        docking.map(near -> part.pose().motionTo(near.pose())).orElse(new Pose(by, Heading.EAST));
    Revision moved =
        motion.equals(Pose.IDENTITY)
            ? Revision.refused(selection, describe(selection))
            : docking
                .map(
                    near ->
                        Revision.of(
                            List.of(edits.attach(position, near.own(), name(near.target()))),
                            selection,
                            part.name()
                                + " "
                                + edits.against(part.block(), near.own(), name(near.target()))))
                .orElseGet(() -> put(position, motion.apply(edits.pose(position))));
    return moved.guided(ghost(laid.outline(moving), motion));
  }

  private Revision put(int position, Pose pose) {
    return Revision.of(
        List.of(edits.put(position, pose)),
        picked(position),
        laid.part(position).name() + " at " + pose);
  }

  /** A route leaves the parts where they are. A join, with Shift, brings the first to the other. */
  private Revision link(Assembly.End start, Pointer to) {
    Set<Picked> selection = Set.of(new Picked.OpenPort(name(start)));
    Optional<Assembly.End> target = endAt(to).filter(end -> !end.equals(start));
    List<Shape> guides = new ArrayList<>();
    guides.add(
        new Shape.Segments(
            Ink.RIGHT,
            List.of(
                centre(start.port()), target.map(end -> centre(end.port())).orElse(to.place()))));
    free.stream()
        .filter(end -> PartEdits.fit(start.port(), end.port()))
        .forEach(end -> guides.add(new Shape.Polyline(Ink.LEFT, end.port().triangle(), true)));
    if (target.isEmpty()) {
      return Revision.refused(
              selection, "Let go on a free port for a route, or with Shift for a join")
          .guided(guides);
    }
    Assembly.End end = target.get();
    if (!PartEdits.fit(start.port(), end.port())) {
      String reason =
          start.port().sense() == end.port().sense()
              ? " are both " + end.port().sense() + " ports"
              : " have different terminals";
      return Revision.refused(selection, name(start) + " and " + name(end) + reason).guided(guides);
    }
    String keyword = to.shift() ? "join" : "route";
    List<TextEdit> changes = new ArrayList<>();
    int root = laid.root(start.part());
    if (to.shift()) {
      if (root == laid.root(end.part()) || edits.isComputed(root)) {
        return Revision.refused(
                selection,
                laid.part(start.part()).name()
                    + " cannot move to "
                    + name(end)
                    + "; let go without Shift for a route")
            .guided(guides);
      }
      Pose motion = start.port().pose().motionTo(end.port().pose());
      changes.add(edits.put(root, motion.apply(edits.pose(root))));
      guides.addAll(ghost(laid.outline(laid.withDependants(root)), motion));
    }
    changes.add(edits.link(keyword, start, end));
    return Revision.of(changes, Set.of(), keyword + " " + name(start) + " with " + name(end))
        .guided(guides);
  }

  @Override
  public Revision nudge(Set<Picked> selection, Point by) {
    List<Integer> parts =
        parts(selection).stream().filter(position -> !laid.isRoute(position)).toList();
    if (parts.isEmpty()) {
      return waypoints.points(selection).isEmpty()
          ? Revision.refused(selection, "This follows its parts; move one of those")
          : waypoints.nudge(selection, by);
    }
    List<Integer> leaders =
        parts.stream()
            .filter(position -> laid.supports(position).stream().skip(1).noneMatch(parts::contains))
            .toList();
    if (leaders.stream().anyMatch(edits::isComputed)) {
      return Revision.refused(selection, "This position is computed; change it in the text");
    }
    Pose motion = new Pose(Pointer.snap(by, Grid.PORT_STEP), Heading.EAST);
    return Revision.of(
            leaders.stream()
                .filter(position -> !motion.equals(Pose.IDENTITY))
                .map(position -> edits.put(position, motion.apply(edits.pose(position))))
                .toList(),
            selection,
            "Moved by " + motion.position())
        .guided(
            ghost(
                laid.outline(
                    leaders.stream()
                        .flatMap(position -> laid.withDependants(position).stream())
                        .collect(Collectors.toSet())),
                motion));
  }

  @Override
  public Optional<Revision> doubleClick(Pointer pointer) {
    return endAt(pointer).map(end -> expose(List.of(end)));
  }

  private Revision expose(List<Assembly.End> ends) {
    return Revision.of(List.of(edits.expose(ends)), Set.of(), "");
  }

  @Override
  public List<Command> commands(Set<Picked> selection, Pointer pointer) {
    List<Command> commands = new ArrayList<>();
    List<Integer> parts = parts(selection);
    if (parts.size() == 1 && !laid.isRoute(parts.get(0))) {
      int position = parts.get(0);
      commands.add(new Command("Turn " + laid.part(position).name(), 'r', () -> turn(position)));
      commands.add(
          new Command("Mirror " + laid.part(position).name(), 'm', () -> mirror(position)));
    }
    List<Assembly.End> ends = ends(selection).isEmpty() ? free : ends(selection);
    if (!ends.isEmpty()) {
      commands.add(
          new Command(
              ends.size() == 1
                  ? "Expose " + name(ends.get(0))
                  : "Expose " + ends.size() + " Free Ports",
              'e',
              () -> expose(ends)));
    }
    if (!parts.isEmpty()) {
      commands.add(
          new Command(
              "Delete", DELETE, () -> Revision.of(edits.delete(Set.copyOf(parts)), Set.of(), "")));
    }
    return commands;
  }

  /** In a mirror image each port has the other sense, so a docked part needs one of each. */
  private Revision mirror(int position) {
    PartDecl written = laid.written(position);
    List<TextEdit> changes = new ArrayList<>(edits.mirror(position));
    if (laid.support(position).isPresent()) {
      if (laid.part(position)
          .block()
          .first(written.getAfter() != null ? Sense.OUT : Sense.IN)
          .isEmpty()) {
        return Revision.refused(
            picked(position),
            "No port of the mirror image fits there; drag the part away to mirror it");
      }
      Statements.keyword(written, "by")
          .ifPresent(
              by ->
                  changes.add(
                      new TextEdit(
                          Range.between(
                              by.offset(),
                              Statements.keyword(written, "after", "before")
                                  .orElseThrow()
                                  .offset()),
                          "")));
    }
    return Revision.of(changes, picked(position), "");
  }

  /** A part that is placed against a port turns until its next port that fits lies there. */
  private Revision turn(int position) {
    Pose pose = edits.pose(position);
    Optional<PortReference> support = laid.support(position);
    if (support.isEmpty()) {
      return put(position, new Pose(pose.position(), pose.heading().turned(1)));
    }
    Block block = laid.part(position).block();
    PartDecl written = laid.written(position);
    Port held =
        written.getAnchor() != null
            ? edits.anchor(position).orElseThrow()
            : block.first(written.getAfter() != null ? Sense.IN : Sense.OUT).orElseThrow();
    List<Port> fitting =
        block.ports().stream().filter(port -> PartEdits.fit(port, held.counterpart())).toList();
    if (fitting.size() < 2) {
      return Revision.refused(
          picked(position),
          "Only this port of " + written.getName() + " fits there; drag the part away to turn it");
    }
    Port next = fitting.get((fitting.indexOf(held) + 1) % fitting.size());
    String reference = LaidParts.text(support.get());
    return Revision.of(
        List.of(edits.attach(position, next, reference)),
        picked(position),
        written.getName() + " " + edits.against(block, next, reference));
  }
}
