package org.mwt.engine.reduction.plan;

import java.util.Optional;
import org.mwt.engine.gadget.table.Gadget;

/** Where a reduction finds its gadgets. It asks for each by the name of its role. */
public interface RoleLibrary {
  /** Returns the name for messages, such as {@code mwt.compact}. */
  String name();

  /** Returns the piece or assembly that fills a role. */
  Optional<Gadget> find(String role);

  /** Whether anything fills a role. This need not analyse it. */
  default boolean has(String role) {
    return find(role).isPresent();
  }

  /**
   * Whether an optional role may do the work of a usual one. It may not if the user has filled only
   * the usual one, since that gadget would then go unused.
   */
  default boolean mayDisplace(String optional, String usual) {
    return true;
  }
}
