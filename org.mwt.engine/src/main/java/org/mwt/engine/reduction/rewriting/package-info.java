/** From planar 3-SAT to positive planar 1-in-3-SAT, keeping the embedding. */
@Internal
@NullMarked
package org.mwt.engine.reduction.rewriting;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
