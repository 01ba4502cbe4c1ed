package org.mwt.engine.picture.ipe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;

/** Finds the ports of a drawn piece: the places where its boundaries are half of a terminal's W. */
final class PortFinder {
  /** A label may carry a state, as in our own drawings, or be set as mathematics. */
  private static final Pattern NAME =
      Pattern.compile("\\$?((?:[A-Za-z]|\\\\_)(?:[A-Za-z0-9]|\\\\_){0,49})\\$?(?:: [LR])?");

  private static final int REACH = 4;

  private PortFinder() {}

  /** A text at a place. */
  record Label(Point place, String text) {}

  /**
   * Ports take the name of a label beside them, and the labels' order. The others are a, b, c, …
   * with the in ports first.
   */
  static List<Port> find(
      List<List<Point>> boundaries, List<Terminal> terminals, List<Label> labels) {
    Set<Edge> edges =
        boundaries.stream().flatMap(path -> Edge.along(path).stream()).collect(Collectors.toSet());
    Set<Point> ends =
        boundaries.stream()
            .flatMap(path -> Stream.of(path.get(0), path.get(path.size() - 1)))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    Map<Point, Long> degrees =
        edges.stream()
            .flatMap(edge -> Stream.of(edge.a(), edge.b()))
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    ends.removeIf(end -> degrees.getOrDefault(end, 0L) != 1);
    List<Port> found = new ArrayList<>();
    for (Sense sense : Sense.values()) {
      for (Point tip : ends) {
        terminals.stream()
            .flatMap(
                terminal ->
                    Arrays.stream(Heading.values())
                        .map(heading -> new Port("", sense, terminal, new Pose(tip, heading))))
            .filter(
                port ->
                    ends.contains(port.outerCorner())
                        && port.half().stream()
                            .allMatch(path -> edges.containsAll(Edge.along(path))))
            .findFirst()
            .ifPresent(found::add);
      }
    }
    return named(found, labels);
  }

  private static List<Port> named(List<Port> unnamed, List<Label> labels) {
    List<Port> left = new ArrayList<>(unnamed);
    Map<String, Port> ports = new LinkedHashMap<>();
    for (Label label : labels) {
      Matcher name = NAME.matcher(label.text());
      Optional<Port> nearest =
          unnamed.stream()
              .min(Comparator.comparing(port -> port.tip().squaredDistance(label.place())))
              .filter(
                  port ->
                      Box.of(port.tip())
                          .grown(REACH * port.terminal().corner().y())
                          .meets(Box.of(label.place())));
      if (name.matches()
          && !ports.containsKey(plain(name))
          && nearest.isPresent()
          && left.remove(nearest.get())) {
        ports.put(plain(name), nearest.get());
      }
    }
    // As in the library, the way through is from a to b.
    List<Port> rest =
        Stream.concat(
                Arrays.stream(Sense.values())
                    .flatMap(sense -> left.stream().filter(port -> port.sense() == sense).limit(1)),
                left.stream())
            .distinct()
            .toList();
    Iterator<String> names =
        IntStream.iterate(0, i -> i + 1)
            .mapToObj(i -> i < 26 ? Character.toString('a' + i) : "p" + i)
            .filter(name -> !ports.containsKey(name))
            .iterator();
    rest.forEach(port -> ports.put(names.next(), port));
    return ports.entrySet().stream().map(port -> port.getValue().named(port.getKey())).toList();
  }

  private static String plain(Matcher name) {
    return name.group(1).replace("\\_", "_");
  }
}
