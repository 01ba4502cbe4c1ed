/** Lays wires, extended wires and bends from one port to another. */
@Internal
@NullMarked
package org.mwt.engine.assembly.route;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
