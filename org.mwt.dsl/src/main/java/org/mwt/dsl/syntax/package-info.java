/** Parsing: from a text to an EMF model that never changes, and back to ranges of the text. */
@Internal
@NullMarked
package org.mwt.dsl.syntax;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
