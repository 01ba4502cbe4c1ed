/** Stored instances, and the way between their assignments and their triangulations. */
@Internal
@NullMarked
package org.mwt.engine.reduction.folder;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
