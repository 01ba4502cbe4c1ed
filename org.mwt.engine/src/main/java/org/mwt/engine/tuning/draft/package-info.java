/** Pieces in the making, in doubles: their points, their symmetry, and random changes to them. */
@Internal
@NullMarked
package org.mwt.engine.tuning.draft;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
