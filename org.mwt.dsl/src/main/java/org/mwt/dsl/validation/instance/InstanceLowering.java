package org.mwt.dsl.validation.instance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.syntax.Link;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.Context;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.FormulaDecl;
import org.mwt.dsl.xtext.model.InstanceDecl;
import org.mwt.dsl.xtext.model.InstanceOption;
import org.mwt.dsl.xtext.model.ModelPackage.Literals;
import org.mwt.engine.finding.Code;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.Dimacs;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.io.file.FileErrors;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.reduction.CheckedLayout;
import org.mwt.engine.reduction.Instance;
import org.mwt.engine.reduction.Reduction;
import org.mwt.engine.reduction.plan.ReductionException;
import org.mwt.engine.reduction.plan.TooLargeException;

/** Lays one instance out and checks the layout. Its holes wait until its files are wanted. */
final class InstanceLowering {
  /** What an instance depends on. */
  private record Key(Formula formula, List<Object> library) {}

  private final InstanceDecl declaration;
  private final Context context;

  InstanceLowering(InstanceDecl declaration, Context context) {
    this.declaration = declaration;
    this.context = context;
  }

  DeclaredValue value() {
    Formula formula = declaration.getFormula() == null ? read() : declared();
    Set<Instance.Extra> extras = extras();
    ModuleLibrary library = library();
    try {
      CheckedLayout layout =
          context
              .cache()
              .get(
                  new Key(formula, library.modules().stream().map(ParsedFile::version).toList()),
                  CheckedLayout.class,
                  () ->
                      Reduction.of(formula, library, context.cancellation())
                          .check(context.cancellation()),
                  checked -> checked.reduction().pointCount());
      InstanceValue value =
          new InstanceValue(
              layout, library.name(), extras, title -> library.sources(title, formula, extras));
      if (extras.contains(Instance.Extra.TSPLIB)) {
        // Whether the numbers fit that format shows only when the holes are triangulated.
        for (String warning : value.built(context.cancellation()).warnings(extras)) {
          context.report(
              LocatedFinding.error(Code.LIMIT, Nodes.name(declaration), warning).asWarning());
        }
      }
      return value;
    } catch (ReductionException fault) {
      throw context.abandon(LocatedFinding.error(fault.code(), place(fault), fault.reason()));
    } catch (TooLargeException size) {
      throw context.abandon(
          LocatedFinding.error(Code.LIMIT, Nodes.name(declaration), size.reason()));
    }
  }

  private Set<Instance.Extra> extras() {
    Set<Instance.Extra> extras = EnumSet.noneOf(Instance.Extra.class);
    List<String> known = List.copyOf(InstanceValidator.OPTIONS.keySet());
    for (InstanceOption option : declaration.getOptions()) {
      Instance.Extra extra = InstanceValidator.OPTIONS.get(option.getWord());
      if (extra == null) {
        throw context.abandon(
            context.misspelt(
                Nodes.location(option),
                "there is no option " + option.getWord(),
                () -> known,
                "there are " + String.join(", ", known)));
      }
      extras.add(extra);
    }
    return extras;
  }

  /** A clause that cannot be laid is marked itself, if it stands in this file. */
  private Location place(ReductionException fault) {
    FormulaDecl formula = declaration.getFormula();
    return fault.clause().isPresent()
            && formula != null
            && formula.eResource().equals(declaration.eResource())
        ? Nodes.location(formula.getClauses().get(fault.clause().getAsInt() - 1))
        : libraryPlace();
  }

  private Formula declared() {
    return ((FormulaValue) context.use(new Link(declaration, Literals.INSTANCE_DECL__FORMULA)))
        .formula();
  }

  /** Reads a DIMACS file, whose path starts from the folder of the declaring file. */
  private Formula read() {
    Location place = Nodes.location(declaration, Literals.INSTANCE_DECL__FILE);
    String name = declaration.getFile().replace("\"", "");
    try {
      Path file = place.source().path().map(own -> own.resolveSibling(name)).orElse(Path.of(name));
      if (!Files.isRegularFile(file)) {
        throw context.abandon(
            LocatedFinding.error(
                Code.UNRESOLVED,
                place,
                "there is no file " + name + "; its path starts from this file's folder"));
      }
      Dimacs dimacs = Dimacs.read(file, name, Clause.Kind.ANY);
      if (!dimacs.warnings().isEmpty()) {
        String all = String.join("; ", dimacs.warnings());
        context.report(LocatedFinding.error(Code.SYNTAX, place, plain(all)).asWarning());
      }
      return dimacs.formula();
    } catch (InputException fault) {
      throw context.abandon(
          LocatedFinding.error(fault.code(), place, plain(String.valueOf(fault.getMessage()))));
    } catch (IOException unreadable) {
      throw context.abandon(
          LocatedFinding.error(Code.UNRESOLVED, place, FileErrors.describe(unreadable)));
    } catch (InvalidPathException invalid) {
      throw context.abandon(LocatedFinding.error(Code.UNRESOLVED, place, "this is no valid path"));
    }
  }

  /** The finding has a severity and a code of its own. */
  private static String plain(String message) {
    return message.replaceAll(": (error|warning)\\[\\w+]", "");
  }

  private ModuleLibrary library() {
    Modules modules = context.modules();
    ParsedFile root =
        declaration.getLibrary() == null
            ? modules.module(ModuleLibrary.COMPACT).orElseThrow()
            : context.module(
                new Link(declaration, Literals.INSTANCE_DECL__LIBRARY),
                "import it, or write mwt.compact or mwt.classic");
    ModuleLibrary library = new ModuleLibrary(modules, root, this::use);
    // A role that could not be parsed would be filled from further away, unnoticed.
    for (ParsedFile module : library.modules()) {
      if (!module.syntaxErrors().isEmpty()) {
        throw context.dependOn(module.syntaxErrors().get(0), libraryPlace(), module.module());
      }
    }
    return library;
  }

  private DeclaredValue use(Declaration role) {
    return context.use(declaration, role);
  }

  private Location libraryPlace() {
    return declaration.getLibrary() == null
        ? Nodes.name(declaration)
        : Nodes.location(declaration, Literals.INSTANCE_DECL__LIBRARY);
  }
}
