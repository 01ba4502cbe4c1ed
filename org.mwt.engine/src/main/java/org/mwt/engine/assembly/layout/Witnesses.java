package org.mwt.engine.assembly.layout;

import org.mwt.engine.finding.Witness;
import org.mwt.engine.geometry.Pose;

/** Takes a part's witness into the coordinates of its assembly. */
final class Witnesses {
  private Witnesses() {}

  /** A witness that shows rows of the part's own table has no image. */
  static boolean movable(Witness witness) {
    return !(witness instanceof Witness.Rows || witness instanceof Witness.Breach);
  }

  static Witness moved(Witness witness, Pose pose) {
    if (witness instanceof Witness.Place place) {
      return new Witness.Place(
          pose.apply(place.points()), place.edges().stream().map(pose::apply).toList());
    } else if (witness instanceof Witness.Circle circle) {
      return new Witness.Circle(circle.intrusion().moved(pose));
    } else if (witness instanceof Witness.Triangles triangles) {
      return new Witness.Triangles(triangles.triangles().stream().map(pose::apply).toList());
    }
    return Witness.NONE;
  }
}
