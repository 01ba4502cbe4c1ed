package org.mwt.engine.assembly.layout;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.geometry.Pose;

/**
 * Remembers how pairs of pieces get on, so that layouts of the same pieces compare each pair once.
 * Threads may share it.
 */
public final class Contacts {
  private static final int MOST_POINTS = 5_000;
  private static final int MOST_PAIRS = 20_000;

  private final Map<PieceAnalysis, Footprint> footprints = new ConcurrentHashMap<>();
  private final Map<Pair, Optional<Contact>> pairs = new ConcurrentHashMap<>();

  private record Pair(PieceAnalysis first, PieceAnalysis second, Pose pose) {}

  /** Forgets everything if it has grown large, as it does while a piece is edited. */
  void trim() {
    if (footprints.keySet().stream().mapToLong(PieceAnalysis::pointCount).sum() > MOST_POINTS
        || pairs.size() > MOST_PAIRS) {
      footprints.clear();
      pairs.clear();
    }
  }

  public Footprint footprint(PieceAnalysis piece) {
    return footprints.computeIfAbsent(piece, Footprint::new);
  }

  /** Returns what is wrong between two pieces, in the coordinates of the first. */
  Optional<Contact> between(Placed first, Placed second) {
    return pairs.computeIfAbsent(
        new Pair(first.piece(), second.piece(), first.pose().inverse().apply(second.pose())),
        pair -> Contact.between(footprint(pair.first()), footprint(pair.second()), pair.pose()));
  }
}
