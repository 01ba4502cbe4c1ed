package org.mwt.dsl.ide;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.mwt.dsl.scoping.BuiltIns;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.dsl.xtext.model.ModuleFile;
import org.mwt.engine.Cancellation;

/** Renames a module, declaration, port, part, parameter or variable in all files. */
public final class Rename {
  private static final String NAME = "[A-Za-z_][A-Za-z0-9_]*";

  private Rename() {}

  /** Says, for users, why a name cannot be changed. */
  public static final class RefusedException extends Exception {
    private static final long serialVersionUID = 1L;

    RefusedException(String message) {
      super(message);
    }
  }

  /** Returns the range of the name at an offset, if it can be renamed. */
  public static Range prepare(Document document, int offset) throws RefusedException {
    return renamed(document, offset).location().range();
  }

  /**
   * Returns the edits of each source. A name that would change the meaning of any file is refused.
   */
  public static Map<SourceText, List<TextEdit>> edits(
      Document document, int offset, String name, Cancellation cancellation)
      throws RefusedException {
    EObject target = renamed(document, offset).target();
    if (!name.matches(target instanceof ModuleFile ? NAME + "(\\." + NAME + ")*" : NAME)) {
      throw new RefusedException(
          "'" + name + "' is no name: use ASCII letters, digits and _, and begin with a letter");
    }
    Map<SourceText, List<TextEdit>> edits = new LinkedHashMap<>();
    Workspace after = document.workspace().copy();
    for (ParsedFile file : document.modules().files()) {
      List<TextEdit> changes =
          Mention.in(file).stream()
              .filter(mention -> mention.target().equals(target))
              .map(mention -> new TextEdit(mention.location().range(), name))
              .toList();
      if (!changes.isEmpty()) {
        if (!file.syntaxErrors().isEmpty()) {
          throw new RefusedException(
              "mend the syntax error at " + file.syntaxErrors().get(0).location() + " first");
        }
        edits.put(file.source(), changes);
        after.put(file.source().withText(TextEdit.apply(file.source().text(), changes)));
      }
    }
    if (!meanings(document.modules()).equals(meanings(after.modules()))) {
      throw new RefusedException(
          "the name " + name + " would clash with another one, or change what one means");
    }
    List<LocatedFinding> errors = errors(after, cancellation);
    if (errors.size() > errors(document.workspace(), cancellation).size()) {
      throw new RefusedException(
          "the name " + name + " would cause an error: " + errors.get(errors.size() - 1));
    }
    return edits;
  }

  private static Mention renamed(Document document, int offset) throws RefusedException {
    Mention mention =
        Mention.at(document, offset)
            .orElseThrow(() -> new RefusedException("there is no name here that can be renamed"));
    if (BuiltIns.isBuiltIn(ParsedFile.of(mention.target()).source())) {
      throw new RefusedException(
          Nodes.nameOf(mention.target()) + " is built in, and cannot be renamed");
    }
    return mention;
  }

  /** Describes what each name means, by positions that no renaming moves. */
  private static List<String> meanings(Modules modules) {
    return modules.files().stream()
        .flatMap(file -> Mention.in(file).stream())
        .map(Mention::target)
        .map(
            target ->
                ParsedFile.of(target).source()
                    + "#"
                    + EcoreUtil.getRelativeURIFragmentPath(null, target))
        .toList();
  }

  private static List<LocatedFinding> errors(Workspace workspace, Cancellation cancellation) {
    Modules modules = workspace.modules();
    return CheckedFile.problems(workspace.check(modules, modules.files(), cancellation)).stream()
        .filter(LocatedFinding::isError)
        .toList();
  }
}
