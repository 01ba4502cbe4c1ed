/** The validators of terminals and pieces. */
@Internal
@NullMarked
package org.mwt.dsl.piece;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
