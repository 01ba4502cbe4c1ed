package org.mwt.dsl.validation.instance;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.mwt.engine.formula.Dimacs;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.picture.scene.Figure;
import org.mwt.engine.picture.scene.SvgWriter;
import org.mwt.engine.reduction.Instance;
import org.mwt.engine.reduction.embedding.Embedding;
import org.mwt.engine.reduction.embedding.EmbeddingDrawing;
import org.mwt.engine.reduction.rewriting.Stage;

/** Writes formulas as files in the language. */
public final class FormulaText {
  private static final int NAMES_IN_LINE = 12;

  private FormulaText() {}

  /**
   * Returns a module that declares the formula, with its variables in order, and its instance.
   *
   * @param imports the library, then the modules of the formula's gadgets
   */
  static String instance(
      String title, Formula formula, List<String> imports, Set<Instance.Extra> extras) {
    List<String> options =
        InstanceValidator.OPTIONS.keySet().stream()
            .filter(option -> extras.contains(InstanceValidator.OPTIONS.get(option)))
            .toList();

    List<Integer> used =
        formula.clauses().stream()
            .flatMapToInt(clause -> Arrays.stream(clause.variables()))
            .sorted()
            .distinct()
            .boxed()
            .toList();
    return unix(
        FormulaTemplates.instance(
            identifier(title), formula, rows(formula, used), imports, options));
  }

  /** Returns the files of each stage of the classic chain: in the language, as CNF, and drawn. */
  public static Map<String, Content> stages(Map<Stage, Embedding> stages) {
    Map<String, Content> files = new LinkedHashMap<>();
    stages.forEach(
        (stage, embedding) -> {
          String path = path(stage);
          files.put(path + ".mwt", out -> out.write(stage(stage, embedding)));
          files.put(path + ".cnf", Dimacs.content(embedding.formula()));
          files.put(
              path + ".svg",
              SvgWriter.sheet(Figure.of(stage.toString(), EmbeddingDrawing.of(embedding).scene())));
        });
    return files;
  }

  private static String path(Stage stage) {
    return "stages/" + (List.of(Stage.values()).indexOf(stage) + 1) + "-" + stage;
  }

  private static String stage(Stage stage, Embedding embedding) {
    Formula formula = embedding.formula();
    List<String> sides =
        embedding.sides().stream().map(side -> side.name().toLowerCase(Locale.ROOT)).toList();
    return unix(
        FormulaTemplates.stage(
            identifier(stage.toString()), formula, rows(formula, embedding.order()), sides));
  }

  private static List<String> rows(Formula formula, List<Integer> variables) {
    return Lists.partition(variables, NAMES_IN_LINE).stream()
        .map(row -> row.stream().map(formula::name).collect(Collectors.joining(", ")))
        .toList();
  }

  private static String identifier(String title) {
    String name = title.replaceAll("\\W", "_");
    return name.matches("[A-Za-z_].*") ? name : "_" + name;
  }

  private static String unix(CharSequence text) {
    return text.toString().replace("\r\n", "\n");
  }
}
