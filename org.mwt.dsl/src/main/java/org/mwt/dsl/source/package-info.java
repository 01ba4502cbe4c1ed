/** Texts, places in them, and what is reported at those places. */
@Internal
@NullMarked
package org.mwt.dsl.source;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
