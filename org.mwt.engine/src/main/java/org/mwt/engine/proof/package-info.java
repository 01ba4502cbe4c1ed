/** The proof that minimum-weight triangulation is NP-hard, replayed on a library of pieces. */
@Internal
@NullMarked
package org.mwt.engine.proof;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
