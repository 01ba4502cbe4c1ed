/** The compact layout: rails, legs and clauses on a grid of square tiles. */
@Internal
@NullMarked
package org.mwt.engine.reduction.compact;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
