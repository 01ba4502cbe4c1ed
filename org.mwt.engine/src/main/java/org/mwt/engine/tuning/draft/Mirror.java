package org.mwt.engine.tuning.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mwt.engine.gadget.table.States;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;

/**
 * A reflection that takes a piece's ports to each other, and the grid to itself. Its axis is the
 * line {@code nx * x + ny * y = offset / 2}, in grid units, along or diagonal to the coordinate
 * axes.
 *
 * @param partners for each port, the position of its image
 */
public record Mirror(int nx, int ny, long offset, List<Integer> partners) {
  private static final int[][] NORMALS = {{1, 0}, {0, 1}, {1, 1}, {1, -1}};

  /** Returns every reflection that takes each port's half of W to another one's. */
  public static List<Mirror> all(List<Port> ports) {
    List<Mirror> mirrors = new ArrayList<>();
    for (Port other : ports) {
      Point sum = ports.get(0).tip().plus(other.tip());
      for (int[] normal : NORMALS) {
        Mirror axis =
            new Mirror(normal[0], normal[1], normal[0] * sum.x() + normal[1] * sum.y(), List.of());
        List<Integer> partners = ports.stream().map(port -> axis.partner(port, ports)).toList();
        if (!partners.contains(-1)) {
          mirrors.add(new Mirror(axis.nx, axis.ny, axis.offset, partners));
        }
      }
    }
    return mirrors;
  }

  private int partner(Port port, List<Port> ports) {
    List<List<Point>> image =
        port.half().stream().map(path -> path.stream().map(this::image).toList()).toList();
    return IntStream.range(0, ports.size())
        .filter(
            i ->
                ports.get(i).half().equals(image)
                    && ports.get(i).terminal().delta().compareTo(port.terminal().delta()) == 0)
        .findFirst()
        .orElse(-1);
  }

  public Point image(Point point) {
    long shift = (offset - 2 * (nx * point.x() + ny * point.y())) / (nx * nx + ny * ny);
    return point.plus(new Point(nx * shift, ny * shift));
  }

  /** Returns the row that costs the same in every symmetric piece. */
  public int image(int row) {
    int columns = partners.size();
    int image = 0;
    for (int port = 0; port < columns; port++) {
      image = 2 * image + (States.right(row, partners.get(port), columns) ? 0 : 1);
    }
    return image;
  }

  /** Returns the same mirror in coordinates with another origin. */
  public Mirror from(Point origin) {
    return new Mirror(nx, ny, offset - 2 * (nx * origin.x() + ny * origin.y()), partners);
  }

  /** Returns the signed distance from the axis. */
  double side(DraftPoint drafted) {
    return (nx * drafted.x() + ny * drafted.y() - offset / (2.0 * Grid.ONE))
        / DoubleGeometry.length(nx, ny);
  }

  /** Moves a point across by a multiple of its distance: 1 onto the axis, 2 to its image. */
  DraftPoint across(DraftPoint drafted, int times) {
    double shift = times * side(drafted) / DoubleGeometry.length(nx, ny);
    return drafted.at(drafted.x() - nx * shift, drafted.y() - ny * shift);
  }
}
