package org.mwt.engine.certificate;

import static org.mwt.engine.certificate.JsonForms.array;
import static org.mwt.engine.certificate.JsonForms.object;
import static org.mwt.engine.certificate.JsonForms.points;
import static org.mwt.engine.certificate.JsonForms.posed;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.mwt.engine.Cancellation;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.assembly.layout.Layout;
import org.mwt.engine.assembly.layout.Placed;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.CostTable;
import org.mwt.engine.gadget.table.States;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.gadget.terminal.TerminalAnalysis;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.number.RootSum;

/**
 * The gadgets of a certificate, with the pieces, terminals and kinds of joint that they use. Two
 * pieces or terminals of different modules may have one name, so the later gets a number.
 */
final class Inventory {
  private final JsonObject terminals = new JsonObject();
  private final JsonObject pieces = new JsonObject();
  private final JsonObject neighbours = new JsonObject();
  private final JsonObject gadgets = new JsonObject();
  private final Map<Terminal, String> terminalNames = new HashMap<>();
  private final Map<Piece, String> namesByContent = new LinkedHashMap<>();
  private final Map<PieceAnalysis, String> pieceNames = new HashMap<>();
  private final List<PieceAnalysis> distinctPieces = new ArrayList<>();
  private final Cancellation cancellation;

  /** A port of a piece, in the piece's own coordinates. */
  private record End(PieceAnalysis piece, Port port) {}

  Inventory(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  void writeTo(JsonObject certificate) {
    certificate.add("terminals", terminals);
    certificate.add("pieces", pieces);
    certificate.add("neighbours", neighbours);
    certificate.add("gadgets", gadgets);
  }

  /** Adds a gadget that has a table. */
  void addGadget(String name, AssemblyAnalysis gadget) {
    CheckerLimits.check(gadget);
    Layout layout = gadget.layout().orElseThrow();
    JsonObject json = new JsonObject();
    json.add(
        "placements",
        array(
            layout.pieces(),
            placed -> posed(object("piece", name(placed.piece())), placed.pose())));
    json.add(
        "columns",
        array(
            gadget.assembly().columns(),
            port -> {
              JsonObject column = object("name", port.name());
              column.add("at", JsonForms.point(port.tip()));
              return column;
            }));
    Point[] tips = new Point[layout.terminalCount()];
    layout.pieces().stream()
        .flatMap(placed -> placed.ports().stream())
        .forEach(port -> tips[layout.terminalAt(port.pose())] = port.tip());
    json.add(
        "order",
        points(
            Arrays.stream(gadget.eliminationOrder())
                .mapToObj(terminal -> tips[terminal])
                .toList()));
    List<CostTable.Row> rows = gadget.table().orElseThrow().rows();
    addRows(json, gadget.assembly().columns().size(), row -> rows.get(row).reduced());
    gadgets.add(name, json);
    for (List<End> ends : ends(layout)) {
      if (ends.size() == 2) {
        addJoint(ends.get(0), ends.get(1));
      }
    }
  }

  /** Adds the joints that a wire from each open port of a gadget makes with it. */
  void addWaysOut(AssemblyAnalysis gadget, PieceAnalysis wire) {
    for (List<End> ends : ends(gadget.layout().orElseThrow())) {
      if (ends.size() == 1) {
        String fitting = ends.get(0).port().sense() == Sense.OUT ? "a" : "b";
        addJoint(ends.get(0), new End(wire, wire.port(fitting).orElseThrow()));
      }
    }
  }

  /** Returns the one or two ports at each terminal. */
  private static List<List<End>> ends(Layout layout) {
    Map<Integer, List<End>> ends = new LinkedHashMap<>();
    for (Placed placed : layout.pieces()) {
      for (Port port : placed.piece().ports()) {
        ends.computeIfAbsent(
                layout.terminalAt(placed.pose().apply(port.pose())), key -> new ArrayList<>())
            .add(new End(placed.piece(), port));
      }
    }
    return List.copyOf(ends.values());
  }

  private void addJoint(End one, End other) {
    End from = one.port().sense() == Sense.OUT ? one : other;
    End to = one.port().sense() == Sense.OUT ? other : one;
    neighbours.add(
        name(from.piece())
            + "."
            + from.port().name()
            + " "
            + name(to.piece())
            + "."
            + to.port().name(),
        posed(new JsonObject(), to.port().pose().motionTo(from.port().pose())));
  }

  /** Adds the piece of a role, with its ports in the order a, b, branch. Returns its name. */
  String addInOrderOfNames(PieceAnalysis piece) {
    return name(piece, piece.ports().stream().sorted(Comparator.comparing(Port::name)).toList());
  }

  /** Returns the name of a piece in the certificate, and adds it if it is new. */
  String name(PieceAnalysis piece) {
    return name(piece, piece.ports());
  }

  private String name(PieceAnalysis piece, List<Port> ports) {
    return pieceNames.computeIfAbsent(
        piece,
        analysis -> namesByContent.computeIfAbsent(piece.piece(), content -> add(piece, ports)));
  }

  private String add(PieceAnalysis piece, List<Port> ports) {
    distinctPieces.add(piece);
    CheckerLimits.check(distinctPieces);
    JsonObject json = new JsonObject();
    json.add(
        "ports",
        array(
            ports,
            port -> {
              JsonObject entry = object("name", port.name());
              entry.addProperty("sense", port.sense().toString());
              entry.addProperty(
                  "terminal", terminalNames.computeIfAbsent(port.terminal(), this::add));
              return posed(entry, port.pose());
            }));
    json.add("boundaries", array(piece.piece().boundaries(), JsonForms::points));
    List<CostTable.Row> rows = piece.table().orElseThrow().rows();
    addRows(json, ports.size(), row -> rows.get(ownRow(piece, ports, row)).reduced());
    for (int row = 0; row < rows.size(); row++) {
      json.getAsJsonObject("rows")
          .getAsJsonObject(States.word(row, ports.size()))
          .add(
              "witness",
              array(
                  piece.diagonals(ownRow(piece, ports, row)),
                  edge -> points(List.of(edge.a(), edge.b()))));
    }
    return put(pieces, piece.name(), json);
  }

  /** Returns the piece's own number of a row whose columns are these ports. */
  private static int ownRow(PieceAnalysis piece, List<Port> ports, int row) {
    String state = States.word(row, ports.size());
    StringBuilder own = new StringBuilder();
    piece.ports().forEach(port -> own.append(state.charAt(ports.indexOf(port))));
    return States.row(own.toString());
  }

  private String add(Terminal terminal) {
    JsonObject json = object("delta", terminal.delta().toPlainString());
    json.add("lower", points(terminal.lower()));
    json.add("upper", points(terminal.upper()));
    JsonObject cases = new JsonObject();
    for (TerminalAnalysis.Case each : TerminalAnalysis.of(terminal, cancellation).cases()) {
      // Where every triangulation has a long side, any margin is true.
      String margin = each.margin().map(JsonForms::below).orElse("1");
      cases.add("v" + each.right() + " v" + each.left(), object("margin", margin));
    }
    json.add("cases", cases);
    return put(terminals, terminal.name(), json);
  }

  private void addRows(JsonObject json, int columns, IntFunction<RootSum> reduced) {
    JsonObject rows = new JsonObject();
    Map<RootSum, List<String>> alike = new TreeMap<>();
    for (int row = 0; row < 1 << columns; row++) {
      cancellation.check();
      RootSum cost = reduced.apply(row);
      rows.add(States.word(row, columns), JsonForms.bounds(cost));
      alike.computeIfAbsent(cost, key -> new ArrayList<>()).add(States.word(row, columns));
    }
    json.add("rows", rows);
    List<List<String>> ties = alike.values().stream().filter(states -> states.size() > 1).toList();
    json.add("ties", array(ties, states -> array(states, JsonPrimitive::new)));
  }

  private static String put(JsonObject section, String wanted, JsonObject json) {
    String name = wanted;
    for (int number = 2; section.has(name); number++) {
      name = wanted + "-" + number;
    }
    section.add(name, json);
    return name;
  }
}
