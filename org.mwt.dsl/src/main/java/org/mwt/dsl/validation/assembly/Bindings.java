package org.mwt.dsl.validation.assembly;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.mwt.dsl.scoping.Expected;
import org.mwt.dsl.scoping.Roles;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.syntax.Link;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.Arithmetic;
import org.mwt.dsl.validation.Checker;
import org.mwt.dsl.validation.Context;
import org.mwt.dsl.xtext.model.AssemblyDecl;
import org.mwt.dsl.xtext.model.ConstantDecl;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.ParameterDecl;
import org.mwt.dsl.xtext.model.Sum;
import org.mwt.dsl.xtext.model.Use;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.assembly.layout.Block;
import org.mwt.engine.finding.Code;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.number.Decimals;

/**
 * The parameters and constants of one assembly, for one list of arguments. A value is a BigDecimal
 * or a Block.
 */
final class Bindings {
  private final Instances instances;

  private final Context context;
  private final Arithmetic arithmetic;
  private final Map<EObject, Object> values = new HashMap<>();
  private final List<ConstantDecl> underWay = new ArrayList<>();

  /** Parameters past the last argument take their defaults, which they must have. */
  Bindings(Instances instances, AssemblyDecl assembly, List<Object> arguments, Context context) {
    this.instances = instances;

    this.context = context;
    this.arithmetic = new Arithmetic(context, this::number);
    for (int i = 0; i < assembly.getParameters().size(); i++) {
      ParameterDecl parameter = assembly.getParameters().get(i);
      values.put(
          parameter, i < arguments.size() ? arguments.get(i) : argument(parameter.getFallback()));
    }
    assembly.getConstants().forEach(this::value);
  }

  static String describe(Object value) {
    return value instanceof Block block ? block.name() : Decimals.plain((BigDecimal) value);
  }

  Arithmetic arithmetic() {
    return arithmetic;
  }

  private Object value(EObject local) {
    if (!values.containsKey(local) && local instanceof ConstantDecl constant) {
      if (underWay.contains(constant)) {
        throw context.abandon(
            LocatedFinding.error(
                Code.CYCLE,
                Nodes.name(constant),
                constant.getName()
                    + " is made from itself: "
                    + underWay.stream()
                        .dropWhile(other -> !other.equals(constant))
                        .map(other -> other.getName() + " → ")
                        .collect(Collectors.joining())
                    + constant.getName()));
      }
      if (underWay.size() >= Checker.DEEPEST) {
        throw context.abandon(
            Code.LIMIT,
            constant,
            "at most "
                + Checker.DEEPEST
                + " constants can stand on each other; declare each before its use");
      }
      underWay.add(constant);
      // The constants that it uses come first, so that their depth does not multiply its own.
      for (Use used : EcoreUtil2.getAllContentsOfType(constant, Use.class)) {
        AssemblyNames.local(used).ifPresent(this::value);
      }
      values.put(constant, arithmetic.value(constant.getValue()));
      underWay.remove(underWay.size() - 1);
    }
    return requireNonNull(values.get(local));
  }

  private Optional<BigDecimal> number(Use use) {
    return AssemblyNames.local(use)
        .map(this::value)
        .map(
            value -> {
              if (value instanceof BigDecimal number) {
                return number;
              }
              throw context.abandon(
                  Code.UNRESOLVED,
                  use,
                  "a number is needed here, and "
                      + Link.of(use).name()
                      + " stands for "
                      + describe(value));
            });
  }

  private List<Object> arguments(Use use) {
    List<Object> arguments = new ArrayList<>();
    for (Sum argument : use.getArguments()) {
      arguments.add(argument(argument));
    }
    return arguments;
  }

  private Object argument(Sum sum) {
    Optional<Use> use = Expected.sole(sum);
    boolean block =
        use.isPresent()
            && AssemblyNames.local(use.get())
                .map(local -> value(local) instanceof Block)
                .orElseGet(() -> !(context.resolve(Link.of(use.get())) instanceof ConstantDecl));
    return block ? block(use.get()) : arithmetic.value(sum);
  }

  /** Returns the piece or the assembly that a use stands for. */
  Block block(Use use) {
    return block(use, instances);
  }

  /** Returns the assembly that a use stands for, made of the pieces that fill a library's roles. */
  Block rebuilt(Use use, ParsedFile library) {
    if (AssemblyNames.local(use).isPresent()) {
      throw context.abandon(
          Code.UNRESOLVED,
          use,
          "a parameter is made already; write with after the name of an assembly");
    }
    return block(use, instances.over(library, context));
  }

  /** Returns the roles from which routes take their pieces. */
  Roles roles(EObject route) {
    return instances.library().orElseGet(() -> new Roles(context.modules(), ParsedFile.of(route)));
  }

  private Block block(Use use, Instances maker) {
    String name = Link.of(use).name();
    Optional<Object> local = AssemblyNames.local(use).map(this::value);
    if (local.isPresent() && !(local.get() instanceof Block)) {
      throw context.abandon(
          Code.UNRESOLVED,
          use,
          "a piece or an assembly is needed here, and "
              + name
              + " stands for the number "
              + describe(local.get()));
    }
    Optional<Declaration> declared =
        local.isPresent()
            ? Optional.empty()
            : Optional.of((Declaration) context.resolve(Link.of(use)));
    if (declared.isPresent() && declared.get() instanceof AssemblyDecl assembly) {
      checkCount(use, assembly);
      return instances.nested(use, context, () -> maker.of(assembly, arguments(use), use, context));
    }
    if (!use.getArguments().isEmpty()) {
      throw context.abandon(Code.UNRESOLVED, use, name + " takes no arguments; remove them");
    }
    return local
        .map(Block.class::cast)
        .orElseGet(
            () -> AssemblyAnalysis.block(gadget(use, maker.inPlaceOf(declared.orElseThrow()))));
  }

  private Gadget gadget(Use use, Declaration declared) {
    return context
        .use(use, declared)
        .gadget()
        .orElseThrow(
            () ->
                context.abandon(
                    Code.UNRESOLVED,
                    use,
                    "the library's " + declared.getName() + " has parameters without defaults"));
  }

  private void checkCount(Use use, AssemblyDecl assembly) {
    List<ParameterDecl> parameters = assembly.getParameters();
    int given = use.getArguments().size();
    if (given > parameters.size()
        || parameters.stream().skip(given).anyMatch(parameter -> parameter.getFallback() == null)) {
      String names =
          parameters.stream().map(ParameterDecl::getName).collect(Collectors.joining(", "));
      throw context.abandon(
          Code.UNRESOLVED,
          use,
          assembly.getName()
              + (parameters.isEmpty()
                  ? " takes no arguments; remove them"
                  : " takes the arguments (" + names + "), and here it has " + given));
    }
  }

  /** Returns a count or a position, which must be a whole number from {@code least} up. */
  BigInteger whole(Sum sum, int least, String what) {
    BigDecimal value = arithmetic.value(sum);
    if (value.stripTrailingZeros().scale() > 0 || value.compareTo(BigDecimal.valueOf(least)) < 0) {
      throw context.abandon(
          Code.LIMIT,
          sum,
          what + " is a whole number from " + least + " up, and this is " + Decimals.plain(value));
    }
    return value.toBigIntegerExact();
  }
}
