/** Terminals, the point set W around them, its lemma, and ports. */
@Internal
@NullMarked
package org.mwt.engine.gadget.terminal;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
