/** Scenes of terminals, pieces and the witnesses of findings. */
@Internal
@NullMarked
package org.mwt.engine.picture.drawing;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
