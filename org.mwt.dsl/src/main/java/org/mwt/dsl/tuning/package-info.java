/** Tunes a piece in a file: the service behind {@code mwt tune} and the editors' quick fixes. */
@Internal
@NullMarked
package org.mwt.dsl.tuning;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
