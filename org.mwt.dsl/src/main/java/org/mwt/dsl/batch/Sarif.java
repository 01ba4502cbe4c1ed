package org.mwt.dsl.batch;

import com.google.gson.GsonBuilder;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.SourceText;
import org.mwt.engine.io.file.Content;

/** Findings as a SARIF 2.1.0 log, which CI services show beside the sources. */
public final class Sarif {
  private static final String ROOT = "SRCROOT";

  private final URI root;

  private Sarif(URI root) {
    this.root = root;
  }

  /** Files under the root are named relative to it. */
  public static Content log(List<LocatedFinding> findings, Path root) {
    Sarif sarif = new Sarif(root.toAbsolutePath().normalize().toUri());
    List<Object> rules =
        findings.stream()
            .map(finding -> finding.code().toString())
            .distinct()
            .sorted()
            .<Object>map(code -> object("id", code))
            .toList();
    Object run =
        object(
            "tool", object("driver", object("name", "mwt", "rules", rules)),
            "originalUriBaseIds", object(ROOT, object("uri", sarif.root.toASCIIString())),
            "columnKind", "utf16CodeUnits",
            "results", findings.stream().map(sarif::result).toList());
    Object log = object("version", "2.1.0", "runs", List.of(run));
    return Content.of(
        new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(log) + "\n");
  }

  private Object result(LocatedFinding finding) {
    List<Object> related = new ArrayList<>();
    for (Location other : finding.related()) {
      related.add(object("id", related.size(), "physicalLocation", place(other)));
    }
    return object(
        "ruleId", finding.code().toString(),
        "level", finding.isError() ? "error" : "warning",
        "message", object("text", finding.message()),
        "locations", List.of(object("physicalLocation", place(finding.location()))),
        "relatedLocations", related);
  }

  private Object place(Location start) {
    Location end = new Location(start.source(), new Range(start.range().end(), 0));
    return object(
        "artifactLocation",
        artifact(start.source()),
        "region",
        object(
            "startLine", start.line(),
            "startColumn", start.column(),
            "endLine", end.line(),
            "endColumn", end.column()));
  }

  /** A module that is built in, or in a jar, has only its name. */
  private Object artifact(SourceText source) {
    try {
      if (source.path().isEmpty()) {
        return object("uri", new URI("mwt", source.name(), null).toASCIIString());
      }
      URI uri = root.relativize(source.path().get().toAbsolutePath().normalize().toUri());
      return uri.isAbsolute()
          ? object("uri", uri.toASCIIString())
          : object("uri", uri.getRawPath().replace(":", "%3A"), "uriBaseId", ROOT);
    } catch (URISyntaxException impossible) {
      throw new IllegalArgumentException(source.name(), impossible);
    }
  }

  /** Takes names and values by turns, and keeps their order. */
  private static Map<Object, Object> object(Object... members) {
    Map<Object, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < members.length; i += 2) {
      object.put(members[i], members[i + 1]);
    }
    return object;
  }
}
