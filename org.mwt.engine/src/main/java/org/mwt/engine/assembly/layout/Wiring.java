package org.mwt.engine.assembly.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mwt.engine.assembly.layout.Assembly.Column;
import org.mwt.engine.assembly.layout.Assembly.End;
import org.mwt.engine.assembly.layout.Assembly.Join;
import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.finding.Severity;
import org.mwt.engine.finding.Site;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.BoxIndex;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.geometry.UnionFind;
import org.mwt.engine.number.Decimals;

/**
 * Checks how the ports of one assembly's parts meet, without looking into the parts. Each rule runs
 * only if those before it hold, since one misplaced part would break them all.
 */
final class Wiring {
  private static final int MOST_FINDINGS = 20;
  private static final int MOST_NAMED = 4;

  private final Assembly assembly;
  private final Map<Pose, List<End>> ends = new LinkedHashMap<>();
  private final UnionFind rigid;
  private final Set<Move> moves = new HashSet<>();
  private final Map<Finding, Join> misaligned = new HashMap<>();
  private final List<Finding> findings = new ArrayList<>();

  /** What would mend a misalignment: a motion of some parts that are joined to one another. */
  private record Move(int group, Pose motion) {}

  Wiring(Assembly assembly) {
    this.assembly = assembly;
    rigid = new UnionFind(assembly.parts().size());
    for (int i = 0; i < assembly.parts().size(); i++) {
      Part part = assembly.parts().get(i);
      for (Port port : part.block().pieceCount() == 0 ? List.<Port>of() : part.ports()) {
        List<End> here = ends.computeIfAbsent(port.pose(), key -> new ArrayList<>(2));
        here.add(new End(i, port));
        rigid.join(i, here.get(0).part());
      }
    }
    List<Runnable> rules =
        List.of(
            this::checkJoins,
            this::checkMeetings,
            this::checkColumns,
            this::checkNearMisses,
            this::checkOpen);
    for (Runnable rule : rules) {
      if (findings.isEmpty()) {
        rule.run();
      }
    }
  }

  List<Finding> findings() {
    return findings.stream().limit(MOST_FINDINGS).toList();
  }

  Map<Finding, Join> misaligned() {
    return misaligned;
  }

  private void checkJoins() {
    for (int i = 0; i < assembly.joins().size(); i++) {
      check(assembly.joins().get(i), Site.of(Site.Kind.JOIN, i));
    }
  }

  private void check(Join join, Site site) {
    Port from = join.from().port();
    Port to = join.to().port();
    if (from.sense() != to.sense()
        && from.terminal().equals(to.terminal())
        && from.pose().equals(to.pose())) {
      return;
    }
    String one = assembly.nameOf(join.from());
    String other = assembly.nameOf(join.to());
    if (from.sense() == to.sense()) {
      report(
          Code.TERMINAL_MISMATCH,
          site,
          join,
          one
              + " and "
              + other
              + " are both "
              + from.sense()
              + " ports; join an out port to an in port");
    } else if (!from.terminal().equals(to.terminal())) {
      report(
          Code.TERMINAL_MISMATCH,
          site,
          join,
          one
              + " has the terminal "
              + from.terminal().name()
              + " and "
              + other
              + " has "
              + (from.terminal().name().equals(to.terminal().name())
                  ? "another of that name"
                  : to.terminal().name())
              + "; put an adapter between them");
    } else {
      boolean fresh =
          moves.add(new Move(rigid.find(join.to().part()), to.pose().motionTo(from.pose())));
      fresh &=
          moves.add(new Move(rigid.find(join.from().part()), from.pose().motionTo(to.pose())))
              || sameGroup(join);
      if (fresh) {
        misaligned.put(
            report(
                Code.TERMINAL_MISALIGNED,
                site,
                join,
                other
                    + " misses "
                    + one
                    + " by "
                    + offset(from.pose(), to.pose())
                    + ": it lies at "
                    + to.pose()
                    + ", and "
                    + one
                    + " at "
                    + from.pose()
                    + (sameGroup(join)
                        ? "; change the parts between them"
                        : "; move one of the parts, or route from one to the other")),
            join);
      }
    }
  }

  private boolean sameGroup(Join join) {
    return rigid.find(join.from().part()) == rigid.find(join.to().part());
  }

  private static String offset(Pose from, Pose to) {
    String shift = to.position().minus(from.position()).toString();
    int turns = to.heading().turned(-from.heading().turns()).turns();
    if (turns == 0) {
      return shift;
    }
    String turn =
        turns == 2 ? "a half turn" : "a quarter turn to the " + (turns == 1 ? "left" : "right");
    return to.position().equals(from.position()) ? turn : shift + " and " + turn;
  }

  /** Ports in one place must be one of each sense, with the same terminal. */
  private void checkMeetings() {
    Set<Integer> blamed = new HashSet<>();
    for (List<End> here : ends.values()) {
      End last = here.get(here.size() - 1);
      Optional<End> twin =
          here.subList(0, here.size() - 1).stream()
              .filter(end -> end.port().sense() == last.port().sense())
              .findFirst();
      if (twin.isPresent() && blamed.add(rigid.find(last.part()))) {
        report(
            Code.OVERLAP,
            siteOf(last),
            new Join(twin.get(), last),
            assembly.nameOf(last)
                + " lies on "
                + assembly.nameOf(twin.get())
                + " at "
                + last.port().tip()
                + ", so their parts cover each other; move one of them");
      } else if (twin.isEmpty() && here.size() > 1) {
        check(new Join(here.get(0), last), siteOf(last));
      }
    }
  }

  private void checkColumns() {
    Map<Pose, String> taken = new HashMap<>();
    for (int i = 0; i < assembly.exposed().size(); i++) {
      Column column = assembly.exposed().get(i);
      Site site = Site.of(Site.Kind.PORT, i);
      List<End> here = ends.getOrDefault(column.port().pose(), List.of());
      if (here.size() > 1) {
        report(
            Code.DUPLICATE,
            site,
            column.end(),
            assembly.nameOf(here.get(0))
                + " is joined to "
                + assembly.nameOf(here.get(1))
                + ", so it cannot be a port as well; use show to put its state in the table");
      } else if (here.isEmpty() || !here.get(0).port().named(column.name()).equals(column.port())) {
        report(
            Code.TERMINAL_OPEN,
            site,
            column.end(),
            assembly.nameOf(column.end())
                + " is the end of an empty part, with no piece of its kind behind it; expose another port");
      } else {
        checkDistinct(column, site, taken);
      }
    }
    for (int i = 0; i < assembly.shown().size(); i++) {
      checkDistinct(assembly.shown().get(i), Site.of(Site.Kind.SHOWN, i), taken);
    }
  }

  private void checkDistinct(Column column, Site site, Map<Pose, String> taken) {
    String before = taken.putIfAbsent(column.port().pose(), column.name());
    if (before != null) {
      report(
          Code.DUPLICATE,
          site,
          column.end(),
          assembly.nameOf(column.end())
              + " is already in the table as "
              + before
              + "; remove one of the two");
    }
  }

  private List<End> open() {
    Set<Pose> exposed = assembly.ports().stream().map(Port::pose).collect(Collectors.toSet());
    return ends.values().stream()
        .filter(here -> here.size() == 1)
        .map(here -> here.get(0))
        .filter(end -> !exposed.contains(end.port().pose()))
        .toList();
  }

  /** Two open ports with their tips in each other's triangle's reach were meant to be joined. */
  private void checkNearMisses() {
    List<End> open = open();
    BoxIndex<End> index = new BoxIndex<>(open, end -> Box.of(end.port().tip()));
    BitSet paired = new BitSet();
    for (int i = 0; i < open.size() && findings.size() < MOST_FINDINGS; i++) {
      End end = open.get(i);
      NavigableSet<Integer> near = new TreeSet<>();
      index.visit(Box.of(end.port().tip()).grown(end.port().terminal().corner().y()), near::add);
      for (int j : near.tailSet(i + 1)) {
        Port other = open.get(j).port();
        if (!paired.get(i)
            && !paired.get(j)
            && (other.sense() != end.port().sense() || other.tip().equals(end.port().tip()))) {
          paired.set(i);
          paired.set(j);
          check(new Join(end, open.get(j)), siteOf(open.get(j)));
        }
      }
    }
  }

  private void checkOpen() {
    open().stream()
        .collect(Collectors.groupingBy(End::part, TreeMap::new, Collectors.toList()))
        .forEach(
            (part, open) -> {
              List<End> named = open.subList(0, Math.min(MOST_NAMED, open.size()));
              String names =
                  named.stream().map(assembly::nameOf).collect(Collectors.joining(", "))
                      + (open.size() > named.size()
                          ? " and " + Decimals.grouped(open.size() - named.size()) + " more"
                          : "");
              findings.add(
                  Finding.error(
                      Code.TERMINAL_OPEN,
                      siteOf(open.get(0)),
                      new Witness.Triangles(
                          named.stream().map(end -> end.port().triangle()).toList()),
                      names
                          + (open.size() == 1 ? " at " + open.get(0).port().pose() + " is" : " are")
                          + " neither joined nor exposed; place a part there, or write port NAME = "
                          + assembly.nameOf(open.get(0))));
            });
  }

  private static Site siteOf(End end) {
    return Site.of(Site.Kind.PART, end.part());
  }

  private void report(Code code, Site site, End end, String message) {
    findings.add(
        Finding.error(code, site, new Witness.Triangles(List.of(end.port().triangle())), message));
  }

  private Finding report(Code code, Site site, Join join, String message) {
    List<Site> related =
        Stream.of(join.from(), join.to())
            .map(Wiring::siteOf)
            .filter(other -> !other.equals(site))
            .distinct()
            .toList();
    Witness witness =
        new Witness.Triangles(List.of(join.from().port().triangle(), join.to().port().triangle()));
    Finding finding = new Finding(code, Severity.ERROR, message, site, related, witness);
    findings.add(finding);
    return finding;
  }
}
