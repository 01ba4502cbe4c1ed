package org.mwt.dsl.syntax;

import com.google.common.base.Suppliers;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.ModuleFile;
import org.mwt.engine.finding.Code;

/**
 * A module as it is now, with its source and an index of its names. In a declaration with a {@link
 * #syntaxError}, any feature may be null; in the others, all that the grammar requires is set.
 *
 * <p>A file from {@link #parse} is linked once and never changed, so threads may share it. If a
 * program changes a model in a resource set of its own, {@link #of} returns a new one.
 */
public final class ParsedFile {
  private final MwtResource resource;
  private final SourceText source;
  private final ModuleFile model;
  private final SyntaxErrors errors;
  private final boolean changed;
  private final Map<EObject, LocatedFinding> gaps = new LinkedHashMap<>();
  private final Map<String, Declaration> byName = new HashMap<>();
  private final Supplier<NavigableMap<Integer, Declaration>> byOffset =
      Suppliers.memoize(this::offsets);
  private final Map<Object, Object> derived = new ConcurrentHashMap<>();

  /** A model is {@code changed} unless it is just what the source says. */
  ParsedFile(
      MwtResource resource,
      SourceText source,
      ModuleFile model,
      SyntaxErrors errors,
      boolean changed) {
    this.resource = resource;
    this.source = source;
    this.model = model;
    this.errors = errors;
    this.changed = changed;
    declarations().forEach(declaration -> byName.putIfAbsent(declaration.getName(), declaration));
  }

  /** Parses a source. Its cross-references stay open until {@code Modules} links it. */
  public static ParsedFile parse(SourceText source) {
    return Language.service(MwtResource.class).loadShared(source);
  }

  /** Returns the file that an element of a model lies in. */
  public static ParsedFile of(EObject element) {
    return ((MwtResource) element.eResource()).file();
  }

  /** Looks for what a changed model lacks. This needs {@link #of} to know the file. */
  void findGaps() {
    for (EObject element : model.eContents()) {
      if (!(element instanceof Declaration declaration && errors.of(declaration).isPresent())) {
        Completeness.firstGap(element).ifPresent(gap -> gaps.put(element, gap));
      }
    }
    if (model.getName() == null && errors.all().isEmpty()) {
      gaps.put(
          model,
          LocatedFinding.error(Code.SYNTAX, Nodes.location(model), "the module has no name"));
    }
  }

  private NavigableMap<Integer, Declaration> offsets() {
    NavigableMap<Integer, Declaration> offsets = new TreeMap<>();
    model.getDeclarations().forEach(each -> offsets.put(Nodes.range(each).offset(), each));
    return offsets;
  }

  public MwtResource resource() {
    return resource;
  }

  /** Returns the text that was parsed, to which all ranges refer. */
  public SourceText source() {
    return source;
  }

  /** Returns the model as text: the source's, unless the model has changed. */
  public String text() {
    return changed ? resource.getSerializer().serialize(model) : source.text();
  }

  /** Returns a key that differs whenever the model does. */
  public Object version() {
    return changed ? this : source;
  }

  /** Returns something that depends on this model alone, and computes it once. */
  public <T> T derived(Object key, Class<T> type, Supplier<T> compute) {
    return type.cast(derived.computeIfAbsent(List.of(key, type), absent -> compute.get()));
  }

  public ModuleFile model() {
    return model;
  }

  /** Returns the module's name; it is empty if the file has none. */
  public String module() {
    return Nodes.nameOf(model);
  }

  /** Returns the imports that name a module. */
  public List<Link> imports() {
    return model.getImports().stream().flatMap(line -> Link.in(line).stream()).toList();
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
    return Optional.ofNullable(byOffset.get().floorEntry(offset)).map(Map.Entry::getValue);
  }

  /** Returns the parser's errors. */
  public List<LocatedFinding> syntaxErrors() {
    return errors.all();
  }

  /** Returns what a changed model lacks to be written as text. */
  public List<LocatedFinding> gaps() {
    return List.copyOf(gaps.values());
  }

  /** Returns the syntax error or the gap that leaves a declaration incomplete. */
  public Optional<LocatedFinding> syntaxError(Declaration declaration) {
    return errors.of(declaration).or(() -> Optional.ofNullable(gaps.get(declaration)));
  }
}
