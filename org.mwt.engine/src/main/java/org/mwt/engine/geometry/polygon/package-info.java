/** The minimum-weight triangulations of a polygon, by dynamic programming over its diagonals. */
@Internal
@NullMarked
package org.mwt.engine.geometry.polygon;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
