/** Pieces put together: blocks, their placement, and the checks of joints and neighbours. */
@Internal
@NullMarked
package org.mwt.engine.assembly.layout;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
