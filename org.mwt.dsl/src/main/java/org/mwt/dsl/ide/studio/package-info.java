/**
 * Gestures in a picture as edits of the text, and the reasons for a cost. No toolkit is used here.
 */
@Internal
@NullMarked
package org.mwt.dsl.ide.studio;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
