package org.mwt.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.mwt.dsl.source.FindingText;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.number.Decimals;

/** Reports problems on the command line. */
record FindingPrinter(List<LocatedFinding> all) {
  static FindingPrinter of(List<CheckedFile> files) {
    return new FindingPrinter(CheckedFile.problems(files));
  }

  long errors() {
    return all.stream().filter(LocatedFinding::isError).count();
  }

  long warnings() {
    return all.size() - errors();
  }

  void print(PrintWriter err) {
    all.forEach(problem -> FindingText.of(problem).forEach(err::println));
  }

  /** Returns a line such as "2 files, 1 terminal, 3 pieces: 1 error, 0 warnings". */
  String summary(List<CheckedFile> files) {
    StringJoiner counts = new StringJoiner(", ").add(count(files.size(), "file"));
    files.stream()
        .flatMap(file -> file.entries().stream())
        .map(CheckedDeclaration::kind)
        .filter(kind -> !kind.equals("const"))
        .collect(Collectors.groupingBy(kind -> kind, TreeMap::new, Collectors.counting()))
        .forEach((kind, number) -> counts.add(count(number, kind)));
    return counts + ": " + count(errors(), "error") + ", " + count(warnings(), "warning");
  }

  static String count(long number, String noun) {
    return Decimals.grouped(number)
        + " "
        + (number == 1 ? noun : noun.replaceFirst("y$", "ie") + "s");
  }

  JsonObject json() {
    JsonArray findings = new JsonArray();
    for (LocatedFinding problem : all) {
      JsonObject finding = json(problem.location());
      finding.addProperty("severity", problem.severity().toString());
      finding.addProperty("code", problem.code().toString());
      finding.addProperty("message", problem.message());
      JsonArray related = new JsonArray();
      problem.related().forEach(location -> related.add(json(location)));
      finding.add("related", related);
      findings.add(finding);
    }
    JsonObject report = new JsonObject();
    report.addProperty("errors", errors());
    report.addProperty("warnings", warnings());
    report.add("findings", findings);
    return report;
  }

  private static JsonObject json(Location location) {
    Location end = new Location(location.source(), new Range(location.range().end(), 0));
    JsonObject place = new JsonObject();
    place.addProperty("file", location.source().name());
    place.addProperty("line", location.line());
    place.addProperty("column", location.column());
    place.addProperty("endLine", end.line());
    place.addProperty("endColumn", end.column());
    return place;
  }

  static void print(JsonObject json, PrintWriter out) {
    out.println(
        new GsonBuilder()
            .setPrettyPrinting()
            .serializeNulls()
            .disableHtmlEscaping()
            .create()
            .toJson(json));
  }
}
