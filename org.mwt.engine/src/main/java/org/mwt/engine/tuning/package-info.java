/** Finds and repairs boundaries in floating point; only the exact analysis accepts them. */
@Internal
@NullMarked
package org.mwt.engine.tuning;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
