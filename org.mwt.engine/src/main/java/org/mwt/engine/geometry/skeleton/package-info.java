/** The β-skeleton, whose edges are in every minimum-weight triangulation. */
@Internal
@NullMarked
package org.mwt.engine.geometry.skeleton;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
