/** Finds the rows and columns in what other programs write: delimited text and nested lists. */
@Internal
@NullMarked
package org.mwt.engine.io.table;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
