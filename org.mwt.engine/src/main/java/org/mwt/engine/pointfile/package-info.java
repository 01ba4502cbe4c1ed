/** Files of points and of edges. */
@Internal
@NullMarked
package org.mwt.engine.pointfile;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
