/** The Maven goals. Their names and parameters are public; these classes are not. */
@Internal
@NullMarked
package org.mwt.maven;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
