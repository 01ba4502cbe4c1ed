package org.mwt.engine.assembly.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.mwt.engine.Cancellation;
import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.finding.Severity;
import org.mwt.engine.finding.Site;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.BoxIndex;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.UnionFind;
import org.mwt.engine.geometry.skeleton.Intrusion;

/**
 * Checks that pieces keep clear of one another. Two pieces are compared once for each way in which
 * they lie to each other, however often that occurs.
 */
final class Clearance {
  private static final int MOST_FINDINGS = 20;

  /** The search ends after so many errors, since a heap of pieces has quadratically many. */
  private static final int MOST_ERRORS = 2_000;

  private final List<Placed> pieces;
  private final Contacts contacts;
  private final Map<List<Integer>, Fault> faults = new LinkedHashMap<>();
  private int errors;

  private record Fault(Placed first, Placed second, Contact contact) {}

  private Clearance(List<Placed> pieces, Contacts contacts) {
    this.contacts = contacts;
    this.pieces = pieces;
  }

  static List<Finding> check(List<Placed> pieces, Contacts contacts, Cancellation cancellation) {
    contacts.trim();
    Clearance clearance = new Clearance(pieces, contacts);
    clearance.search(cancellation);
    return clearance.findings();
  }

  private Box box(Placed placed) {
    return placed.pose().apply(contacts.footprint(placed.piece()).box());
  }

  private Box reach(Placed placed) {
    return placed.pose().apply(contacts.footprint(placed.piece()).reach());
  }

  private void search(Cancellation cancellation) {
    BoxIndex<Placed> index = new BoxIndex<>(pieces, this::reach);
    List<Integer> near = new ArrayList<>();
    for (int i = 0; i < pieces.size() && errors < MOST_ERRORS; i++) {
      cancellation.check();
      Placed first = pieces.get(i);
      Box own = box(first);
      Box around = reach(first);
      near.clear();
      index.visit(around, near::add);
      Collections.sort(near);
      for (int j : near) {
        Placed second = pieces.get(j);
        if (j > i
            && errors < MOST_ERRORS
            && (own.meets(reach(second)) || around.meets(box(second)))) {
          compare(first, second);
        }
      }
    }
  }

  private void compare(Placed first, Placed second) {
    Optional<Contact> contact = contacts.between(first, second);
    if (contact.isPresent()) {
      errors += contact.get().kind() == Contact.Kind.BETA_WARNING ? 0 : 1;
      faults.merge(
          List.of(first.path().top(), second.path().top()),
          new Fault(first, second, contact.get()),
          Clearance::worse);
    }
  }

  private static Fault worse(Fault one, Fault other) {
    return other.contact().kind().compareTo(one.contact().kind()) < 0 ? other : one;
  }

  /** Parts that disturb one another, directly or through others, make one finding: their worst. */
  private List<Finding> findings() {
    List<Fault> counted =
        faults.values().stream()
            .filter(fault -> errors == 0 || fault.contact().kind() != Contact.Kind.BETA_WARNING)
            .toList();
    UnionFind groups =
        new UnionFind(
            1
                + counted.stream()
                    .mapToInt(
                        fault -> Math.max(fault.first().path().top(), fault.second().path().top()))
                    .max()
                    .orElse(0));
    counted.forEach(fault -> groups.join(fault.first().path().top(), fault.second().path().top()));
    Map<Integer, Fault> worst = new TreeMap<>();
    counted.forEach(
        fault -> worst.merge(groups.find(fault.first().path().top()), fault, Clearance::worse));
    return worst.values().stream().limit(MOST_FINDINGS).map(Clearance::finding).toList();
  }

  private static Finding finding(Fault fault) {
    Contact contact = fault.contact();
    Placed guest = contact.firstIntrudes() ? fault.first() : fault.second();
    Placed host = contact.firstIntrudes() ? fault.second() : fault.first();
    Site site = guest.path().site();
    List<Site> related = site.equals(host.path().site()) ? List.of() : List.of(host.path().site());
    Witness witness = Witnesses.moved(contact.witness(), fault.first().pose());
    if (witness instanceof Witness.Circle circle) {
      Intrusion intrusion = circle.intrusion();
      return Finding.of(
          intrusion,
          site,
          related,
          intrusion.intruder()
              + " of "
              + guest.label()
              + " is too close to the edge from "
              + intrusion.edge()
              + " of "
              + host.label()
              + ": "
              + intrusion.shortfall()
              + "; move the parts apart");
    }
    Point place = ((Witness.Place) witness).points().get(0);
    if (contact.kind() == Contact.Kind.OVERLAP) {
      return new Finding(
          Code.OVERLAP,
          Severity.ERROR,
          guest.label() + " covers " + host.label() + " at " + place + "; move the parts apart",
          site,
          related,
          witness);
    }
    return new Finding(
        Code.TERMINAL_NEIGHBOURHOOD,
        Severity.ERROR,
        place
            + " of "
            + guest.label()
            + " lies in W around port "
            + contact.port()
            + " of "
            + host.label()
            + ", where no other point may be; move the parts apart",
        site,
        related,
        witness);
  }
}
