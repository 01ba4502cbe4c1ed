/** The Eclipse plug-in: what all its parts share. */
@Internal
@NullMarked
package org.mwt.dsl.ui;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
