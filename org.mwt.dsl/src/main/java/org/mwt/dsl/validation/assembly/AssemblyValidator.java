package org.mwt.dsl.validation.assembly;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.xtext.validation.Check;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.Context;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.validation.FindingValidator;
import org.mwt.dsl.xtext.model.AssemblyDecl;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.ParameterDecl;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.assembly.layout.Assembly;
import org.mwt.engine.assembly.layout.Contacts;
import org.mwt.engine.assembly.layout.Layout;
import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Finding;

/** Has the engine analyse an assembly, and puts each finding at its place in the text. */
public final class AssemblyValidator extends FindingValidator {
  /**
   * An assembly of more pieces is not expanded while it is part of one in its file that is past a
   * limit.
   */
  private static final int LARGE = 2_000;

  /** A layout of more pieces takes too much memory to be kept for later. */
  private static final int MOST_KEPT = 100_000;

  @Check
  public void reportAssembly(AssemblyDecl declaration) {
    report(declaration);
  }

  /**
   * An assembly with parameters is checked with their defaults. Without defaults, only its names
   * are.
   */
  public static DeclaredValue analyse(AssemblyDecl declaration, Context context) {
    context.attempt(
        Nodes.name(declaration),
        () -> {
          AssemblyNames.check(declaration, context);
          return declaration;
        });
    // A giant hears of its own size from the part that would not be expanded for its sake.
    context
        .fault()
        .filter(
            fault ->
                fault.code() == Code.LIMIT
                    && fault.location().source().equals(Nodes.name(declaration).source())
                    && Nodes.range(declaration).touches(fault.location().range().offset() + 1))
        .ifPresent(context::report);
    context.requireNoError();
    if (!AssemblyNames.complete(declaration)) {
      return () ->
          List.of(
              new DeclaredValue.Fact(
                  "parameters",
                  declaration.getParameters().stream()
                      .map(ParameterDecl::getName)
                      .collect(Collectors.joining(", "))));
    }
    Instances instances = new Instances(true);
    AssemblyLowering lowering =
        new AssemblyLowering(instances, declaration, declaration.getName(), List.of(), context);
    if (lowering.assembly().pieceCount() > LARGE) {
      requireNoGiant(declaration, context);
    }
    AssemblyAnalysis analysis = analyse(lowering.assembly(), context);
    if (!context.failed()) {
      for (Finding finding :
          falseInnerClaim(analysis, instances.all(), context)
              .map(List::of)
              .orElse(analysis.findings())) {
        LocatedFinding problem = LocatedFinding.of(finding, lowering::locate);
        context.report(
            analysis
                .layout()
                .flatMap(layout -> layout.misaligned(finding))
                .flatMap(join -> Alignment.fix(declaration, lowering, join))
                .map(problem::withFix)
                .orElse(problem));
      }
    }
    return new AssemblyValue(analysis);
  }

  private static AssemblyAnalysis analyse(Assembly assembly, Context context) {
    Contacts contacts =
        context.cache().get(Contacts.class, Contacts.class, Contacts::new, all -> 5_000);
    Supplier<AssemblyAnalysis> analysis =
        () -> AssemblyAnalysis.of(assembly, contacts, context.cancellation());
    return assembly.pieceCount() > MOST_KEPT
        ? analysis.get()
        : context
            .cache()
            .get(
                assembly,
                AssemblyAnalysis.class,
                analysis,
                done -> 2 * assembly.pieceCount() + 1_000);
  }

  /** So an exponential expansion is refused before its lower stages are expanded. */
  private static void requireNoGiant(AssemblyDecl declaration, Context context) {
    Instances unchecked = new Instances(false);
    for (Declaration other : ParsedFile.of(declaration).declarations()) {
      if (other instanceof AssemblyDecl assembly
          && !assembly.equals(declaration)
          && AssemblyNames.complete(assembly)) {
        Context aside = context.aside();
        aside.attempt(
            Nodes.name(assembly), () -> unchecked.of(assembly, List.of(), assembly, aside));
        Optional<LocatedFinding> limit = aside.fault().filter(fault -> fault.code() == Code.LIMIT);
        if (limit.isPresent() && unchecked.holds(declaration)) {
          throw context.dependOn(limit.get(), Nodes.name(declaration), assembly.getName());
        }
      }
    }
  }

  /**
   * The claims of an assembly with parameters must hold for every list of arguments that it is
   * given.
   */
  private static Optional<Finding> falseInnerClaim(
      AssemblyAnalysis analysis, Set<Assembly> unchecked, Context context) {
    List<Layout.Nested> nested =
        analysis
            .layout()
            .filter(layout -> !Finding.anyError(layout.findings()))
            .map(Layout::nested)
            .orElse(List.of());
    for (int i = nested.size() - 1; i >= 0; i--) {
      Layout.Nested inner = nested.get(i);
      if (!inner.assembly().claims().isEmpty() && unchecked.remove(inner.assembly())) {
        Optional<Finding> error =
            analyse(inner.assembly(), context).findings().stream()
                .filter(Finding::isError)
                .findFirst();
        if (error.isPresent()) {
          return error.map(inner::lift);
        }
      }
    }
    return Optional.empty();
  }
}
