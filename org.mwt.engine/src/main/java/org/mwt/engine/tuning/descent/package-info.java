/** Moves a draft's points until its costs meet the claims, and puts them on the grid. */
@Internal
@NullMarked
package org.mwt.engine.tuning.descent;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
