/** Optimal triangulations of the faces that the certain edges leave. */
@Internal
@NullMarked
package org.mwt.engine.solve.face;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
