package org.mwt.dsl.validation.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.mwt.dsl.scoping.Roles;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.Abandoned;
import org.mwt.dsl.validation.Checker;
import org.mwt.dsl.validation.Context;
import org.mwt.dsl.xtext.model.AssemblyDecl;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.Use;
import org.mwt.engine.LimitException;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.assembly.layout.Assembly;
import org.mwt.engine.finding.Code;
import org.mwt.engine.gadget.table.Claims;
import org.mwt.engine.number.Decimals;

/**
 * Makes the assemblies that one declaration stands on, each once for each list of arguments.
 * Nothing is expanded.
 */
final class Instances {
  /** The most parts, joins, routes and ports that the lists of arguments may make, all told. */
  private static final int MOST_ELEMENTS = 100_000;

  /** A message names only so many of the uses that lead to a fault. */
  private static final int MOST_NAMED = 4;

  private final boolean checked;
  private final Optional<Roles> library;
  private final Map<ParsedFile, Instances> byLibrary;
  private final Map<Call, Assembly> made = new HashMap<>();
  private final List<AssemblyDecl> underWay = new ArrayList<>();
  private final Set<Call> failed = new HashSet<>();
  private long elements;
  private int depth;

  private record Call(AssemblyDecl declaration, List<Object> arguments) {}

  /**
   * If {@code checked}, an assembly without arguments is taken from its own check; else it is only
   * lowered.
   */
  Instances(boolean checked) {
    this(checked, Optional.empty(), new HashMap<>());
  }

  private Instances(
      boolean checked, Optional<Roles> library, Map<ParsedFile, Instances> byLibrary) {
    this.checked = checked;
    this.library = library;
    this.byLibrary = byLibrary;
  }

  /**
   * Returns a maker that puts what fills a library's roles in the place of the pieces of their
   * names.
   */
  Instances over(ParsedFile module, Context context) {
    return byLibrary.computeIfAbsent(
        module,
        key -> new Instances(false, Optional.of(new Roles(context.modules(), module)), byLibrary));
  }

  Optional<Roles> library() {
    return library;
  }

  Declaration inPlaceOf(Declaration piece) {
    return library.flatMap(roles -> roles.find(piece.getName())).orElse(piece);
  }

  /** Bounds on costs are claims about the pieces that an assembly was written for. */
  private Assembly withClaimsThatCarryOver(Assembly assembly) {
    if (library.isEmpty()) {
      return assembly;
    }
    Claims own = assembly.claims();
    Claims kept =
        underWay.size() > 1
            ? Claims.NONE
            : new Claims(own.allowed(), own.spread(), List.of(), Optional.empty());
    return new Assembly(
        assembly.name(),
        assembly.parts(),
        assembly.joins(),
        assembly.exposed(),
        assembly.shown(),
        kept);
  }

  /**
   * Returns the assemblies that were made from arguments, and so have had no check of their own.
   */
  Set<Assembly> all() {
    return new HashSet<>(made.values());
  }

  /** Makes what a use stands for. Its arguments may be uses too, so the depth of all is bounded. */
  Assembly nested(Use use, Context context, Supplier<Assembly> make) {
    if (depth >= Checker.DEEPEST) {
      throw context.abandon(
          Code.LIMIT,
          use,
          "at most "
              + Checker.DEEPEST
              + " uses with arguments can lie inside one another; name an inner one, as in assembly inner = …");
    }
    depth++;
    try {
      return make.get();
    } finally {
      depth--;
    }
  }

  /** A fault that the arguments cause inside the assembly is reported at its use. */
  Assembly of(AssemblyDecl declaration, List<Object> arguments, EObject use, Context context) {
    if (checked && arguments.isEmpty()) {
      return (Assembly)
          AssemblyAnalysis.block(context.use(use, declaration).gadget().orElseThrow());
    }
    Call call = new Call(declaration, arguments);
    Assembly known = made.get(call);
    if (known != null) {
      return known;
    }
    // After one fault the same would follow again and again, exponentially often.
    if (context.failed()
        && (!underWay.isEmpty() || elements > MOST_ELEMENTS || failed.contains(call))) {
      throw new Abandoned();
    }
    if (underWay.contains(declaration)
        || ParsedFile.of(declaration).syntaxError(declaration).isPresent()) {
      throw context.abandon(Code.CYCLE, use, declaration.getName() + " cannot be made");
    }
    String name = name(declaration, arguments);
    Context inner = context.aside();
    underWay.add(declaration);
    Optional<Assembly> assembly =
        inner.attempt(
            Nodes.name(declaration),
            () -> {
              if (!checked) {
                AssemblyNames.checkOwn(declaration, inner);
              }
              return withClaimsThatCarryOver(
                  new AssemblyLowering(this, declaration, name, arguments, inner).assembly());
            });
    underWay.remove(declaration);
    if (inner.fault().isPresent()) {
      failed.add(call);
      LocatedFinding fault = inner.fault().get();
      throw context.abandon(
          arguments.isEmpty() && library.isEmpty()
              ? fault
              : LocatedFinding.error(
                      fault.code(),
                      Nodes.location(use),
                      (underWay.size() < MOST_NAMED ? "in " + name + ", " : "") + fault.message())
                  .relatedTo(fault.location()));
    }
    made.put(call, assembly.orElseThrow());
    spend(declaration.eContents().size() + assembly.get().ports().size());
    return assembly.get();
  }

  /** Whether an assembly has been made for the sake of those asked for. */
  boolean holds(AssemblyDecl declaration) {
    return made.containsKey(new Call(declaration, List.of()));
  }

  /** Counts work that the size of the text does not bound. */
  private void spend(long amount) {
    elements += amount;
    if (elements > MOST_ELEMENTS) {
      throw new LimitException(
          "the different lists of arguments make more than "
              + Decimals.grouped(MOST_ELEMENTS)
              + " parts and ports; use fewer of them");
    }
  }

  private static String name(AssemblyDecl declaration, List<Object> arguments) {
    String list = arguments.stream().map(Bindings::describe).collect(Collectors.joining(", "));
    return declaration.getName()
        + (arguments.isEmpty() ? "" : "(" + (list.length() > 80 ? "…" : list) + ")");
  }
}
