package org.mwt.dsl.validation.assembly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.syntax.Link;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.Context;
import org.mwt.dsl.validation.WrittenClaims;
import org.mwt.dsl.xtext.model.AssemblyDecl;
import org.mwt.dsl.xtext.model.ExposedPort;
import org.mwt.dsl.xtext.model.ModelPackage;
import org.mwt.dsl.xtext.model.PartDecl;
import org.mwt.dsl.xtext.model.PortReference;
import org.mwt.dsl.xtext.model.RouteDecl;
import org.mwt.dsl.xtext.model.Transformation;
import org.mwt.engine.assembly.layout.Assembly;
import org.mwt.engine.assembly.layout.Assembly.Column;
import org.mwt.engine.assembly.layout.Assembly.End;
import org.mwt.engine.assembly.layout.Block;
import org.mwt.engine.assembly.layout.Part;
import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Site;
import org.mwt.engine.gadget.table.Claims;

/**
 * Turns an assembly's declaration and its arguments into the engine's value, and knows where each
 * element was written.
 */
final class AssemblyLowering {
  private final AssemblyDecl declaration;
  private final Context context;
  private final Bindings frame;
  private final WrittenClaims claims;
  private final Map<Site.Kind, List<EObject>> written = new EnumMap<>(Site.Kind.class);
  private final Assembly assembly;

  /** A route that fails is reported and left out, so that the rest can be drawn. */
  AssemblyLowering(
      Instances instances,
      AssemblyDecl declaration,
      String name,
      List<Object> arguments,
      Context context) {
    this.declaration = declaration;
    this.context = context;
    this.frame = new Bindings(instances, declaration, arguments, context);
    this.claims = new WrittenClaims(declaration.getClaims());
    this.assembly = declaration.getBase() == null ? composed(name) : renamed(name);
  }

  Assembly assembly() {
    return assembly;
  }

  Bindings frame() {
    return frame;
  }

  private Assembly renamed(String name) {
    Block block =
        declaration.getLibrary() == null
            ? frame.block(declaration.getBase())
            : frame.rebuilt(declaration.getBase(), library());
    for (Transformation step : declaration.getTransformations()) {
      context.cancellation().check();
      block = new Transformations(frame.arithmetic()).apply(block, step);
    }
    if (!(block instanceof Assembly base)) {
      throw context.abandon(
          Code.UNRESOLVED,
          declaration.getBase(),
          "an assembly is needed here, and this is a piece; write piece "
              + declaration.getName()
              + " = …");
    }
    return new Assembly(
        name,
        base.parts(),
        base.joins(),
        base.exposed(),
        base.shown(),
        base.claims().overriddenBy(claims.lower(frame.arithmetic())));
  }

  private ParsedFile library() {
    return context.module(
        new Link(declaration, ModelPackage.Literals.ASSEMBLY_DECL__LIBRARY), "import it");
  }

  private Assembly composed(String name) {
    PartPlacement placement = new PartPlacement(declaration, frame, context);
    PortLookup lookup = new PortLookup(frame, context);
    List<Assembly.Join> joins = new ArrayList<>(placement.joins().values());
    elements(Site.Kind.JOIN).addAll(placement.joins().keySet());
    joins.addAll(
        each(
            declaration.getJoins(),
            Site.Kind.JOIN,
            join ->
                List.of(
                    new Assembly.Join(
                        placement.open(join.getFrom()), placement.open(join.getTo())))));
    List<Column> exposed =
        each(declaration.getPorts(), Site.Kind.PORT, port -> exposed(port, placement, lookup));
    List<Column> shown =
        each(
            declaration.getShown(),
            Site.Kind.SHOWN,
            show ->
                List.of(
                    new Column(
                        show.getName(),
                        lookup.any(
                            show.getPort(),
                            placement.position(show.getPort()),
                            placement.part(show.getPort())))));
    Claims claimed = claims.lower(frame.arithmetic());
    context.requireNoError();
    checkDistinct(exposed, shown);
    Map<RouteDecl, Part> routes =
        new Routes(placement, frame, context).lay(declaration.getRoutes());
    elements(Site.Kind.PART).addAll(declaration.getParts());
    elements(Site.Kind.PART).addAll(routes.keySet());
    return new Assembly(
        name,
        Stream.concat(placement.parts().stream(), routes.values().stream()).toList(),
        joins,
        exposed,
        shown,
        claimed);
  }

  private List<EObject> elements(Site.Kind kind) {
    return written.computeIfAbsent(kind, key -> new ArrayList<>());
  }

  /** Lowers elements one by one, so that a fault in one hides none in the next. */
  private <E extends EObject, T> List<T> each(
      List<E> elements, Site.Kind kind, Function<E, List<T>> lower) {
    List<T> all = new ArrayList<>();
    for (E element : elements) {
      context.cancellation().check();
      List<T> values =
          context.attempt(Nodes.location(element), () -> lower.apply(element)).orElse(List.of());
      all.addAll(values);
      elements(kind).addAll(Collections.nCopies(values.size(), element));
    }
    return all;
  }

  private static List<Column> exposed(
      ExposedPort port, PartPlacement placement, PortLookup lookup) {
    PortReference reference = port.getPort();
    int position = placement.position(reference);
    Part part = placement.part(reference);
    if (port.isNumbered()) {
      int stem = lookup.lastName(reference).length();
      return lookup.numbered(reference, position, part).stream()
          .map(end -> new Column(port.getName() + end.port().name().substring(stem), end))
          .toList();
    }
    Optional<End> end =
        port.isOptional()
            ? lookup.findOpen(reference, position, part)
            : Optional.of(placement.open(reference));
    return end.map(found -> new Column(port.getName(), found)).stream().toList();
  }

  /** Numbering can make names that the text does not show. */
  private void checkDistinct(List<Column> exposed, List<Column> shown) {
    Set<String> names = new HashSet<>();
    for (int i = 0; i < exposed.size() + shown.size(); i++) {
      boolean port = i < exposed.size();
      String name = (port ? exposed.get(i) : shown.get(i - exposed.size())).name();
      if (!names.add(name)) {
        throw context.abandon(
            LocatedFinding.error(
                Code.DUPLICATE,
                locate(
                    port
                        ? Site.of(Site.Kind.PORT, i)
                        : Site.of(Site.Kind.SHOWN, i - exposed.size())),
                "there is already a port " + name + "; rename one"));
      }
    }
  }

  /** Returns the place of a site in the text. */
  Location locate(Site site) {
    List<EObject> elements = written.getOrDefault(site.kind(), List.of());
    if (site.index() < elements.size()) {
      EObject element = elements.get(site.index());
      return element instanceof PartDecl ? Nodes.name(element) : Nodes.location(element);
    }
    return claims
        .locate(site)
        .orElseGet(
            () ->
                declaration.getBase() == null
                    ? Nodes.name(declaration)
                    : Nodes.location(declaration.getBase()));
  }
}
