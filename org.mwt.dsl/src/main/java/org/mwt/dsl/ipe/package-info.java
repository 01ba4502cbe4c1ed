/** Writes a piece that was drawn with Ipe as a module. */
@Internal
@NullMarked
package org.mwt.dsl.ipe;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
