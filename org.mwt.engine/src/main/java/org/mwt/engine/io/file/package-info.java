/** Reading text as people save it: packed or not, and in any encoding. */
@Internal
@NullMarked
package org.mwt.engine.io.file;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
