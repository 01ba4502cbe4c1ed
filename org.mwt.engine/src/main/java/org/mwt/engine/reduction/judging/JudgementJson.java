package org.mwt.engine.reduction.judging;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.mwt.engine.formula.Assignment;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.reduction.folder.Decoding;
import org.mwt.engine.reduction.folder.InstanceFolder;

/** What {@code verify} and {@code decode} report of a solver's edges. The keys must stay. */
public final class JudgementJson {
  private static final int MOST_LISTED = 1000;

  private JudgementJson() {}

  /** Reports edges that are no triangulation. */
  public static JsonObject invalid(InputException fault) {
    JsonObject report = new JsonObject();
    report.addProperty("valid", false);
    report.addProperty("code", fault.code().toString());
    report.addProperty("reason", fault.reason());
    report.addProperty("withinThreshold", false);
    report.add("excess", JsonNull.INSTANCE);
    report.addProperty("optimality", Judgement.Optimality.REFUTED.toString());
    return report;
  }

  /** Judges a triangulation. No value is an object or a list. */
  public static JsonObject verdict(InstanceFolder instance, Decoding decoding) throws IOException {
    Judgement judgement = Judgement.of(instance, decoding);
    BigDecimal weight = instance.counted(decoding.weight());
    JsonObject report = new JsonObject();
    report.addProperty("valid", true);
    report.addProperty("points", instance.points().size());
    report.addProperty("edges", decoding.edges().edges().length / 2);
    report.addProperty("weight", weight.toPlainString());
    report.addProperty("threshold", instance.manifest().threshold());
    report.addProperty("withinThreshold", instance.within(decoding.weight()));
    report.addProperty("target", instance.manifest().target());
    report.addProperty("excess", instance.manifest().excess(weight).toPlainString());
    report.addProperty("optimality", judgement.optimality().toString());
    report.addProperty("lowerBound", judgement.lowerBound().toPlainString());
    report.addProperty("upperBound", judgement.upperBound().toPlainString());
    report.addProperty("aboveOptimum", judgement.aboveOptimum().toPlainString());
    report.addProperty("basis", judgement.basis().toString());
    report.addProperty("satisfiable", judgement.satisfiable().orElse(null));
    report.addProperty("breaches", decoding.breaches().size());
    report.addProperty("violations", decoding.violated().map(List::size).orElse(null));
    return report;
  }

  /** Returns the verdict with the assignment, the first breaches and the violated clauses. */
  public static JsonObject decoding(InstanceFolder instance, Decoding decoding) throws IOException {
    JsonObject report = new JsonObject();
    report.addProperty("assignment", decoding.assignment().map(Assignment::toString).orElse(null));
    JsonObject values = new JsonObject();
    for (int literal : decoding.assignment().map(Assignment::literals).orElse(List.of())) {
      values.addProperty(instance.formula().name(Math.abs(literal)), literal > 0);
    }
    report.add("values", values);
    verdict(instance, decoding).asMap().forEach(report::add);
    JsonArray breached = new JsonArray();
    for (Decoding.Breach breach : decoding.breaches().stream().limit(MOST_LISTED).toList()) {
      JsonObject entry = new JsonObject();
      entry.addProperty("piece", breach.piece());
      entry.addProperty("owner", breach.owner());
      entry.addProperty("row", breach.row());
      breached.add(entry);
    }
    report.add("breached", breached);
    JsonArray violated = new JsonArray();
    decoding.violated().orElse(List.of()).forEach(violated::add);
    report.add("violated", violated);
    return report;
  }
}
