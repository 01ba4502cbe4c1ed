/** Checks open documents in the background, as they are typed. */
@Internal
@NullMarked
package org.mwt.dsl.ui.live;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
