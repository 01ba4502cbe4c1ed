package org.mwt.dsl.ipe;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.Checker;
import org.mwt.dsl.validation.piece.TerminalValue;
import org.mwt.dsl.xtext.model.TerminalDecl;
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.io.file.InputText;
import org.mwt.engine.picture.ipe.IpeImport;

/** A drawing as the text of a module, with what was done to it on the way. */
public record ImportedModule(String text, IpeImport drawing) {
  /** Looks for ports of the sound terminals that some modules declare, the first module's first. */
  public static ImportedModule read(
      Path file,
      IpeImport.Choice choice,
      String module,
      String piece,
      List<ParsedFile> libraries,
      Checker checker)
      throws IOException {
    Map<Terminal, String> terminals = new LinkedHashMap<>();
    libraries.stream()
        .flatMap(library -> library.declarations().stream())
        .filter(TerminalDecl.class::isInstance)
        .map(checker::check)
        .filter(entry -> entry.fault().isEmpty())
        .forEach(
            entry ->
                terminals.putIfAbsent(
                    ((TerminalValue) entry.subject().orElseThrow()).terminal(), entry.module()));
    IpeImport drawing =
        IpeImport.read(
            InputText.read(file, file.toString(), IpeImport.MOST_BYTES),
            choice,
            piece,
            List.copyOf(terminals.keySet()));
    Set<String> imports =
        drawing.piece().ports().stream()
            .map(port -> requireNonNull(terminals.get(port.terminal())))
            .collect(Collectors.toCollection(TreeSet::new));
    if (imports.isEmpty()) {
      terminals.values().stream().findFirst().ifPresent(imports::add);
    }
    return new ImportedModule(
        ModuleTemplate.text(module, imports, drawing.piece()).toString().replace("\r\n", "\n"),
        drawing);
  }

  /** Returns a name that the language accepts, made from that of a file. */
  public static String nameFor(Path file) {
    String stem =
        String.valueOf(file.getFileName())
            .replaceFirst("\\.[^.]*$", "")
            .replaceAll("[^A-Za-z0-9_]+", "_");
    String name = stem.matches("[A-Za-z].*") ? stem : "piece" + stem;
    return name.substring(0, Math.min(name.length(), 50));
  }
}
