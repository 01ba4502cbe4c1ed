/** Reads point files and edge files exactly, and tells their formats apart by content. */
@Internal
@NullMarked
package org.mwt.engine.io.points;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
