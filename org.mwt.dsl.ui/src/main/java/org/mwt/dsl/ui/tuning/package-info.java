/** Runs the quick fixes that search for a piece's boundaries. */
@Internal
@NullMarked
package org.mwt.dsl.ui.tuning;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
