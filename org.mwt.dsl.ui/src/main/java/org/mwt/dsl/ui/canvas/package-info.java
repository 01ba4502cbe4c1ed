/**
 * A control that shows scenes, with zoom, pan and points to drag. It knows nothing of the language.
 */
@Internal
@NullMarked
package org.mwt.dsl.ui.canvas;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
