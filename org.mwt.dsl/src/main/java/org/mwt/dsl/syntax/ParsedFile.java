package org.mwt.dsl.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.IParseResult;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.Import;
import org.mwt.dsl.xtext.model.ModelFactory;
import org.mwt.dsl.xtext.model.ModuleFile;
import org.mwt.engine.finding.Code;

/**
 * A source with its model. Nothing changes either, so threads may share it. In a declaration with a
 * {@link #syntaxError}, any feature may be null; in the others, all that the grammar requires is
 * set.
 */
public final class ParsedFile {
  private static final int MOST_ERRORS = 20;

  private final SourceText source;
  private final ModuleFile model;
  private final List<LocatedFinding> problems = new ArrayList<>();
  private final Map<Declaration, LocatedFinding> broken = new HashMap<>();
  private final Map<String, Declaration> byName = new HashMap<>();
  private final NavigableMap<Integer, Declaration> byOffset = new TreeMap<>();

  private ParsedFile(SourceText source, ModuleFile model) {
    this.source = source;
    this.model = model;
    for (Declaration declaration : model.getDeclarations()) {
      byOffset.put(Nodes.range(declaration).offset(), declaration);
      if (declaration.getName() != null) {
        byName.putIfAbsent(declaration.getName(), declaration);
      }
    }
  }

  public static ParsedFile parse(SourceText source) {
    Optional<LocatedFinding> fault = Screening.firstFault(source);
    String text =
        source
            .text()
            .substring(
                0, fault.map(f -> f.location().range().offset()).orElse(source.text().length()));
    IParseResult result = Language.parse(text);
    ModuleFile model =
        result.getRootASTElement() instanceof ModuleFile root
            ? root
            : ModelFactory.eINSTANCE.createModuleFile();
    ParsedFile file = new ParsedFile(source, model);
    model.eAdapters().add(new Owner(file));
    NavigableMap<Integer, LocatedFinding> errors = new TreeMap<>();
    if (result.hasSyntaxErrors()) {
      for (INode node : result.getSyntaxErrors()) {
        SyntaxErrorMessage error = node.getSyntaxErrorMessage();
        int start = Integer.parseInt(error.getIssueData()[0]);
        Range range =
            start < 0
                ? new Range(text.stripTrailing().length(), 0)
                : Range.between(start, Integer.parseInt(error.getIssueData()[1]));
        LocatedFinding problem =
            LocatedFinding.error(Code.SYNTAX, new Location(source, range), error.getMessage());
        errors.putIfAbsent(
            start < 0 ? text.length() : start, start < 0 ? fault.orElse(problem) : problem);
        // Recovery may have gone on to the next declaration, and left this one unfinished.
        file.declarationAt(node.getTotalOffset())
            .filter(Nodes::unfinished)
            .ifPresent(
                d ->
                    errors.putIfAbsent(
                        Nodes.range(d).offset(), start < 0 ? fault.orElse(problem) : problem));
      }
    }
    errors.forEach(file::addError);
    fault.filter(f -> file.problems.isEmpty()).ifPresent(file.problems::add);
    return file;
  }

  /** Keeps the first error of each declaration: the others follow from it. */
  private void addError(int offset, LocatedFinding error) {
    Optional<Declaration> owner = declarationAt(offset);
    boolean first =
        owner.isPresent() ? broken.putIfAbsent(owner.get(), error) == null : problems.isEmpty();
    if (first && problems.size() < MOST_ERRORS && !problems.contains(error)) {
      problems.add(error);
    }
  }

  /** Returns the file that an element of a model came from. */
  public static ParsedFile of(EObject element) {
    return EcoreUtil.getRootContainer(element).eAdapters().stream()
        .filter(Owner.class::isInstance)
        .map(adapter -> ((Owner) adapter).file)
        .findFirst()
        .orElseThrow();
  }

  public SourceText source() {
    return source;
  }

  public ModuleFile model() {
    return model;
  }

  /** Returns the module's name; it is empty if the file has none. */
  public String module() {
    return Objects.requireNonNullElse(model.getName(), "");
  }

  /** Returns the imports that have a name. */
  public List<Import> imports() {
    return model.getImports().stream().filter(line -> line.getName() != null).toList();
  }

  /** Returns the declarations that have a name. */
  public List<Declaration> declarations() {
    return model.getDeclarations().stream()
        .filter(declaration -> declaration.getName() != null)
        .toList();
  }

  /** Returns the first declaration of a name. */
  public Optional<Declaration> declaration(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** Returns the last declaration that starts at or before an offset. */
  public Optional<Declaration> declarationAt(int offset) {
    return Optional.ofNullable(byOffset.floorEntry(offset)).map(Map.Entry::getValue);
  }

  public List<LocatedFinding> syntaxErrors() {
    return Collections.unmodifiableList(problems);
  }

  public Optional<LocatedFinding> syntaxError(Declaration declaration) {
    return Optional.ofNullable(broken.get(declaration));
  }

  /** Leads from a model to its file. */
  private static final class Owner extends AdapterImpl {
    private final ParsedFile file;

    Owner(ParsedFile file) {
      this.file = file;
    }
  }
}
