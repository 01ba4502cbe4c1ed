package org.mwt.engine.io.output;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds mwt's files in a folder of the first release, whose index has no list. They are those that
 * the index links to, or that have the names and beginnings of that release. Where there is no
 * checksum, a file counts as changed if it is clearly younger than the index, which was written
 * last.
 */
final class UnlistedFolder {
  /** A copy gives the files new times in any order, but takes no longer than this. */
  private static final Duration COPYING = Duration.ofMinutes(1);

  private static final String CHANGED = "changed";
  private static final Pattern LINK = Pattern.compile("(?m)^ *<a href=\"([^\"#]+/[^\"]+)\">");
  private static final Pattern STAGE =
      Pattern.compile(
          "[1-6]-(embedded|short-clauses|negations|disjunctions|inequalities|connected)"
              + "\\.(mwt|cnf|svg)");
  private static final Pattern LIBRARY = Pattern.compile("library\\..+\\.mwt");

  /** The files of an instance that have no checksum, each with a text that stands near its top. */
  static final Map<String, String> INSTANCE_FILES =
      Map.of(
          "instance.mwt", "module instances.",
          "instance.svg", "<svg",
          "instance.html", "<!DOCTYPE html>",
          "instance.tsp", "COMMENT : minimum-weight triangulation, threshold ",
          "instance.cgshop.json", "{\"content_type\":\"CGSHOP2026_Instance\",\"instance_uid\":");

  private final Path folder;
  private final Instant latest;
  private final Map<String, String> sums = new TreeMap<>();

  private UnlistedFolder(Path folder, String index) throws IOException {
    this.folder = folder;
    latest = Files.getLastModifiedTime(folder.resolve(index)).toInstant().plus(COPYING);
  }

  /** Returns no files if the index, whose text is given, is not mwt's. */
  static Map<String, String> checksums(FolderKind kind, Path folder, String index)
      throws IOException {
    UnlistedFolder found = new UnlistedFolder(folder, kind.index());
    boolean own =
        switch (kind) {
          case BUILD -> found.report(index);
          case PROOF -> found.proof(index);
          case CERTIFICATE -> false;
          case INSTANCE -> found.instance(index);
        };
    if (own) {
      found.add(kind.index());
    }
    return found.sums;
  }

  private boolean report(String page) throws IOException {
    if (!page.contains("<h1>Gadgets for minimum-weight triangulation</h1>")) {
      return false;
    }
    for (Matcher link = LINK.matcher(page); link.find(); ) {
      String name = link.group(1);
      if (name.matches("[\\w./-]+")) {
        add(name);
        if (name.endsWith("/" + FolderKind.INSTANCE.index())) {
          // An instance's link to its index comes last, and that knows its files best.
          String within = name.substring(0, name.lastIndexOf('/') + 1);
          FolderKind.INSTANCE
              .checksums(folder.resolve(within))
              .forEach((inner, sum) -> sums.replace(within + inner, sum));
        }
      }
    }
    return true;
  }

  private boolean proof(String page) throws IOException {
    String method = "The proof of Mulzer and Rote, replayed in exact arithmetic.";
    if (page.contains(method)) {
      addIfItBegins("proof.tex", method);
    }
    return page.contains(method);
  }

  private boolean instance(String text) throws IOException {
    String library;
    try {
      JsonObject manifest = JsonParser.parseString(text).getAsJsonObject();
      if (!manifest.keySet().containsAll(List.of("format", "threshold", "library", "checksums"))) {
        return false;
      }
      library = manifest.get("library").getAsString();
      for (Map.Entry<String, JsonElement> sum :
          manifest.get("checksums").getAsJsonObject().entrySet()) {
        sums.put(sum.getKey(), sum.getValue().getAsString());
      }
    } catch (JsonParseException | IllegalStateException | UnsupportedOperationException other) {
      sums.clear();
      return false;
    }
    for (Map.Entry<String, String> file : INSTANCE_FILES.entrySet()) {
      addIfItBegins(file.getKey(), file.getValue());
    }
    addAll("stages/", STAGE);
    if (!library.startsWith("mwt.")) {
      addAll("", LIBRARY);
    }
    return true;
  }

  private void addAll(String within, Pattern names) throws IOException {
    if (Files.isDirectory(folder.resolve(within))) {
      try (Stream<Path> files = Files.list(folder.resolve(within))) {
        for (String name : files.map(file -> String.valueOf(file.getFileName())).toList()) {
          if (names.matcher(name).matches()) {
            add(within + name);
          }
        }
      }
    }
  }

  private void addIfItBegins(String name, String text) throws IOException {
    if (Files.isRegularFile(folder.resolve(name))) {
      try (InputStream in = Files.newInputStream(folder.resolve(name))) {
        if (new String(in.readNBytes(1024), StandardCharsets.UTF_8).contains(text)) {
          add(name);
        }
      }
    }
  }

  private void add(String name) throws IOException {
    Path file = folder.resolve(name);
    if (Files.isRegularFile(file)) {
      boolean younger = Files.getLastModifiedTime(file).toInstant().isAfter(latest);
      sums.put(name, younger ? CHANGED : Checksum.of(file));
    }
  }
}
