/** The validators of terminals and pieces. */
@Internal
@NullMarked
package org.mwt.dsl.validation.piece;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
