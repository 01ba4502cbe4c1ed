/** The one way to write files: whole or not at all, and over nothing that is someone else's. */
@Internal
@NullMarked
package org.mwt.engine.io.output;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
