/** Reads the marks, paths and labels of Ipe drawings, exactly. */
@Internal
@NullMarked
package org.mwt.engine.io.ipe;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
