/**
 * Checks that edges form a triangulation. It shares only the exact numbers with the solver, and
 * keeps its own graph and sweep on purpose: a fault in a shared helper would pass its own check.
 */
@Internal
@NullMarked
package org.mwt.engine.verify;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
