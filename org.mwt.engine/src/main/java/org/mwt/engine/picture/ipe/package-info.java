/** Reads the boundaries of a piece from a drawing made with Ipe. */
@Internal
@NullMarked
package org.mwt.engine.picture.ipe;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
