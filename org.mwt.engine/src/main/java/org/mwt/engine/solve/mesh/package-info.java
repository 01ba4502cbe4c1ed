/** Triangulations that are built without search: Delaunay, constrained and greedy. */
@Internal
@NullMarked
package org.mwt.engine.solve.mesh;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
