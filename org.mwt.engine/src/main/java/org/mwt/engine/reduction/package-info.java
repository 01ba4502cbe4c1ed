/** From a formula to a point set with a certified threshold. */
@Internal
@NullMarked
package org.mwt.engine.reduction;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
