/** The tests that rule edges out of every minimum-weight triangulation, or into it. */
@Internal
@NullMarked
package org.mwt.engine.solve.prune;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
