/** Exact minimisation of a sum of tables over variables with two states. */
@Internal
@NullMarked
package org.mwt.engine.assembly.elimination;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
