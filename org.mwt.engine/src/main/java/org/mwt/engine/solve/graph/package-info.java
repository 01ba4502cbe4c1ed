/** What the solver's stages work on: the tree of points, the graph of candidates, the threads. */
@Internal
@NullMarked
package org.mwt.engine.solve.graph;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
