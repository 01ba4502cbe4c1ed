package org.mwt.engine.reduction;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.io.output.Checksum;
import org.mwt.engine.io.output.FolderKind;
import org.mwt.engine.io.points.EdgeFile;
import org.mwt.engine.reduction.folder.CircuitFile;
import org.mwt.engine.reduction.folder.Manifest;

/** A formula as a point set with a threshold, and the files that hold it. */
public final class Instance {
  public static final String SOURCE = "instance.mwt";
  public static final String PICTURE = "instance.svg";
  public static final String PAGE = "instance.html";
  private static final String TSPLIB = "instance.tsp";
  private static final String CGSHOP = "instance.cgshop.json";

  /** What a folder may hold besides the usual, and how its points are scaled. */
  public enum Extra {
    /** Coordinates are integers. */
    INTEGER,
    /** Coordinates are integers, and the threshold is for lengths rounded up. */
    ROUND_UP,
    TSPLIB,
    /** A CG:SHOP file, for which coordinates are integers. */
    CGSHOP
  }

  private final Reduction reduction;
  private final long[] x;
  private final long[] y;
  private final int[] frame;
  private final CircuitFile circuit;
  private final Weights weights;

  Instance(
      Reduction reduction, long[] x, long[] y, int[] frame, CircuitFile circuit, Weights weights) {
    this.reduction = reduction;
    this.x = x;
    this.y = y;
    this.frame = frame;
    this.circuit = circuit;
    this.weights = weights;
  }

  public Bounds bounds(Set<Extra> extras) {
    if (extras.contains(Extra.ROUND_UP)) {
      return weights.roundedUp(x.length);
    }
    boolean integer = extras.contains(Extra.INTEGER) || extras.contains(Extra.CGSHOP);
    return weights.euclidean(integer ? Grid.DECIMALS : 0);
  }

  /** Returns what the user should know about the files of these extras. */
  public List<String> warnings(Set<Extra> extras) {
    if (!extras.contains(Extra.TSPLIB)) {
      return List.of();
    }
    Bounds bounds = bounds(extras);
    BigDecimal diagonal =
        new BigDecimal(extent(x).pow(2).add(extent(y).pow(2)).sqrt().add(BigInteger.ONE))
            .scaleByPowerOfTen(bounds.scale() - Grid.DECIMALS);
    BigDecimal most = BigDecimal.valueOf(Integer.MAX_VALUE);
    List<String> excess = new ArrayList<>();
    if (bounds.threshold().compareTo(most) > 0) {
      excess.add("the threshold is " + bounds.threshold().toPlainString());
    }
    if (diagonal.compareTo(most) > 0) {
      excess.add("points are up to " + diagonal.toPlainString() + " apart");
    }
    return excess.isEmpty()
        ? List.of()
        : List.of(
            TSPLIB
                + ": TSPLIB's lengths are 32-bit integers, at most 2147483647, but "
                + String.join(", and ", excess)
                + "; a program that reads it needs wider ones");
  }

  private static BigInteger extent(long[] coordinates) {
    LongSummaryStatistics all = Arrays.stream(coordinates).summaryStatistics();
    return BigInteger.valueOf(all.getMax() - all.getMin());
  }

  /**
   * Returns the folder's files by their names. The manifest, which marks it as complete, is last.
   *
   * @param sources further files, among them the {@link #SOURCE} that declares this instance
   */
  public Map<String, Content> files(
      String title, String library, Set<Extra> extras, Map<String, Content> sources) {
    Bounds bounds = bounds(extras);
    PointText text = new PointText(x, y, bounds.scale());
    Map<String, Content> files = new LinkedHashMap<>();
    files.put(Manifest.POINTS, text::writePlain);
    files.put(Manifest.FRAME, EdgeFile.content(frame));
    files.put(Manifest.CIRCUIT, circuit::write);
    Map<String, Content> needed = new LinkedHashMap<>(files);
    files.putAll(sources);
    files.put(PICTURE, out -> new InstanceDrawing(reduction).svg(title).writeTo(out));
    files.put(PAGE, reduction.page(title));
    if (extras.contains(Extra.TSPLIB)) {
      files.put(TSPLIB, out -> text.writeTsplib(title, bounds, out));
    }
    if (extras.contains(Extra.CGSHOP)) {
      files.put(CGSHOP, out -> text.writeCgShop(title, out));
    }
    files.put(Manifest.FILE, out -> manifest(library, bounds, needed).write(out));
    return FolderKind.INSTANCE.listed(files);
  }

  private Manifest manifest(String library, Bounds bounds, Map<String, Content> needed)
      throws IOException {
    Map<String, String> checksums = new LinkedHashMap<>();
    for (Map.Entry<String, Content> file : needed.entrySet()) {
      checksums.put(file.getKey(), Checksum.of(file.getValue()));
    }
    return new Manifest(
        Manifest.formatOf(reduction.formula()),
        x.length,
        reduction.crossings(),
        bounds.target().toPlainString(),
        bounds.threshold().toPlainString(),
        bounds.gap().toPlainString(),
        bounds.spread().toPlainString(),
        bounds.roundedUp(),
        BigInteger.TEN.pow(bounds.scale()).toString(),
        library,
        checksums);
  }
}
