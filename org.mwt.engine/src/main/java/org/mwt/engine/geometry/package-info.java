/** Exact points on the grid, their predicates, rigid motions and a spatial index. */
@Internal
@NullMarked
package org.mwt.engine.geometry;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
