/** Pieces, and their exact analysis. */
@Internal
@NullMarked
package org.mwt.engine.gadget.piece;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
