package org.mwt.dsl.validation;

import java.util.function.BiFunction;
import org.mwt.dsl.xtext.model.Declaration;

/** Lowers one kind of declaration, has the engine analyse it, and reports to the context. */
@FunctionalInterface
public interface Validator {
  /** Returns what was declared, even if it has errors; or throws {@link Abandoned}. */
  DeclaredValue check(Declaration declaration, Context context);

  /** Adapts a validator of one kind. */
  static <D extends Declaration> Validator of(
      Class<D> kind, BiFunction<D, Context, DeclaredValue> check) {
    return (declaration, context) -> check.apply(kind.cast(declaration), context);
  }
}
