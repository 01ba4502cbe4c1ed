/** Draws a scene into pixels, at any zoom. Nothing here needs a display. */
@Internal
@NullMarked
package org.mwt.dsl.ui.picture;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
