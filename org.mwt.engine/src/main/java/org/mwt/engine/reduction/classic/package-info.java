/** The paper's layout: variables of bit loops in a row, with clauses above and below. */
@Internal
@NullMarked
package org.mwt.engine.reduction.classic;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
