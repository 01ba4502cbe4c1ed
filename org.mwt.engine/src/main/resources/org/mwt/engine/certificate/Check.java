import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Checks a certificate of mwt: {@code java Check.java certificate.json}. It exits with 0 and prints
 * what it has proved, or with 1 and names the first claim that fails.
 *
 * <p>The words are those of Mulzer and Rote, "Minimum-Weight Triangulation is NP-hard". An MWT is a
 * minimum-weight triangulation. Every number here is an integer or an exact decimal fraction. The
 * steps come in order: terminals, pieces, gadgets, the gap. Their tools follow at the end.
 */
public final class Check {
  private static final BigDecimal BETA = new BigDecimal("1.17682");

  private final Map<String, Terminal> terminals = new HashMap<>();
  private final Map<String, Piece> pieces = new HashMap<>();
  private final Map<String, Gadget> gadgets = new HashMap<>();
  private final Set<List<Object>> pairsChecked = new HashSet<>();
  private final Set<Json> neighboursChecked = new HashSet<>();
  private final Json certificate;

  /** What is being checked, for the message if it fails. */
  private static String subject = "";

  private Check(Json certificate) {
    this.certificate = certificate;
  }

  public static void main(String[] arguments) {
    System.exit(run(arguments, System.out));
  }

  public static int run(String[] arguments, PrintStream out) {
    try {
      subject = "the certificate";
      require(arguments.length == 1, "name one file, as in: java Check.java certificate.json");
      out.print(new Check(Json.read(Path.of(arguments[0]))).check());
      return 0;
    } catch (IOException | RuntimeException | VirtualMachineError failure) {
      String cause = failure instanceof IllegalStateException ? failure.getMessage() : "" + failure;
      out.println("REFUSED: " + subject + ": " + cause);
      return 1;
    }
  }

  private static void require(boolean claim, String otherwise, Object... values) {
    if (!claim) {
      throw new IllegalStateException(String.format(otherwise, values));
    }
  }

  private static <T> T named(Map<String, T> known, String name) {
    require(known.containsKey(name), "%s is missing", name);
    return known.get(name);
  }

  private static <T> List<T> both(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static <T, R> List<R> map(List<T> items, Function<T, R> function) {
    return items.stream().map(function).toList();
  }

  private String check() {
    require(certificate.text("format").equals("1"), "this checker reads format 1 only");
    String kind = certificate.text("kind");
    require(kind.equals("proof") || kind.equals("table"), "its kind must be proof or table");
    Map<String, Json> declared = certificate.get("terminals").members;
    declared.forEach((name, json) -> terminals.put(name, terminal(json)));
    certificate.get("pieces").members.forEach((name, json) -> pieces.put(name, piece(name, json)));
    certificate.get("gadgets").members.forEach((name, json) -> gadgets.put(name, gadget(json)));
    subject = "the certificate";
    String proved = kind.equals("proof") ? gap() : table(certificate.text("table"));
    for (Json json : certificate.list("neighbours")) {
      subject = json.path;
      require(neighboursChecked.contains(json), "no gadget has this joint");
    }
    return proved;
  }

  // ---- Terminals ----

  /** The right half of W. The lower chain starts at the tip, the upper one at the corner. */
  record Terminal(String name, Sum delta, List<Point> lower, List<Point> upper) {
    /** Returns the outline of W, with its two lower chains cut off after these positions. */
    List<Point> ring(int left, int right) {
      List<Point> ring = new ArrayList<>();
      lower.subList(1, left + 1).forEach(point -> ring.add(0, point.mirrored()));
      ring.addAll(lower.subList(0, right + 1));
      upper.forEach(point -> ring.add(left + right + 1, point));
      upper.forEach(point -> ring.add(point.mirrored()));
      return ring;
    }
  }

  /**
   * Lemma 5.1: an MWT that holds the chains of W holds a long side. The upper chain ends at u, the
   * lower one at v0. Some edge leaves u to the left of the line from v0 through u, and can only end
   * on the lower chain; likewise in the mirror image. Each pair of such edges is a case.
   */
  private static Terminal terminal(Json json) {
    subject = json.path;
    List<Point> lower = json.get("lower").points();
    List<Point> upper = json.get("upper").points();
    require(lower.size() > 1 && upper.size() > 1, "each chain needs two points");
    Terminal terminal = new Terminal(json.path, json.number("delta"), lower, upper);
    int last = lower.size() - 1;
    Point corner = upper.get(0);
    Point u = upper.get(upper.size() - 1);
    List<Point> ring = terminal.ring(last, last);
    List<Edge> sides = path(List.of(corner, Point.ORIGIN, corner.mirrored()));
    List<Edge> edges = both(cycle(ring), sides);
    require(lower.get(0).equals(Point.ORIGIN) && corner.y.signum() > 0, "the tip is misplaced");
    List<Point> half = both(lower.subList(1, last + 1), upper);
    require(half.stream().allMatch(point -> point.x.signum() > 0), "a point has x <= 0");
    require(Set.copyOf(ring).size() == ring.size(), "a point is in W twice");
    requirePlane(edges, edges);
    Predicate<Point> left = point -> turn(lower.get(last), u, point) > 0;
    require(both(upper, ends(sides)).stream().noneMatch(left), "an edge from u can pass the tip");
    int[] ends =
        IntStream.range(1, last)
            .filter(i -> left.test(lower.get(i)))
            .filter(i -> edges.stream().noneMatch(new Edge(u, lower.get(i))::meets))
            .toArray();
    require(ends.length > 0, "no edge from u ends on the lower chain");

    for (int i = 0; i < ends.length; i++) {
      for (int j = 0; j <= i; j++) {
        Json claim = json.get("cases").get("v" + (last - ends[i]) + " v" + (last - ends[j]));
        subject = claim.path;
        Sum margin = claim.number("margin");
        List<Point> polygon = terminal.ring(ends[j], ends[i]);
        Sum best = lightest(polygon, edge -> true);
        Sum rival = lightest(polygon, edge -> !sides.contains(edge));
        require(best != null && Sum.ZERO.below(margin), "there is no margin");
        require(rival == null || !rival.minus(best).below(margin), "the margin is too high");
      }
    }
    subject = json.path;
    require(json.list("cases").size() * 2 == ends.length * (ends.length + 1), "too many cases");
    return terminal;
  }

  /** A terminal in its place. It leads into its piece, or out of it. */
  record Port(String name, boolean in, Terminal terminal, Pose pose) {
    Point tip() {
      return pose.at;
    }

    /** Places a point of the right half of W in the half that belongs to the piece. */
    Point own(Point point) {
      return pose.apply(in ? point : point.mirrored());
    }

    Point inner() {
      return own(terminal.upper.get(0));
    }

    Point outer() {
      return own(terminal.upper.get(0).mirrored());
    }

    /** Returns the long side that is toward the piece. */
    Edge side() {
      return new Edge(tip(), inner());
    }

    /** Returns the piece's half of W, with the base of the triangle. */
    List<Edge> half() {
      List<Point> upper = both(List.of(outer()), map(terminal.upper, this::own));
      return both(path(map(terminal.lower, this::own)), path(upper));
    }

    Port moved(Pose motion) {
      return new Port(name, in, terminal, motion.apply(pose));
    }

    /** Returns what a state adds to the internal cost to give the reduced cost. */
    Sum reduction(boolean right) {
      return right != in ? Sum.ZERO.minus(terminal.delta) : terminal.delta;
    }
  }

  // ---- Pieces ----

  /**
   * A piece. Its edges are the boundary and the long sides; the tube is the face between its
   * triangles. Nothing further than the reach from the centre, along either axis, can disturb it.
   */
  record Piece(
      String name,
      List<Port> ports,
      List<Edge> boundary,
      List<Edge> edges,
      List<Point> tube,
      Point centre,
      BigDecimal reach,
      List<Sum> costs) {}

  private Piece piece(String name, Json json) {
    subject = json.path;
    List<Edge> boundary = new ArrayList<>();
    json.list("boundaries").forEach(points -> boundary.addAll(path(points.points())));
    List<Port> ports = new ArrayList<>();
    List<Edge> edges = new ArrayList<>(boundary);
    List<Edge> forced = new ArrayList<>(boundary);
    for (Json entry : json.list("ports")) {
      Terminal terminal = named(terminals, entry.text("terminal"));
      boolean in = entry.choice("sense", "in", "out") == 0;
      Port port = new Port(entry.text("name"), in, terminal, entry.pose());
      List<Edge> sides = path(List.of(port.inner(), port.tip(), port.outer()));
      require(boundary.containsAll(port.half()), "port %s lacks its half of W", port.name);
      require(Collections.disjoint(edges, sides), "a long side of port %s is taken", port.name);
      ports.add(port);
      edges.addAll(sides);
      forced.addAll(new Port("neighbour", !in, terminal, port.pose).half());
    }
    require(!ports.isEmpty(), "it has no port");
    require(Set.copyOf(map(ports, Port::tip)).size() == ports.size(), "two ports have one tip");
    requirePlane(edges, edges);
    requireConnected(edges);
    List<Point> tube = tube(edges, ports.get(0));
    for (Port port : ports) {
      requireEmpty(port, ends(edges));
      List<Edge> outside = path(List.of(port.tip(), port.outer(), port.inner()));
      require(cycle(tube).contains(port.side()), "port %s is not on the tube", port.name);
      require(Collections.disjoint(cycle(tube), outside), "the tube is behind port %s", port.name);
    }
    requireSkeleton(forced, ends(forced));
    List<String> states = states(ports.size());
    List<Sum> costs = map(states, state -> row(tube, ports, state, json.get("rows").get(state)));
    requireClaims(json, states, costs);
    Point centre = new Edge(tube.get(0), tube.get(tube.size() / 2)).middle();
    // An edge's beta-circles are beta times as wide as it is long: under twice its span.
    BigDecimal wide = BigDecimal.valueOf(2);
    BigDecimal reach =
        Collections.max(map(forced, e -> e.a.span(centre).add(e.a.span(e.b).multiply(wide))));
    return new Piece(name, ports, boundary, edges, tube, centre, reach, costs);
  }

  /** Walks counter-clockwise around the face beside a port, by always turning furthest left. */
  private static List<Point> tube(List<Edge> edges, Port port) {
    Map<Point, List<Point>> around = around(edges);
    List<Point> start =
        port.in ? List.of(port.inner(), port.tip()) : List.of(port.tip(), port.inner());
    List<Point> walk = new ArrayList<>(start);
    do {
      Point from = walk.get(walk.size() - 2);
      Point at = walk.get(walk.size() - 1);
      Point next = from;
      for (Point other : around.get(at)) {
        int side = turn(from, at, other) - turn(from, at, next);
        boolean further = side > 0 || (side == 0 && turn(at, next, other) > 0);
        next = !other.equals(from) && (next.equals(from) || further) ? other : next;
      }
      walk.add(next);
    } while (!walk.subList(walk.size() - 2, walk.size()).equals(start));
    return walk.subList(0, walk.size() - 2);
  }

  /**
   * Returns a row's reduced cost. L adds an in port's triangle to the tube, and R an out port's.
   */
  private static Sum row(List<Point> tube, List<Port> ports, String state, Json json) {
    List<Point> ring = new ArrayList<>(tube);
    Sum reduction = Sum.ZERO;
    for (int i = 0; i < ports.size(); i++) {
      Port port = ports.get(i);
      boolean right = state.charAt(i) == 'R';
      if (right != port.in) {
        ring.add(cycle(ring).indexOf(port.side()) + 1, port.outer());
      }
      reduction = reduction.plus(port.reduction(right));
    }
    List<Edge> witness = map(json.list("witness"), Json::edge);
    Sum weight = lightest(ring, Set.copyOf(witness)::contains);
    boolean whole = weight != null && witness.size() == ring.size() - 3;
    require(whole, "the witness of %s is no triangulation", state);
    require(!lightest(ring, edge -> true).below(weight), "the witness of %s is no optimum", state);
    return weight.plus(reduction);
  }

  /**
   * The cubic program: the least length of allowed diagonals that triangulate a face, or null.
   * Triangles that all turn left cover each point as often as the ring winds around it, which is
   * once or not at all. So they tile the face, and no test of visibility is needed.
   */
  private static Sum lightest(List<Point> ring, Predicate<Edge> allowed) {
    int n = ring.size();
    // The entry i, j is for the points from i to j, with the diagonal that cuts them off.
    Sum[][] best = new Sum[n][n];
    for (int j = 1; j < n; j++) {
      best[j - 1][j] = Sum.ZERO;
      for (int i = j - 2; i >= 0; i--) {
        for (int k = i + 1; k < j; k++) {
          boolean possible = best[i][k] != null && best[k][j] != null;
          if (possible && turn(ring.get(i), ring.get(k), ring.get(j)) > 0) {
            best[i][j] = Sum.min(best[i][j], best[i][k].plus(best[k][j]));
          }
        }
        if (best[i][j] != null && j - i < n - 1) {
          Edge diagonal = new Edge(ring.get(i), ring.get(j));
          best[i][j] = allowed.test(diagonal) ? best[i][j].plus(diagonal.length()) : null;
        }
      }
    }
    return best[0][n - 1];
  }

  /**
   * Each row's reduced cost lies within its bounds, and the ties are the rows that cost the same.
   */
  private static void requireClaims(Json json, List<String> states, List<Sum> costs) {
    require(json.list("rows").size() == states.size(), "it must have %d rows", states.size());
    Map<Sum, List<String>> alike = new TreeMap<>();
    for (int i = 0; i < states.size(); i++) {
      Json row = json.get("rows").get(states.get(i));
      Sum cost = costs.get(i);
      boolean outside = cost.below(row.number("low")) || row.number("high").below(cost);
      require(!outside, "%s costs %s, which is outside its bounds", states.get(i), cost);
      alike.computeIfAbsent(cost, key -> new ArrayList<>()).add(states.get(i));
    }
    List<List<String>> ties = alike.values().stream().filter(rows -> rows.size() > 1).toList();
    Set<List<String>> claimed = Set.copyOf(map(json.list("ties"), Json::texts));
    require(claimed.equals(Set.copyOf(ties)), "its exact ties are %s", ties);
  }

  // ---- Gadgets ----

  /** A piece in its place. */
  record Part(Piece piece, Pose pose, Point centre, List<Port> ports) {
    Part(Piece piece, Pose pose) {
      this(piece, pose, pose.apply(piece.centre), map(piece.ports, port -> port.moved(pose)));
    }
  }

  /** A cost for each setting of some variables. The rows are in alphabetical order. */
  record Table(List<?> variables, List<Sum> rows) {
    Sum at(Predicate<Object> right) {
      int row = 0;
      for (Object variable : variables) {
        row = 2 * row + (right.test(variable) ? 1 : 0);
      }
      return rows.get(row);
    }
  }

  /** Joined parts. The variables are the tips; the cost is the least sum of the terms. */
  record Gadget(List<Part> parts, List<Port> open, List<Table> terms, Table table) {}

  private Gadget gadget(Json json) {
    subject = json.path;
    List<Part> parts =
        map(json.list("placements"), e -> new Part(named(pieces, e.text("piece")), e.pose()));
    List<Port> open = join(parts);
    List<Point> columns = map(json.list("columns"), entry -> entry.get("at").point(2));
    List<Point> order = json.get("order").points();
    Set<Point> tips = new HashSet<>();
    Sum sides = Sum.ZERO; // At a joint the deltas cancel, and one long side lies inside.
    List<Table> terms = new ArrayList<>();
    for (Part part : parts) {
      terms.add(new Table(map(part.ports, Port::tip), part.piece.costs));
      for (Port port : part.ports) {
        sides = tips.add(port.tip()) ? sides : sides.plus(port.side().length());
      }
    }
    terms.add(new Table(List.of(), List.of(sides)));
    List<Point> listed = both(columns, order);
    boolean once = listed.size() == tips.size() && tips.equals(Set.copyOf(listed));
    require(once, "the columns and the order must name each terminal once");
    require(columns.containsAll(map(open, Port::tip)), "an open port is not a column");
    Table table = eliminate(terms, order, columns);
    requireClaims(json, states(columns.size()), table.rows);
    return new Gadget(parts, open, terms, table);
  }

  /** Checks how parts lie to each other, and returns the ports that stay open. */
  private List<Port> join(List<Part> parts) {
    String gadget = subject;
    Map<Point, Port> open = new LinkedHashMap<>();
    for (Part part : parts) {
      part.ports.forEach(port -> open.merge(port.tip(), port, (first, second) -> null));
      for (Part other : parts) {
        BigDecimal reach = part.piece.reach.add(other.piece.reach);
        if (other != part && part.centre.span(other.centre).compareTo(reach) <= 0) {
          Pose pose = part.pose.inverse().apply(other.pose);
          if (pairsChecked.add(List.of(part.piece.name, other.piece.name, pose))) {
            String place = other.piece.name + " at " + other.pose.at;
            subject = gadget + ", " + place + ", in the coordinates of " + part.piece.name;
            requireApart(part.piece, new Part(other.piece, pose));
          }
        }
      }
    }
    subject = gadget;
    return List.copyOf(open.values());
  }

  /**
   * A guest shares with its host only the triangles of their joints, and keeps out of the host's
   * tube, beta-circles and Ws. So each tube and each triangle is a face of the whole, and no
   * other's.
   */
  private void requireApart(Piece host, Part guest) {
    List<Edge> edges = new ArrayList<>(map(guest.piece.edges, guest.pose::apply));
    List<Point> points = new ArrayList<>(ends(edges));
    for (Port port : host.ports) {
      for (Port other : guest.ports) {
        if (other.tip().equals(port.tip())) {
          Port fitting = new Port(other.name, !port.in, port.terminal, port.pose);
          require(other.equals(fitting), "the ports %s and %s do not fit", port.name, other.name);
          points.removeAll(List.of(port.tip(), port.inner(), port.outer()));
          edges.removeAll(cycle(List.of(port.tip(), port.inner(), port.outer())));
          if (other.in) {
            String joint = host.name + "." + port.name + " " + guest.piece.name + "." + other.name;
            Json json = certificate.get("neighbours").get(joint);
            require(json.pose().equals(guest.pose), "%s has another pose", json.path);
            neighboursChecked.add(json);
          }
        }
      }
    }
    requirePlane(host.edges, edges);
    ends(host.edges).forEach(point -> require(!points.contains(point), "they share %s", point));
    List<Edge> tube = cycle(host.tube);
    for (Edge edge : edges) {
      require(!host.edges.contains(edge), "they share %s", edge);
      require(!inside(tube, edge.middle()), "%s lies in the tube", edge);
    }
    host.ports.forEach(port -> requireEmpty(port, points));
    requireSkeleton(host.boundary, points);
  }

  /** Returns the least sum of the terms, over all states of the variables in the order. */
  private static Table eliminate(List<Table> terms, List<?> order, List<?> kept) {
    List<Table> rest = new ArrayList<>(terms);
    for (Object variable : order) {
      List<Table> bucket = rest.stream().filter(term -> term.variables.contains(variable)).toList();
      rest.removeIf(term -> term.variables.contains(variable));
      Set<Object> others = new HashSet<>();
      bucket.forEach(term -> others.addAll(term.variables));
      others.remove(variable);
      rest.add(least(bucket, List.copyOf(others)));
    }
    return least(rest, kept);
  }

  /** Adds up terms. The variables that are not kept are all L or all R, whichever costs less. */
  private static Table least(List<Table> terms, List<?> kept) {
    List<Sum> rows = new ArrayList<>();
    for (String state : states(kept.size())) {
      Sum best = null;
      for (String setting : List.of("L" + state, "R" + state)) {
        Predicate<Object> right = variable -> setting.charAt(1 + kept.indexOf(variable)) == 'R';
        Sum total = terms.stream().map(term -> term.at(right)).reduce(Sum.ZERO, Sum::plus);
        best = Sum.min(best, total);
      }
      rows.add(best);
    }
    return new Table(kept, rows);
  }

  private static List<String> states(int width) {
    require(width <= 16, "a table would have %d columns, and 16 is the limit", width);
    return width == 0
        ? List.of("")
        : states(width - 1).stream().flatMap(state -> Stream.of(state + "L", state + "R")).toList();
  }

  /** Returns the report on the table of one gadget. */
  private String table(String name) {
    Gadget gadget = named(gadgets, name);
    Json json = certificate.get("gadgets").get(name);
    List<String> columns = map(json.list("columns"), entry -> entry.text("name"));
    List<String> states = states(columns.size());
    Sum cheapest = Collections.min(gadget.table.rows);

    StringBuilder rows = new StringBuilder();
    for (int row = 0; row < states.size(); row++) {
      Sum reduced = gadget.table.rows.get(row);
      Sum internal = reduced;
      for (Port port : gadget.open) {
        int column = gadget.table.variables.indexOf(port.tip());
        internal = internal.minus(port.reduction(states.get(row).charAt(column) == 'R'));
      }
      Sum relative = reduced.minus(cheapest);
      rows.append("%-12s %19s %19s %15s\n".formatted(states.get(row), internal, reduced, relative));
    }
    return """
        PROVED: the table of %s, with the columns %s.
        state                   internal             reduced        relative
        %sExact ties: %s
        Taken from the literature, to see these costs in an MWT:
        - The beta-skeleton for beta = %s is part of every MWT (Cheng and Xu).
        """
        .formatted(name, columns, rows, map(json.list("ties"), Json::texts), BETA);
  }

  // ---- The gap ----

  /**
   * Theorem 8.1. A variable is a chain of bit loops. Each wire leads from the branch of a c in one
   * loop, or from a clause, to the branch of a cPrime in another loop. Take any MWT. At no cost,
   * each loop can be given one state, and then each wire. What is left of the weight is a constant,
   * a term for each link between loops, and a term for each clause. Each term is least exactly if
   * its loops agree, or have one L among three, and else is at least the gap more.
   */
  private String gap() {
    subject = "the roles";
    Terminal small = named(pieces, certificate.get("roles").text("wire")).ports.get(0).terminal;
    Terminal large = named(pieces, certificate.get("roles").text("c0")).ports.get(0).terminal;
    Piece wire = role("wire", "in 0, out 0", small, small);
    Piece extended = role("extendedWire", "in 0, out 0", small, small);
    Piece leftBend = role("leftBend", "in 0, out 1", small, small);
    Piece rightBend = role("rightBend", "in 0, out 3", small, small);
    Piece c = role("c", "in 0, out 0, out 3", large, large, small);
    Piece cPrime = role("cPrime", "in 0, out 0, in 1", large, large, small);
    Piece c0 = role("c0", "in 0, out 0", large, large);
    Piece bend = role("thickLeftBend", "in 0, out 1", large, large);
    role("thickening", "in 0, out 0", small, large);
    role("thinning", "in 0, out 0", large, small);
    BigInteger step = advance(wire).gcd(advance(extended));
    require(step.equals(BigInteger.ONE), "the two wires miss some long multiples of 0.01");
    for (Piece piece : List.of(wire, extended, leftBend, rightBend, c0, bend)) {
      require(piece.costs.get(0).ties(piece.costs.get(3)), "LL and RR of %s differ", piece.name);
    }
    loops(List.of(), List.of(c, cPrime, c0), bend, wire);
    // Lemma 6.6. A breach costs no less than it can save at the cPrime where its wire ends.
    for (Piece piece : List.of(wire, extended, leftBend, rightBend)) {
      subject = "the wire lemma for " + piece.name;
      requireWayOut(List.of(new Part(piece, Pose.HOME)), wire);
      Sum breach = Sum.min(piece.costs.get(1), piece.costs.get(2)).minus(piece.costs.get(0));
      for (int row : List.of(0b000, 0b001, 0b110, 0b111)) { // LLL, LLR, RRL and RRR
        Sum saving = cPrime.costs.get(row).minus(cPrime.costs.get(row ^ 1));
        require(!breach.below(saving), "a breach costs only %s", breach);
      }
    }
    subject = "the link"; // Lemma 7.2. The loops have the states s and t, and the wire has x.
    Table from = new Table(List.of("s", "s", "x"), c.costs);
    Table into = new Table(List.of("t", "t", "x"), cPrime.costs);
    Sum linkMargin = margin(least(List.of(from, into), List.of("s", "t")), "LL", "RR");
    subject = "the clause"; // Lemmas 7.3 and 7.4, for the clause as it is laid out.
    Gadget clause = named(gadgets, certificate.get("roles").text("clause"));
    boolean fits = clause.open.stream().allMatch(port -> !port.in && port.terminal.equals(small));
    require(fits && clause.open.size() == 3, "it needs three out ports with the wire's terminal");
    require(clause.table.variables.size() == 3, "its columns must be its ports");
    List<Edge> edges = new ArrayList<>();
    clause.parts.forEach(part -> edges.addAll(map(part.piece.edges, part.pose::apply)));
    requireConnected(edges);
    requireWayOut(clause.parts, wire);
    List<Table> terms = new ArrayList<>(List.of(clause.table));
    for (int loop = 0; loop < 3; loop++) {
      terms.add(new Table(List.of(loop, loop, clause.table.variables.get(loop)), cPrime.costs));
    }
    Table overLoops = eliminate(terms, clause.table.variables, List.of(0, 1, 2));
    Sum clauseMargin = margin(overLoops, "LRR", "RLR", "RRL");
    subject = "the gap";
    Sum gap = certificate.number("gap");
    Sum most = Sum.min(linkMargin, clauseMargin);
    require(Sum.ZERO.below(gap), "it must be above 0");
    require(!most.below(gap), "it is above the lesser margin, which is about %s", most);
    return """
        PROVED: a gap of %s.
        With these pieces, the MWT has the target weight if the formula is 1-in-3 satisfiable,
        and else weighs at least the gap more. The margins, rounded to nine decimals, are
        %s for a link whose loops differ, and %s for a false clause.
        Taken from the literature:
        - The beta-skeleton for beta = %s is part of every MWT (Cheng and Xu).
        - Positive planar 1-in-3 SAT is NP-hard (Mulzer and Rote).
        - Their argument that joins the lemmas: loops, clauses and long wires can be laid well apart
          along a drawing of the formula, and the faces outside them have a known, fixed weight.
        """
        .formatted(certificate.text("gap"), linkMargin, clauseMargin, BETA);
  }

  /**
   * Returns a role's piece. The shape gives each port's sense, and its left turns from the first.
   */
  private Piece role(String role, String shape, Terminal... kinds) {
    Piece piece = named(pieces, certificate.get("roles").text(role));
    List<Port> ports = new Part(piece, piece.ports.get(0).pose.inverse()).ports;
    List<String> found = map(ports, port -> (port.in ? "in " : "out ") + port.pose.turns);
    require(String.join(", ", found).equals(shape), "%s lacks the shape of %s", piece.name, role);
    require(map(ports, Port::terminal).equals(List.of(kinds)), "%s has other terminals", role);
    return piece;
  }

  /** Returns the length of a straight piece, in steps of 0.01. */
  private static BigInteger advance(Piece piece) {
    Point end = piece.ports.get(0).pose.inverse().apply(piece.ports.get(1).tip());
    require(end.x.signum() > 0 && end.y.signum() == 0, "%s is not straight", piece.name);
    return end.x.movePointRight(2).toBigIntegerExact();
  }

  /**
   * Lemma 7.1, for each of the 81 loops: whatever its branches, one state all round is cheapest.
   */
  private void loops(List<Piece> chosen, List<Piece> connections, Piece bend, Piece wire) {
    if (chosen.size() < 8) {
      connections.forEach(
          next -> loops(both(chosen, List.of(next, bend)), connections, bend, wire));
      return;
    }
    subject = "loop " + String.join(" ", map(List.of(0, 2, 4, 6), i -> chosen.get(i).name));
    Gadget loop = named(gadgets, subject);
    require(map(loop.parts, Part::piece).equals(chosen), "it has other pieces");
    for (int i = 0; i < 8; i++) {
      Point next = loop.parts.get((i + 1) % 8).ports.get(0).tip();
      require(loop.parts.get(i).ports.get(1).tip().equals(next), "it does not close");
    }
    require(loop.table.variables.size() == loop.open.size(), "its columns must be its branches");
    List<Sum> unbreached = least(loop.terms, loop.table.variables).rows;
    for (int row = 0; row < unbreached.size(); row++) {
      require(unbreached.get(row).ties(loop.table.rows.get(row)), "an optimum needs a breach");
    }
    requireWayOut(loop.parts, wire);
  }

  /** A straight wire from each open port stays clear until it is past the reach of every part. */
  private void requireWayOut(List<Part> parts, Piece wire) {
    List<Part> all = new ArrayList<>(parts);
    for (Port port : join(parts)) {
      BigDecimal far =
          Collections.max(map(parts, part -> part.centre.span(port.tip()).add(part.piece.reach)));
      int near = port.in ? 1 : 0;
      Pose end = port.pose;
      while (end.at.span(port.tip()).compareTo(far.add(wire.reach.add(wire.reach))) <= 0) {
        all.add(new Part(wire, end.apply(wire.ports.get(near).pose.inverse())));
        end = all.get(all.size() - 1).ports.get(1 - near).pose;
      }
    }
    join(all);
  }

  /** Returns how much more any other row costs than these, which must cost exactly the same. */
  private static Sum margin(Table table, String... cheap) {
    List<String> states = states(table.variables.size());
    Sum ground = table.rows.get(states.indexOf(cheap[0]));
    Sum margin = null;
    for (String state : states) {
      Sum excess = table.rows.get(states.indexOf(state)).minus(ground);
      if (List.of(cheap).contains(state)) {
        require(excess.ties(Sum.ZERO), "%s and %s differ", cheap[0], state);
      } else {
        margin = Sum.min(margin, excess);
      }
    }
    return margin;
  }

  // ---- Geometry ----

  /** A point. Those of the certificate have four decimals, so equal points are equal records. */
  record Point(BigDecimal x, BigDecimal y) {
    static final Point ORIGIN = new Point(new BigDecimal("0.0000"), new BigDecimal("0.0000"));

    Point plus(Point other) {
      return new Point(x.add(other.x), y.add(other.y));
    }

    Point minus(Point other) {
      return new Point(x.subtract(other.x), y.subtract(other.y));
    }

    Point mirrored() {
      return new Point(x.negate(), y);
    }

    Point turned(int quarters) {
      return quarters == 0 ? this : new Point(y.negate(), x).turned(quarters - 1);
    }

    BigDecimal dot(Point other) {
      return x.multiply(other.x).add(y.multiply(other.y));
    }

    BigDecimal cross(Point other) {
      return x.multiply(other.y).subtract(y.multiply(other.x));
    }

    /** Returns the greater of the distances along the two axes. */
    BigDecimal span(Point other) {
      return x.subtract(other.x).abs().max(y.subtract(other.y).abs());
    }

    @Override
    public String toString() {
      return "(" + x + ", " + y + ")";
    }
  }

  /** Returns 1 if the way through three points turns left, -1 if right, and else 0. */
  private static int turn(Point a, Point b, Point c) {
    return b.minus(a).cross(c.minus(a)).signum();
  }

  /** A motion: so many quarter turns to the left, and then a move from the origin to a point. */
  record Pose(Point at, int turns) {
    static final Pose HOME = new Pose(Point.ORIGIN, 0);

    Point apply(Point point) {
      return point.turned(turns).plus(at);
    }

    Edge apply(Edge edge) {
      return new Edge(apply(edge.a), apply(edge.b));
    }

    Pose apply(Pose pose) {
      return new Pose(apply(pose.at), (turns + pose.turns) % 4);
    }

    Pose inverse() {
      return new Pose(at.turned(6 - turns), (4 - turns) % 4);
    }
  }

  /** A segment. The end a is the lower one, or else the left one. */
  record Edge(Point a, Point b) {
    Edge(Point a, Point b) {
      require(!a.equals(b), "an edge has both ends at %s", a);
      boolean ordered = (a.y.equals(b.y) ? a.x.compareTo(b.x) : a.y.compareTo(b.y)) < 0;
      this.a = ordered ? a : b;
      this.b = ordered ? b : a;
    }

    Sum length() {
      return Sum.root(b.minus(a).dot(b.minus(a)));
    }

    Point middle() {
      BigDecimal half = new BigDecimal("0.5");
      return new Point(a.x.add(b.x).multiply(half), a.y.add(b.y).multiply(half));
    }

    /** Whether a point lies strictly between the ends. */
    boolean holds(Point point) {
      return turn(a, b, point) == 0 && a.minus(point).dot(b.minus(point)).signum() < 0;
    }

    boolean separates(Edge other) {
      return turn(a, b, other.a) * turn(a, b, other.b) < 0;
    }

    /** Whether the edges cross, or one holds an end of the other. */
    boolean meets(Edge other) {
      boolean touch = holds(other.a) || holds(other.b) || other.holds(a) || other.holds(b);
      return touch || (separates(other) && other.separates(this));
    }

    @Override
    public String toString() {
      return "the edge from " + a + " to " + b;
    }
  }

  private static List<Edge> path(List<Point> points) {
    return IntStream.range(1, points.size())
        .mapToObj(i -> new Edge(points.get(i - 1), points.get(i)))
        .toList();
  }

  private static List<Edge> cycle(List<Point> ring) {
    return path(both(ring, ring.subList(0, 1)));
  }

  private static List<Point> ends(List<Edge> edges) {
    return List.copyOf(around(edges).keySet());
  }

  /** Returns the neighbours of each point. */
  private static Map<Point, List<Point>> around(List<Edge> edges) {
    Map<Point, List<Point>> around = new HashMap<>();
    for (Edge edge : edges) {
      around.computeIfAbsent(edge.a, point -> new ArrayList<>()).add(edge.b);
      around.computeIfAbsent(edge.b, point -> new ArrayList<>()).add(edge.a);
    }
    return around;
  }

  /** Whether a ray to the right from a point that is on no edge crosses an odd number of them. */
  private static boolean inside(List<Edge> ring, Point point) {
    boolean odd = false;
    for (Edge edge : ring) {
      boolean level = edge.a.y.compareTo(point.y) <= 0 && point.y.compareTo(edge.b.y) < 0;
      odd ^= level && turn(edge.a, edge.b, point) > 0;
    }
    return odd;
  }

  private static void requirePlane(List<Edge> edges, List<Edge> others) {
    for (Edge edge : edges) {
      others.forEach(other -> require(!edge.meets(other), "%s meets %s", edge, other));
    }
  }

  private static void requireConnected(List<Edge> edges) {
    Map<Point, List<Point>> unreached = around(edges);
    Deque<Point> waiting = new ArrayDeque<>(List.of(edges.get(0).a));
    while (!waiting.isEmpty()) {
      waiting.addAll(unreached.getOrDefault(waiting.peek(), List.of()));
      unreached.remove(waiting.remove());
    }
    require(unreached.isEmpty(), "its edges are not connected");
  }

  /** The beta test: other points see an edge under acute angles, with sines of at most 1/beta. */
  private static void requireSkeleton(List<Edge> edges, List<Point> points) {
    for (Edge edge : edges) {
      for (Point point : points) {
        Point a = edge.a.minus(point);
        Point b = edge.b.minus(point);
        BigDecimal scaled = a.cross(b).multiply(BETA).pow(2);
        boolean far = a.dot(b).signum() > 0 && scaled.compareTo(a.dot(a).multiply(b.dot(b))) <= 0;
        boolean end = point.equals(edge.a) || point.equals(edge.b);
        require(far || end, "%s keeps %s out of the beta-skeleton", point, edge);
      }
    }
  }

  /** The premise of Lemma 5.1: no foreign point lies in W. */
  private static void requireEmpty(Port port, List<Point> points) {
    int last = port.terminal.lower.size() - 1;
    List<Point> ring = map(port.terminal.ring(last, last), port::own);
    List<Edge> edges = cycle(ring);
    for (Point point : points) {
      boolean foreign = inside(edges, point) && !ring.contains(point);
      require(!foreign, "%s lies in W around port %s", point, port.name);
    }
  }

  // ---- Exact sums of square roots ----

  /**
   * The root of a square, or else first + sign * second. The estimate errs by less than 10^-40 for
   * each of the roots in it.
   */
  record Sum(BigDecimal estimate, long roots, BigDecimal square, Sum first, int sign, Sum second)
      implements Comparable<Sum> {
    static final int DIGITS = 40;
    static final Sum ZERO = root(BigDecimal.ZERO);

    static Sum root(BigDecimal square) {
      return new Sum(floorRoot(square, DIGITS), 1, square, null, 0, null);
    }

    static BigDecimal floorRoot(BigDecimal square, int decimals) {
      return new BigDecimal(square.movePointRight(2 * decimals).toBigInteger().sqrt(), decimals);
    }

    static Sum of(BigDecimal value) {
      return value.signum() < 0 ? ZERO.minus(root(value.pow(2))) : root(value.pow(2));
    }

    /** Returns the lesser; the first may be null, for none yet. */
    static Sum min(Sum best, Sum other) {
      return best == null || other.below(best) ? other : best;
    }

    Sum plus(Sum other) {
      return new Sum(estimate.add(other.estimate), roots + other.roots, null, this, 1, other);
    }

    Sum minus(Sum other) {
      return new Sum(estimate.subtract(other.estimate), roots + other.roots, null, this, -1, other);
    }

    boolean below(Sum other) {
      return compareTo(other) < 0;
    }

    boolean ties(Sum other) {
      return compareTo(other) == 0;
    }

    @Override
    public int compareTo(Sum other) {
      Sum difference = minus(other);
      if (difference.estimate.abs().compareTo(BigDecimal.valueOf(difference.roots, DIGITS)) > 0) {
        return difference.estimate.signum();
      }
      require(difference.isZero(), "two costs near %s are too close to be told apart", estimate);
      return 0;
    }

    /**
     * Proves a tie. If r * s is a perfect square q * q, the root of s is q over the root of r. So
     * the roots of all such s cancel if their q do. That is tried for one r after another.
     */
    boolean isZero() {
      Map<BigDecimal, Long> counts = new HashMap<>();
      Deque<Map.Entry<Sum, Long>> waiting = new ArrayDeque<>(List.of(Map.entry(this, 1L)));
      while (!waiting.isEmpty()) {
        long factor = waiting.peek().getValue();
        Sum sum = waiting.pop().getKey();
        if (sum.square == null) {
          waiting.push(Map.entry(sum.first, factor));
          waiting.push(Map.entry(sum.second, factor * sum.sign));
        } else if (sum.square.signum() > 0) {
          counts.merge(sum.square, factor, (x, y) -> x + y == 0 ? null : x + y);
        }
      }
      BigDecimal total = BigDecimal.ZERO;
      while (!counts.isEmpty() && total.signum() == 0) {
        BigDecimal r = counts.keySet().iterator().next();
        for (BigDecimal s : List.copyOf(counts.keySet())) {
          BigDecimal q = floorRoot(r.multiply(s), Math.max(r.scale(), s.scale()));
          if (q.pow(2).compareTo(r.multiply(s)) == 0) {
            total = total.add(q.multiply(BigDecimal.valueOf(counts.remove(s))));
          }
        }
      }
      return total.signum() == 0;
    }

    /** Rounds to nine decimals. The nearest number with ten is nudged to the side of the truth. */
    @Override
    public String toString() {
      BigDecimal near = estimate.setScale(10, RoundingMode.HALF_EVEN);
      BigDecimal nudged = near.add(BigDecimal.valueOf(compareTo(of(near)), 11));
      return nudged.setScale(9, RoundingMode.HALF_EVEN).toPlainString();
    }
  }

  // ---- Reading ----

  /** A string or number, with no members; an object; or an array, with the keys 0, 1, 2, ... */
  record Json(String path, String text, Map<String, Json> members) {
    static Json read(Path file) throws IOException {
      require(Files.isRegularFile(file), "there is no file %s", file);
      byte[] bytes = Files.readAllBytes(file);
      boolean wide = bytes.length > 0 && (bytes[0] == -1 || bytes[0] == -2); // a byte-order mark
      String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
      Pattern token = Pattern.compile("\"[\\w .+-]*\"|[\\w.+-]+|[^\\s\\uFEFF]");
      Deque<String> tokens = new ArrayDeque<>();
      token.matcher(text).results().forEach(match -> tokens.add(match.group()));
      Json json = parse("", tokens);
      require(tokens.isEmpty(), "there is text after its end");
      return json;
    }

    static String take(Deque<String> tokens, String pattern, String path) {
      require(!tokens.isEmpty(), "malformed JSON at %s/: the file ends", path);
      require(
          tokens.peek().matches(pattern), "malformed JSON at %s/: stray %s", path, tokens.peek());
      return tokens.remove();
    }

    static Json parse(String path, Deque<String> tokens) {
      String token = take(tokens, "\".*\"|[\\w.+-]+|[\\[{]", path);
      require(path.length() < 1000, "it is nested too deeply");
      Map<String, Json> members = new LinkedHashMap<>();
      if (!token.equals("[") && !token.equals("{")) {
        return new Json(path, token.replace("\"", ""), members);
      }
      while (!(token.equals("[") ? "]" : "}").equals(tokens.peek())) {
        if (!members.isEmpty()) {
          take(tokens, ",", path);
        }
        String key = String.valueOf(members.size());
        if (token.equals("{")) {
          key = take(tokens, "\".*\"", path).replace("\"", "");
          take(tokens, ":", path);
        }
        Json value = parse(path + "/" + key, tokens);
        require(members.put(key, value) == null, "%s stands twice", value.path);
      }
      tokens.remove();
      return new Json(path, "", members);
    }

    Json get(String key) {
      require(members.containsKey(key), "%s/%s is missing", path, key);
      return members.get(key);
    }

    String text(String key) {
      require(!get(key).text.isEmpty(), "%s/%s must be a word or a number", path, key);
      return get(key).text;
    }

    List<Json> list(String key) {
      return List.copyOf(get(key).members.values());
    }

    List<String> texts() {
      return members.values().stream().map(json -> json.text).toList();
    }

    int choice(String key, String... words) {
      require(List.of(words).contains(text(key)), "%s/%s is none of %s", path, key, List.of(words));
      return List.of(words).indexOf(text(key));
    }

    BigDecimal decimal(int decimals) {
      boolean plain = text.matches("-?\\d{1,99}(\\.\\d{1," + decimals + "})?");
      require(plain, "%s must be a plain number with at most %d decimals", path, decimals);
      return new BigDecimal(text);
    }

    Sum number(String key) {
      return Sum.of(get(key).decimal(99));
    }

    Point point(int decimals) {
      require(members.size() == 2, "%s must have two coordinates", path);
      BigDecimal x = get("0").decimal(decimals).setScale(4);
      return new Point(x, get("1").decimal(decimals).setScale(4));
    }

    List<Point> points() {
      return members.values().stream().map(json -> json.point(4)).toList();
    }

    Edge edge() {
      require(members.size() == 2, "%s must have two ends", path);
      return new Edge(get("0").point(4), get("1").point(4));
    }

    Pose pose() {
      return new Pose(get("at").point(2), choice("heading", "east", "north", "west", "south"));
    }
  }
}
