/** Rectilinear embeddings: variables on a line, clauses as combs above and below it. */
@Internal
@NullMarked
package org.mwt.engine.reduction.embedding;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
