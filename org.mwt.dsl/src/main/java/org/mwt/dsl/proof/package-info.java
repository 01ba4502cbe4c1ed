/** Finds what fills the classic roles, and writes a proof as text, JSON, HTML and TeX. */
@Internal
@NullMarked
package org.mwt.dsl.proof;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
