/** Bounds and search for a sum of tables over variables with few values. It knows no geometry. */
@Internal
@NullMarked
package org.mwt.engine.solve.network;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
