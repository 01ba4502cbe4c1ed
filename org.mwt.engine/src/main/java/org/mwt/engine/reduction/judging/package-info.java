/** How good a triangulation of a stored instance is, and the proof of that. */
@Internal
@NullMarked
package org.mwt.engine.reduction.judging;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
