/** One model of a picture, and its writers for SVG and Ipe. */
@Internal
@NullMarked
package org.mwt.engine.picture.scene;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
