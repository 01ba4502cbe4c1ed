/** The cost table of an assembly, and whether its optima breach its parts. */
@Internal
@NullMarked
package org.mwt.engine.assembly;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
