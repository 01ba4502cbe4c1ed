/** Reading text as people save it, and writing files whole or not at all. */
@Internal
@NullMarked
package org.mwt.engine.io.file;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
