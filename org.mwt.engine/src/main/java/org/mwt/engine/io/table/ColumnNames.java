package org.mwt.engine.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Tells the coordinates among the names of columns. Both must be of one family. */
public final class ColumnNames {
  private static final List<Family> FAMILIES =
      List.of(
          new Family(Set.of("x"), Set.of("y")),
          new Family(Set.of("lon", "lng", "long", "longitude"), Set.of("lat", "latitude")),
          new Family(
              Set.of("east", "easting", "rechtswert"), Set.of("north", "northing", "hochwert")));
  private static final Set<String> ROW_NAMES =
      Set.of("id", "fid", "objectid", "index", "idx", "no", "nr", "number", "row", "unnamed");

  private record Family(Set<String> x, Set<String> y) {}

  private ColumnNames() {}

  /** Returns the pairs of columns that are called x and y, or lon and lat, or the like. */
  public static List<List<Integer>> exactPairs(List<String> names) {
    List<List<Integer>> pairs = new ArrayList<>();
    for (int x = 0; x < names.size(); x++) {
      for (Family family : FAMILIES) {
        int partner = -1;
        for (int y = 0; family.x().contains(lower(names.get(x))) && y < names.size(); y++) {
          boolean better = partner < 0 || (sameCase(names, x, y) && !sameCase(names, x, partner));
          partner = better && family.y().contains(lower(names.get(y))) ? y : partner;
        }
        if (partner >= 0) {
          pairs.add(List.of(x, partner));
        }
      }
    }
    // R calls its row numbers X, also beside x and y.
    List<List<Integer>> alike = new ArrayList<>();
    for (List<Integer> pair : pairs) {
      if (sameCase(names, pair.get(0), pair.get(1))) {
        alike.add(pair);
      }
    }
    return alike.isEmpty() ? pairs : alike;
  }

  private static boolean sameCase(List<String> names, int a, int b) {
    return Character.isUpperCase(names.get(a).charAt(0))
        == Character.isUpperCase(names.get(b).isEmpty() ? ' ' : names.get(b).charAt(0));
  }

  /**
   * Returns the exact pairs; else those like xcoord and ycoord, or "Lon (deg)" and "Lat (deg)";
   * else one of mixed families, or E and N.
   */
  public static List<List<Integer>> pairs(List<String> names) {
    Set<List<Integer>> pairs = new LinkedHashSet<>(exactPairs(names));
    if (!pairs.isEmpty() || names.isEmpty()) {
      return List.copyOf(pairs);
    }
    Map<String, Integer> columns = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      columns.putIfAbsent(lower(names.get(i)), i);
    }
    for (int i = 0; i < names.size(); i++) {
      for (Family family : FAMILIES) {
        addTwins(lower(names.get(i)), i, family, columns, pairs);
      }
    }
    for (Family family : FAMILIES) {
      addByWords(names, List.of(family), pairs);
    }
    if (pairs.isEmpty()) {
      addByWords(names, FAMILIES, pairs);
    }
    if (pairs.isEmpty() && columns.containsKey("e") && columns.containsKey("n")) {
      pairs.add(List.of(columns.get("e"), columns.get("n")));
    }
    return List.copyOf(pairs);
  }

  /** Twins differ only in the word for their axis. */
  private static void addTwins(
      String name, int column, Family family, Map<String, Integer> columns, Set<List<Integer>> to) {
    for (String x : name.length() > 100 ? Set.<String>of() : family.x()) {
      for (int at = name.indexOf(x); at >= 0; at = name.indexOf(x, at + 1)) {
        for (String y : family.y()) {
          Integer twin = columns.get(name.substring(0, at) + y + name.substring(at + x.length()));
          if (twin != null) {
            to.add(List.of(column, twin));
          }
        }
      }
    }
  }

  private static void addByWords(List<String> names, List<Family> families, Set<List<Integer>> to) {
    Set<Integer> xs = new LinkedHashSet<>();
    Set<Integer> ys = new LinkedHashSet<>();
    for (int i = 0; i < names.size(); i++) {
      for (String word : words(names.get(i))) {
        for (Family family : families) {
          if (family.x().contains(word)) {
            xs.add(i);
          } else if (family.y().contains(word)) {
            ys.add(i);
          }
        }
      }
    }
    if (xs.size() == 1 && ys.size() == 1 && !xs.equals(ys)) {
      to.add(List.of(xs.iterator().next(), ys.iterator().next()));
    }
  }

  /** Whether a column of this name identifies its row. pandas and R leave that name empty. */
  public static boolean namesRows(String name) {
    List<String> words = words(name);
    return name.isEmpty()
        || name.equals("#")
        || (!words.isEmpty() && ROW_NAMES.contains(words.get(words.size() - 1)));
  }

  /** Returns the words of a name in lower case: "posX (m)" has pos, x and m. */
  public static List<String> words(String name) {
    return Arrays.stream(name.split("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})", -1))
        .filter(word -> !word.isEmpty())
        .map(ColumnNames::lower)
        .toList();
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
