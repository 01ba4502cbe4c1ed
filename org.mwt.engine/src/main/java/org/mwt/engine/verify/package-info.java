/** Checks that edges form a triangulation. It shares only the exact numbers with the solver. */
@Internal
@NullMarked
package org.mwt.engine.verify;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
